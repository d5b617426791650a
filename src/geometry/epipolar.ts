import type { Camera, Match, Matrix3, Pair, Pose, Vector3 } from '../types.ts';
import { apply, crossMatrix, multiply, normalised, transpose } from '../math/matrix3.ts';
import { singularValues3 } from '../math/svd3.ts';
import { intrinsicMatrix, inverseIntrinsicMatrix } from './camera.ts';

/** E = K₂ᵀ F K₁. */
export function essentialFromFundamental(F: Matrix3, [first, second]: Pair<Camera>): Matrix3 {
  return multiply(transpose(intrinsicMatrix(second)), F, intrinsicMatrix(first));
}

/** F = K₂⁻ᵀ E K₁⁻¹, at unit norm. */
export function fundamentalFromEssential(E: Matrix3, [first, second]: Pair<Camera>): Matrix3 {
  return normalised(multiply(transpose(inverseIntrinsicMatrix(second)), E, inverseIntrinsicMatrix(first)));
}

export function fundamentalFromPose({ R, t }: Pose, cameras: Pair<Camera>): Matrix3 {
  return fundamentalFromEssential(multiply(crossMatrix(t), R), cameras);
}

/** (σ₁ − σ₂)/σ₁ of E: zero exactly when these cameras make F an essential matrix. */
export function essentialGap(F: Matrix3, cameras: Pair<Camera>): number {
  const [first, second] = singularValues3(normalised(essentialFromFundamental(normalised(F), cameras)));
  return first > 0 ? (first - second) / first : 1;
}

/** Pixels: to first order, how far the match must move to satisfy x₂ᵀ F x₁ = 0. */
export function sampsonError(F: Matrix3, [x1, y1, x2, y2]: Match): number {
  const a2 = F[0][0] * x1 + F[0][1] * y1 + F[0][2];
  const b2 = F[1][0] * x1 + F[1][1] * y1 + F[1][2];
  const a1 = F[0][0] * x2 + F[1][0] * y2 + F[2][0];
  const b1 = F[0][1] * x2 + F[1][1] * y2 + F[2][1];
  const algebraic = a2 * x2 + b2 * y2 + F[2][0] * x1 + F[2][1] * y1 + F[2][2];
  return algebraic === 0 ? 0 : Math.abs(algebraic) / Math.sqrt(a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2);
}

/** The line ax + by + c = 0 in the other image on which the match of a pixel of image `from` lies. */
export function epipolarLine(F: Matrix3, from: number, x: number, y: number): Vector3 {
  return apply(from === 0 ? F : transpose(F), [x, y, 1]);
}
