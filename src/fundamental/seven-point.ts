import { cofactors, combine, inner, type RowMajor3 } from '../math/row-major3.ts';
import type { Points } from '../geometry/points.ts';

/** Seven rows of nine: the epipolar constraints, overwritten by their Householder vectors. */
const rows = new Float64Array(63);
/** The two matrices that span the null space. */
const basis = [new Float64Array(9), new Float64Array(9)];

/** Reflects nine numbers of `target`, from `offset`, in the Householder vector of row `k`. */
function reflect(k: number, target: Float64Array, offset: number): void {
  let product = 0;
  for (let j = k; j < 9; j++) product += rows[9 * k + j] * target[offset + j];
  for (let j = k; j < 9; j++) target[offset + j] -= product * rows[9 * k + j];
}

/** QR needs no pivots, and still gives two null vectors when a plane leaves three. */
function findNullSpace(): void {
  for (let k = 0; k < 7; k++) {
    let squares = 0;
    for (let j = k; j < 9; j++) squares += rows[9 * k + j] * rows[9 * k + j];
    const length = rows[10 * k] < 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    rows[10 * k] += length;
    const factor = squares > 0 ? 1 / Math.sqrt(length * rows[10 * k]) : 0;
    for (let j = k; j < 9; j++) rows[9 * k + j] *= factor;
    for (let row = k + 1; row < 7; row++) reflect(k, rows, 9 * row);
  }
  for (let which = 0; which < 2; which++) {
    for (let j = 0; j < 9; j++) basis[which][j] = j === 7 + which ? 1 : 0;
    for (let k = 6; k >= 0; k--) reflect(k, basis[which], 0);
  }
}

/** The real roots of x³ + a x² + b x + c. */
function cubicRoots(a: number, b: number, c: number): number[] {
  const q = (a * a - 3 * b) / 9;
  const r = (2 * a * a * a - 9 * a * b + 27 * c) / 54;
  if (r * r < q * q * q) {
    const angle = Math.acos(r / Math.sqrt(q * q * q)) / 3;
    const cosine = Math.sqrt(q) * Math.cos(angle);
    const sine = Math.sqrt(3 * q) * Math.sin(angle);
    return [-2 * cosine - a / 3, cosine + sine - a / 3, cosine - sine - a / 3];
  }
  const u = (r < 0 ? 1 : -1) * Math.cbrt(Math.abs(r) + Math.sqrt(r * r - q * q * q));
  return [u + (u === 0 ? 0 : q / u) - a / 3];
}

/** The one or three matrices of rank two through seven matches. */
export function sevenPoint(points: Points, sample: readonly number[]): RowMajor3[] {
  for (let row = 0; row < 7; row++) {
    const at = 4 * sample[row];
    for (let i = 0; i < 3; i++) {
      const second = i < 2 ? points[at + 2 + i] : 1;
      rows[9 * row + 3 * i] = second * points[at];
      rows[9 * row + 3 * i + 1] = second * points[at + 1];
      rows[9 * row + 3 * i + 2] = second;
    }
  }
  findNullSpace();
  const [A, B] = [combine(1, basis[0], 0, basis[1]), combine(0, basis[0], 1, basis[1])];
  const [cofactorsA, cofactorsB] = [cofactors(A), cofactors(B)];
  // det(x A + y B) = c₃ x³ + c₂ x² y + c₁ x y² + c₀ y³; dividing by the larger end keeps the roots finite.
  const c3 = inner(cofactorsA, A) / 3;
  const c2 = inner(cofactorsA, B);
  const c1 = inner(cofactorsB, A);
  const c0 = inner(cofactorsB, B) / 3;
  if (c3 === 0 && c0 === 0) return [A, B];
  return Math.abs(c3) >= Math.abs(c0)
    ? cubicRoots(c2 / c3, c1 / c3, c0 / c3).map((x) => combine(x, A, 1, B))
    : cubicRoots(c1 / c0, c2 / c0, c3 / c0).map((y) => combine(1, A, y, B));
}
