/** The Gauss–Newton model of a cost about a point: cost + gradient · δ + ½ δᵀ hessian δ. */
export type Quadratic = {
  cost: number;
  gradient: number[];
  /** Row after row. Symmetric: only the lower triangle is read. */
  hessian: number[];
};

export function zeros(count: number): number[] {
  const values: number[] = [];
  for (let k = 0; k < count; k++) values.push(0);
  return values;
}

export const emptyQuadratic = (size: number): Quadratic => ({
  cost: 0,
  gradient: zeros(size),
  hessian: zeros(size * size),
});

/** Solves (A + damping · I) x = b by Cholesky's method; null unless that matrix is positive definite. */
export function solveSymmetric(A: readonly number[], b: readonly number[], damping = 0): number[] | null {
  const size = b.length;
  const L = A.slice();
  const x = b.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = L[i * size + j] + (i === j ? damping : 0);
      for (let k = 0; k < j; k++) sum -= L[i * size + k] * L[j * size + k];
      if (i === j && !(sum > 0 && sum < Infinity)) return null;
      L[i * size + j] = i === j ? Math.sqrt(sum) : sum / L[j * size + j];
    }
    for (let k = 0; k < i; k++) x[i] -= L[i * size + k] * x[k];
    x[i] /= L[i * size + i];
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) x[i] -= L[k * size + i] * x[k];
    x[i] /= L[i * size + i];
  }
  return x;
}

/** Adds ½ weight · (residual + row · δ)² to the gradient and the Hessian, but not to the cost. */
export function addResidual(
  { gradient, hessian }: Quadratic,
  row: Float64Array,
  residual: number,
  weight: number,
): void {
  const size = gradient.length;
  for (let i = 0; i < size; i++) {
    const weighted = weight * row[i];
    gradient[i] += weighted * residual;
    for (let j = 0, at = size * i; j <= i; j++, at++) hessian[at] += weighted * row[j];
  }
}
