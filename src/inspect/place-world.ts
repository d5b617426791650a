import type { Rig } from '../analysis/types.ts';
import { secondCentre } from '../geometry/rays.ts';
import { fitSimilarity } from '../geometry/similarity.ts';
import { solvePositiveDefinite } from '../math/cholesky.ts';
import { dot, multiply, norm, scale, subtract, transpose } from '../math/matrix3.ts';
import { mean } from '../math/statistics.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { centroid } from '../synthetic/solids.ts';
import type { Vector3 } from '../types.ts';
import type { World } from './worlds.ts';

/** Another world where the true one stands. `bend` takes any point of the true world to its place in this one. */
export type PlacedWorld = Rig & { bend: (point: Vector3) => Vector3 };

/** With a larger share of its points behind a camera, too little of a world is left to draw. */
const MAX_BEHIND = 0.6;
/** What would recede further than this many times the matched points is held there. */
const MAX_RECESSION = 6;
/** Each camera counts as this share of the points, so that the rig does not swing round them. */
const CAMERA_SHARE = 0.05;

/** The affine function of position that comes closest to the values. Along a direction without spread it is constant. */
function fitAffine(points: readonly Vector3[], values: readonly number[]): (point: Vector3) => number {
  const [middle, level] = [centroid(points), mean(values)];
  const offsets = points.map((point) => subtract(point, middle));
  const ridge = 1e-9 * mean(offsets.map((offset) => dot(offset, offset)));
  const normal = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => mean(offsets.map((offset) => offset[i] * offset[j])) + (i === j ? ridge : 0)),
  );
  const pull = [0, 1, 2].map((i) => mean(offsets.map((offset, k) => offset[i] * (values[k] - level))));
  const slope = solvePositiveDefinite(normal, pull) ?? [0, 0, 0];
  return (point) => level + dot(slope, subtract(point, middle));
}

/**
 * Puts a world on the true one, whose `points` it shares; null if most of it has passed through infinity. The bend is the
 * projective map that keeps every ray of photo 1 and best fits the world's depths. Where the world fits exactly,
 * so does the map.
 */
export function placeWorld(truth: Rig, points: readonly Vector3[], world: World): PlacedWorld | null {
  const { cameras, pose } = world;
  if (norm(pose.t) === 0) return { ...truth, bend: (point) => point };
  const found = world.points.flatMap((point, k) => (point ? [{ from: points[k], depth: point[2] }] : []));
  if (found.length < (1 - MAX_BEHIND) * points.length) return null;

  const local = (point: Vector3): Vector3 => toCameraFrame(truth.placements[0], point);
  const sources = found.map(({ from }) => from);
  const ratios = found.map(({ from, depth }) => local(from)[2] / depth);
  const [ratioAt, least] = [fitAffine(sources, ratios), mean(ratios) / MAX_RECESSION];
  const narrowing = truth.cameras[0].f / cameras[0].f;
  function inFirstFrame(point: Vector3): Vector3 {
    const [x, y, z] = local(point);
    return scale([narrowing * x, narrowing * y, z], 1 / Math.max(ratioAt(point), least));
  }

  const centres: Vector3[] = [[0, 0, 0], secondCentre(pose)];
  const repeated = (pair: Vector3[]): Vector3[] =>
    pair.flatMap((centre) => Array<Vector3>(Math.ceil(CAMERA_SHARE * found.length)).fill(centre));
  const { R, move } = fitSimilarity(
    [...sources.map(inFirstFrame), ...repeated(centres)],
    [...sources, ...repeated(truth.placements.map(({ centre }) => centre))],
  );
  return {
    cameras,
    placements: [
      { centre: move(centres[0]), camFromWorld: transpose(R) },
      { centre: move(centres[1]), camFromWorld: multiply(pose.R, transpose(R)) },
    ],
    bend: (point) => move(inFirstFrame(point)),
  };
}
