import type { NormalEquations } from './levenberg-marquardt.ts';

/** Rows that wait at most, so that they stay in the first-level cache. */
const CAPACITY = 128;

/**
 * A faster `addResidual` for thousands of rows: they wait in a buffer, and are summed into the normal equations
 * in tiles of 4 × 2, which reads each number far less often.
 */
export class RowAccumulator {
  /** Each row is √weight × the derivatives, then √weight × the residual, then zeros up to the stride. */
  readonly rows: Float64Array;
  private readonly stride: number;
  /** The products of the columns so far, stride × stride. */
  private readonly sums: Float64Array;
  private readonly size: number;
  private end = 0;

  constructor(size: number) {
    this.size = size;
    this.stride = 4 * Math.ceil((size + 1) / 4);
    this.rows = new Float64Array(CAPACITY * this.stride);
    this.sums = new Float64Array(this.stride ** 2);
  }

  /** Where in `rows` to write the next row. */
  next(): number {
    if (this.end === this.rows.length) this.flush();
    this.end += this.stride;
    return this.end - this.stride;
  }

  /** Adds every row since the last call to the lower triangle and the gradient. */
  addTo({ hessian, gradient }: NormalEquations): void {
    this.flush();
    const { size, stride, sums } = this;
    for (let i = 0; i < size; i++) {
      gradient[i] += sums[stride * size + i];
      for (let j = 0; j <= i; j++) hessian[size * i + j] += sums[stride * i + j];
    }
    sums.fill(0);
  }

  private flush(): void {
    for (let i = 0; i <= this.size; i += 2) for (let j = 0; j <= i; j += 4) this.addTile(i, j);
    this.end = 0;
  }

  private addTile(i: number, j: number): void {
    const { rows, sums, stride, end } = this;
    // prettier-ignore
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0, t0 = 0, t1 = 0, t2 = 0, t3 = 0;
    for (let at = 0; at < end; at += stride) {
      // prettier-ignore
      const a = rows[at + i], b = rows[at + i + 1], c0 = rows[at + j], c1 = rows[at + j + 1], c2 = rows[at + j + 2], c3 = rows[at + j + 3];
      s0 += a * c0;
      s1 += a * c1;
      s2 += a * c2;
      s3 += a * c3;
      t0 += b * c0;
      t1 += b * c1;
      t2 += b * c2;
      t3 += b * c3;
    }
    const first = stride * i + j;
    const second = first + stride;
    sums[first] += s0;
    sums[first + 1] += s1;
    sums[first + 2] += s2;
    sums[first + 3] += s3;
    sums[second] += t0;
    sums[second + 1] += t1;
    sums[second + 2] += t2;
    sums[second + 3] += t3;
  }
}
