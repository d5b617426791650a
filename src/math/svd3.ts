import { SingularValueDecomposition } from 'ml-matrix';
import type { Matrix3, Vector3 } from '../types.ts';
import { diagonal, multiply, transpose } from './matrix3.ts';

/** A = U diag(σ) Vᵀ with σ descending. The singular vectors are the columns of U and V. */
export type Svd3 = { U: Matrix3; singularValues: Vector3; V: Matrix3 };

export function svd3(A: Matrix3): Svd3 {
  const svd = new SingularValueDecomposition(A);
  const [first, second, third] = svd.diagonal;
  return {
    U: svd.leftSingularVectors.to2DArray(),
    singularValues: [first, second, third],
    V: svd.rightSingularVectors.to2DArray(),
  };
}

const VALUES_ONLY = { computeLeftSingularVectors: false, computeRightSingularVectors: false };

/** Descending, and cheaper than the whole decomposition. */
export const singularValues3 = (A: Matrix3): number[] =>
  new SingularValueDecomposition(A, VALUES_ONLY).diagonal;

/** The nearest matrix of rank two in the Frobenius norm. */
export function nearestRankTwo(A: Matrix3): Matrix3 {
  const { U, singularValues, V } = svd3(A);
  return multiply(U, diagonal(singularValues[0], singularValues[1], 0), transpose(V));
}
