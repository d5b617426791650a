import { SingularValueDecomposition } from 'ml-matrix';
import type { Matrix3, Vector3 } from '../types.ts';
import { diagonal, dot, multiply, norm, scale, transpose } from './matrix3.ts';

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

const MAX_ROTATIONS = 60;
/** Squares of round-off: of the cosine between two rows, and of the ratio of their lengths. */
const ORTHOGONAL = 1e-30;
const NEGLIGIBLE = 1e-32;

/** Descending, and several times cheaper than the whole decomposition: Jacobi rotations make the rows orthogonal. */
export function singularValues3(A: Matrix3): number[] {
  const rows = [scale(A[0], 1), scale(A[1], 1), scale(A[2], 1)];
  for (let turn = 0, settled = 0; settled < 3 && turn < MAX_ROTATIONS; turn++) {
    const a = rows[turn % 3];
    const b = rows[(turn + 1) % 3];
    const aa = dot(a, a);
    const bb = dot(b, b);
    const ab = dot(a, b);
    settled++;
    if (!(ab * ab > ORTHOGONAL * aa * bb) || Math.min(aa, bb) < NEGLIGIBLE * Math.max(aa, bb)) continue;
    settled = 1;
    const cotangent = (bb - aa) / (2 * ab);
    const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
    const cosine = 1 / Math.sqrt(1 + tangent * tangent);
    for (let k = 0; k < 3; k++) {
      const entry = a[k];
      a[k] = cosine * (entry - tangent * b[k]);
      b[k] = cosine * (tangent * entry + b[k]);
    }
  }
  const [x, y, z] = [norm(rows[0]), norm(rows[1]), norm(rows[2])];
  return [Math.max(x, y, z), Math.max(Math.min(x, y), Math.min(Math.max(x, y), z)), Math.min(x, y, z)];
}

/** The nearest matrix of rank two in the Frobenius norm. */
export function nearestRankTwo(A: Matrix3): Matrix3 {
  const { U, singularValues, V } = svd3(A);
  return multiply(U, diagonal(singularValues[0], singularValues[1], 0), transpose(V));
}
