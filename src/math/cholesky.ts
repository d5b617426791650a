import { zeros } from './zeros.ts';

/** The factor of the last system, and its solution. They grow to the largest system yet, and are reused. */
let L = new Float64Array(0);
let y = new Float64Array(0);

/** Solves A x = b for a symmetric A, stored row by row. Null unless A is positive definite. */
export function solvePositiveDefinite(A: ArrayLike<number>, b: ArrayLike<number>): number[] | null {
  const size = b.length;
  if (y.length < size) [L, y] = [new Float64Array((size * (size + 1)) / 2), new Float64Array(size)];
  const factor = L;
  const x = y;
  // A = L Lᵀ. Only the lower triangle of A is read. Row i of L starts at i (i + 1) / 2, and ends on 1 / Lᵢᵢ.
  for (let i = 0, rowI = 0; i < size; rowI += ++i) {
    let rest = b[i];
    let pivot = A[i * size + i];
    for (let j = 0, rowJ = 0; j < i; rowJ += ++j) {
      let sum = A[i * size + j];
      for (let k = 0; k < j; k++) sum -= factor[rowI + k] * factor[rowJ + k];
      const entry = (factor[rowI + j] = sum * factor[rowJ + j]);
      pivot -= entry * entry;
      rest -= entry * x[j];
    }
    if (!(pivot > 0)) return null;
    x[i] = rest * (factor[rowI + i] = 1 / Math.sqrt(pivot));
  }
  const solution = zeros(size);
  for (let i = size - 1; i >= 0; i--) {
    const row = (i * (i + 1)) / 2;
    const value = (solution[i] = x[i] * factor[row + i]);
    if (!Number.isFinite(value)) return null;
    for (let k = 0; k < i; k++) x[k] -= factor[row + k] * value;
  }
  return solution;
}
