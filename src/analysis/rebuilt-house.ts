import { project } from '../geometry/camera.ts';
import { triangulator } from '../geometry/pose.ts';
import {
  add,
  angleBetween,
  apply,
  determinant,
  diagonal,
  dot,
  multiply,
  scale,
  subtract,
  transpose,
} from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { mean } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import { placeHouse } from '../synthetic/garden.ts';
import { cornerOf, HOUSE, pointsOf, withPoints } from '../synthetic/house.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { mapPair, type Camera, type Match, type Pair, type Pose, type Vector3 } from '../types.ts';
import type { Rig } from './types.ts';

export type RebuiltHouse = {
  /** In the order of `pointsOf`. Moved, turned and scaled on to the true house, so that only the shape differs. */
  points: Vector3[];
  /** Degrees between two walls that are square in truth. */
  cornerAngle: number;
};

export const HOUSE_POINTS = pointsOf(HOUSE);

function centred(points: readonly Vector3[]): { middle: number[]; offsets: Vector3[] } {
  const middle = [0, 1, 2].map((axis) => mean(points.map((point) => point[axis])));
  return { middle, offsets: points.map((point) => subtract(point, middle)) };
}

/** The points under the similarity that takes them closest to their targets (Umeyama, 1991). */
export function aligned(points: readonly Vector3[], targets: readonly Vector3[]): Vector3[] {
  const [from, to] = [centred(points), centred(targets)];
  const covariance = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => mean(from.offsets.map((offset, k) => to.offsets[k][i] * offset[j]))),
  );
  const { U, singularValues, V } = svd3(covariance);
  const handedness = Math.sign(determinant(U) * determinant(V));
  const R = multiply(U, diagonal(1, 1, handedness), transpose(V));
  const factor =
    dot(singularValues, [1, 1, handedness]) / mean(from.offsets.map((offset) => dot(offset, offset)));
  return from.offsets.map((offset) => add(to.middle, scale(apply(R, offset), factor)));
}

/** The house of the garden as these cameras see it, without noise. */
export function gardenHouseMatches({ cameras, placements }: Rig): Match[] {
  return HOUSE_POINTS.map(placeHouse).map((point) => {
    const [first, second] = mapPair(cameras, (camera, k) =>
      project(camera, toCameraFrame(placements[k], point)),
    );
    return [...first, ...second];
  });
}

/** The house that these cameras make of its matches; null if they put part of it behind one of them. */
export function rebuildHouse(
  matches: readonly Match[],
  cameras: Pair<Camera>,
  pose: Pose,
): RebuiltHouse | null {
  const found = matches.map(triangulator(pose, cameras));
  if (!found.every((point) => point !== null)) return null;
  const points = aligned(found, HOUSE_POINTS);
  const [before, corner, after] = cornerOf(withPoints(points));
  const cornerAngle = degrees(angleBetween(subtract(before, corner), subtract(after, corner)));
  return Number.isFinite(cornerAngle) ? { points, cornerAngle } : null;
}
