import {
  add,
  apply,
  determinant,
  diagonal,
  dot,
  multiply,
  scale,
  subtract,
  transpose,
} from '../math/matrix3.ts';
import { mean } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import type { Matrix3, Vector3 } from '../types.ts';

export type Similarity = { R: Matrix3; move: (point: Vector3) => Vector3 };

function centred(points: readonly Vector3[]): { middle: number[]; offsets: Vector3[] } {
  const middle = [0, 1, 2].map((axis) => mean(points.map((point) => point[axis])));
  return { middle, offsets: points.map((point) => subtract(point, middle)) };
}

/**
 * The turn and shift that take the points closest to their targets, at the scale that gives both the same spread
 * (Horn, 1987). Least squares would shrink whatever fits badly.
 */
export function fitSimilarity(points: readonly Vector3[], targets: readonly Vector3[]): Similarity {
  const [from, to] = [centred(points), centred(targets)];
  const covariance = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => mean(from.offsets.map((offset, k) => to.offsets[k][i] * offset[j]))),
  );
  const { U, V } = svd3(covariance);
  const handedness = Math.sign(determinant(U) * determinant(V));
  const R = multiply(U, diagonal(1, 1, handedness), transpose(V));
  const spread = (offsets: Vector3[]): number => mean(offsets.map((offset) => dot(offset, offset)));
  const factor = Math.sqrt(spread(to.offsets) / spread(from.offsets));
  return { R, move: (point) => add(to.middle, scale(apply(R, subtract(point, from.middle)), factor)) };
}
