import type { Matrix3 } from '../types.ts';

/** A 3×3 matrix, row after row: one allocation instead of four, for the loops that make thousands. */
export type RowMajor3 = [number, number, number, number, number, number, number, number, number];

export const rowsOf = (A: RowMajor3): Matrix3 => [A.slice(0, 3), A.slice(3, 6), A.slice(6, 9)];
export const flatten = (A: Matrix3): RowMajor3 => [
  A[0][0],
  A[0][1],
  A[0][2],
  A[1][0],
  A[1][1],
  A[1][2],
  A[2][0],
  A[2][1],
  A[2][2],
];

/** The gradient of the determinant. For F of rank two it is e₂ e₁ᵀ, the product of the epipoles. */
export function cofactors(A: RowMajor3): RowMajor3 {
  return [
    A[4] * A[8] - A[5] * A[7],
    A[5] * A[6] - A[3] * A[8],
    A[3] * A[7] - A[4] * A[6],
    A[2] * A[7] - A[1] * A[8],
    A[0] * A[8] - A[2] * A[6],
    A[1] * A[6] - A[0] * A[7],
    A[1] * A[5] - A[2] * A[4],
    A[2] * A[3] - A[0] * A[5],
    A[0] * A[4] - A[1] * A[3],
  ];
}

export function inner(A: readonly number[], B: readonly number[]): number {
  return (
    A[0] * B[0] +
    A[1] * B[1] +
    A[2] * B[2] +
    A[3] * B[3] +
    A[4] * B[4] +
    A[5] * B[5] +
    A[6] * B[6] +
    A[7] * B[7] +
    A[8] * B[8]
  );
}

/** a A + b B. */
export function combine(a: number, A: readonly number[], b: number, B: readonly number[]): RowMajor3 {
  return [
    a * A[0] + b * B[0],
    a * A[1] + b * B[1],
    a * A[2] + b * B[2],
    a * A[3] + b * B[3],
    a * A[4] + b * B[4],
    a * A[5] + b * B[5],
    a * A[6] + b * B[6],
    a * A[7] + b * B[7],
    a * A[8] + b * B[8],
  ];
}

export const unitNorm = (A: readonly number[]): RowMajor3 =>
  combine(1 / (Math.sqrt(inner(A, A)) || 1), A, 0, A);

/** A nearby matrix of rank two and unit norm, by Newton steps on the determinant. */
export function toRankTwo(A: RowMajor3): RowMajor3 {
  let current = unitNorm(A);
  for (let step = 0; step < 20; step++) {
    const gradient = cofactors(current);
    const determinant = inner(current, gradient) / 3;
    if (!(Math.abs(determinant) > 1e-16)) break;
    current = combine(1, current, -determinant / inner(gradient, gradient), gradient);
  }
  return unitNorm(current);
}

export function outer(a: readonly number[], b: readonly number[]): RowMajor3 {
  return [
    a[0] * b[0],
    a[0] * b[1],
    a[0] * b[2],
    a[1] * b[0],
    a[1] * b[1],
    a[1] * b[2],
    a[2] * b[0],
    a[2] * b[1],
    a[2] * b[2],
  ];
}
