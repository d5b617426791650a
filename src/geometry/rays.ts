import type { Pair, Pose, Vector3 } from '../types.ts';
import { add, apply, cross, dot, scale, subtract, transpose } from '../math/matrix3.ts';

/** sin² of the angle below which two lines count as parallel. */
const PARALLEL = 1e-18;

/** The centre of camera 2 in camera 1's frame: −Rᵀ t. */
export const secondCentre = ({ R, t }: Pose): Vector3 => scale(apply(transpose(R), t), -1);

/** The point of each line that is nearest to the other line; null if they are parallel. */
export function closestApproach(
  origin1: Vector3,
  direction1: readonly number[],
  origin2: Vector3,
  direction2: readonly number[],
): Pair<Vector3> | null {
  const perpendicular = cross(direction1, direction2);
  const area = dot(perpendicular, perpendicular);
  if (area <= PARALLEL * dot(direction1, direction1) * dot(direction2, direction2)) return null;
  const offset = subtract(origin2, origin1);
  return [
    add(origin1, scale(direction1, dot(cross(offset, direction2), perpendicular) / area)),
    add(origin2, scale(direction2, dot(cross(offset, direction1), perpendicular) / area)),
  ];
}
