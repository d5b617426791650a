import { project } from '../geometry/camera.ts';
import { triangulator } from '../geometry/pose.ts';
import { fitSimilarity } from '../geometry/similarity.ts';
import { angleBetween, subtract } from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { placeHouse } from '../synthetic/garden.ts';
import { cornerOf, HOUSE, pointsOf, withPoints } from '../synthetic/house.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { type Camera, type Match, type Pair, type Pose, type Vector3 } from '../types.ts';
import type { Rig } from './types.ts';

export type RebuiltHouse = {
  /** In the order of `pointsOf`. Moved, turned and scaled on to the true house, so that only the shape differs. */
  points: Vector3[];
  /** Degrees between two walls that are square in truth. */
  cornerAngle: number;
};

export const HOUSE_POINTS = pointsOf(HOUSE);

/** A point's perfect match. */
export function photograph({ cameras, placements }: Rig, point: Vector3): Match {
  const [first, second] = cameras.map((camera, k) => project(camera, toCameraFrame(placements[k], point)));
  return [...first, ...second];
}

/** The house of the garden as these cameras see it, without noise. */
export const gardenHouseMatches = (rig: Rig): Match[] =>
  HOUSE_POINTS.map((point) => photograph(rig, placeHouse(point)));

/** The house that these cameras make of its matches; null if they put part of it behind one of them. */
export function rebuildHouse(
  matches: readonly Match[],
  cameras: Pair<Camera>,
  pose: Pose,
): RebuiltHouse | null {
  const found = matches.map(triangulator(pose, cameras));
  if (!found.every((point) => point !== null)) return null;
  const points = found.map(fitSimilarity(found, HOUSE_POINTS).move);
  const [before, corner, after] = cornerOf(withPoints(points));
  const cornerAngle = degrees(angleBetween(subtract(before, corner), subtract(after, corner)));
  return Number.isFinite(cornerAngle) ? { points, cornerAngle } : null;
}
