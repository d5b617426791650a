/** Solves A x = b for a symmetric A, stored row by row. Null unless A is positive definite. */
export function solvePositiveDefinite(A: ArrayLike<number>, b: ArrayLike<number>): number[] | null {
  const size = b.length;
  // A = L Lᵀ. Only the lower triangle of A is read, and row i of L starts at i (i + 1) / 2.
  const L: number[] = [];
  const x: number[] = [];
  for (let i = 0, rowI = 0; i < size; rowI += ++i) {
    let rest = b[i];
    for (let j = 0, rowJ = 0; j <= i; rowJ += ++j) {
      let sum = A[i * size + j];
      for (let k = 0; k < j; k++) sum -= L[rowI + k] * L[rowJ + k];
      if (j < i) {
        L.push(sum / L[rowJ + j]);
        rest -= L[rowI + j] * x[j];
      } else if (sum > 0) L.push(Math.sqrt(sum));
      else return null;
    }
    x.push(rest / L[rowI + i]);
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = (i * (i + 1)) / 2;
    x[i] /= L[row + i];
    for (let k = 0; k < i; k++) x[k] -= L[row + k] * x[i];
  }
  return x.every(Number.isFinite) ? x : null;
}
