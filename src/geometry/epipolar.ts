import type { Camera, Matrix3, Pair, Pose, Vector3 } from '../types.ts';
import { apply, crossMatrix, multiply, normalised, scale, transpose } from '../math/matrix3.ts';
import { singularValues3 } from '../math/svd3.ts';
import { inverseIntrinsicMatrix } from './camera.ts';

const timesIntrinsics = (row: number[], { f, cx, cy }: Camera): Vector3 => [
  row[0] * f,
  row[1] * f,
  row[0] * cx + row[1] * cy + row[2],
];

/** E = K₂ᵀ F K₁. */
export function essentialFromFundamental(F: Matrix3, cameras: Pair<Camera>): Matrix3 {
  const a = timesIntrinsics(F[0], cameras[0]);
  const b = timesIntrinsics(F[1], cameras[0]);
  const c = timesIntrinsics(F[2], cameras[0]);
  const { f, cx, cy } = cameras[1];
  const last = [cx * a[0] + cy * b[0] + c[0], cx * a[1] + cy * b[1] + c[1], cx * a[2] + cy * b[2] + c[2]];
  return [scale(a, f), scale(b, f), last];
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

/** The line ax + by + c = 0 in the other image on which the match of a pixel of image `from` lies. */
export function epipolarLine(F: Matrix3, from: number, x: number, y: number): Vector3 {
  return apply(from === 0 ? F : transpose(F), [x, y, 1]);
}
