import type { Matrix3, Vector3 } from '../types.ts';
import { cross, diagonal, dot, multiply, norm, scale, transpose, unit } from './matrix3.ts';

/** A = U diag(σ) Vᵀ with σ descending. The singular vectors are the columns of U and V. */
export type Svd3 = { U: Matrix3; singularValues: Vector3; V: Matrix3 };

const MAX_ROTATIONS = 60;
/** Squares of round-off: of the cosine between two rows, and of the ratio of their lengths. */
const ORTHOGONAL = 1e-30;
const NEGLIGIBLE = 1e-32;

function rotate(a: number[], b: number[], cosine: number, tangent: number): void {
  for (let k = 0; k < 3; k++) {
    const entry = a[k];
    a[k] = cosine * (entry - tangent * b[k]);
    b[k] = cosine * (tangent * entry + b[k]);
  }
}

/** Jacobi rotations, in place, until the rows are orthogonal. The rows of `alongside` turn with them. */
function orthogonalise(rows: Matrix3, alongside: Matrix3 | null): void {
  for (let turn = 0, settled = 0; settled < 3 && turn < MAX_ROTATIONS; turn++) {
    const i = turn % 3;
    const j = (turn + 1) % 3;
    const aa = dot(rows[i], rows[i]);
    const bb = dot(rows[j], rows[j]);
    const ab = dot(rows[i], rows[j]);
    settled++;
    if (!(ab * ab > ORTHOGONAL * aa * bb) || Math.min(aa, bb) < NEGLIGIBLE * Math.max(aa, bb)) continue;
    settled = 1;
    const cotangent = (bb - aa) / (2 * ab);
    const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(1 + cotangent * cotangent));
    const cosine = 1 / Math.sqrt(1 + tangent * tangent);
    rotate(rows[i], rows[j], cosine, tangent);
    if (alongside) rotate(alongside[i], alongside[j], cosine, tangent);
  }
}

/** Descending, and cheaper than the whole decomposition. */
export function singularValues3(A: Matrix3): number[] {
  const rows = [scale(A[0], 1), scale(A[1], 1), scale(A[2], 1)];
  orthogonalise(rows, null);
  const [x, y, z] = [norm(rows[0]), norm(rows[1]), norm(rows[2])];
  return [Math.max(x, y, z), Math.max(Math.min(x, y), Math.min(Math.max(x, y), z)), Math.min(x, y, z)];
}

/** A right-handed orthonormal basis that follows a and then b, either of which may be zero. */
function basisAlong(a: number[], b: number[]): Matrix3 {
  const first = norm(a) > 0 ? unit(a) : [1, 0, 0];
  const normal = cross(first, unit(b));
  // A b that was too small to be rotated may point anywhere, and then any perpendicular will do.
  const third = unit(
    norm(normal) > 0.5 ? normal : cross(first, Math.abs(first[1]) < 0.5 ? [0, 1, 0] : [0, 0, 1]),
  );
  return [first, cross(third, first), third];
}

/** One-sided Jacobi: the rotations are Uᵀ, and they leave the rows of A as diag(σ) Vᵀ. */
export function svd3(A: Matrix3): Svd3 {
  // Fourth powers of the entries must not overflow.
  const size = Math.hypot(...A[0], ...A[1], ...A[2]) || 1;
  const rows = [scale(A[0], 1 / size), scale(A[1], 1 / size), scale(A[2], 1 / size)];
  const turns = diagonal(1, 1, 1);
  orthogonalise(rows, turns);
  const lengths = [norm(rows[0]), norm(rows[1]), norm(rows[2])];
  const [i, j, k] = [0, 1, 2].sort((a, b) => lengths[b] - lengths[a]);
  const basis = basisAlong(rows[i], rows[j]);
  return {
    U: transpose([turns[i], turns[j], scale(turns[k], dot(basis[2], rows[k]) < 0 ? -1 : 1)]),
    singularValues: scale([lengths[i], lengths[j], lengths[k]], size),
    V: transpose(basis),
  };
}

/** The nearest matrix of rank two in the Frobenius norm. */
export function nearestRankTwo(A: Matrix3): Matrix3 {
  const { U, singularValues, V } = svd3(A);
  return multiply(U, diagonal(singularValues[0], singularValues[1], 0), transpose(V));
}
