import { dominantPlane, showsRelief } from '../../fundamental/dominant-plane.ts';
import { PLANE_THRESHOLD_FACTOR, squaredPlaneErrors } from '../../fundamental/homography.ts';
import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { matchAt, normalisationOf, pack, select, toNormalised, type Points } from '../../geometry/points.ts';
import { apply } from '../../math/matrix3.ts';
import { rowsOf } from '../../math/row-major3.ts';
import { logChoose } from '../../math/statistics.ts';
import { inliersAmong } from '../../model/noise.ts';
import type { Fit, Objective } from './objective.ts';

/** In units of the noise: the threshold of the plane, and the distance from which a match stands off it. */
const THRESHOLD = 3;
const OFF_PLANE = 6;
/** The expected number of times that wrong matches alone would give so many inliers off the plane. */
const MAX_FALSE_ALARMS = 0.05;

/**
 * The a contrario test. Each unknown focal length can be spent on fitting one of the `candidates` off the plane,
 * and each of the others fits by chance with the probability `chance`.
 */
function areSignificant(inliers: number, candidates: number, unknowns: number, chance: number): boolean {
  const extra = inliers - unknowns;
  const logFalseAlarms =
    logChoose(candidates, unknowns) + logChoose(candidates - unknowns, extra) + extra * Math.log(chance);
  return extra > 0 && logFalseAlarms < Math.log(MAX_FALSE_ALARMS);
}

/**
 * Any focal lengths fit a plane, but some put the epipolar lines along the noise of its matches, and so seem to
 * fit better. If nothing stands off the plane, the scene is 'planar'. If a few matches do, the rest are moved
 * onto the plane's homography, and those few decide alone. Null if no plane holds the inliers within their noise.
 */
export function flattenPlane(
  fit: Fit,
  { points, noise, sharedCamera }: Objective,
  seed: number,
): 'planar' | Points | null {
  const matches = Array.from({ length: points.length / 4 }, (_, index) => matchAt(points, index));
  const normalisation = normalisationOf(matches);
  const { f: unit, cx, cy } = normalisation[1];
  const normalised = pack(matches, normalisation);
  const inliers = inliersAmong(fit.squares, noise);
  const agreeing = select(normalised, inliers);
  const threshold = (THRESHOLD * noise.scale) / unit;
  const plane = dominantPlane(agreeing, threshold, seed);
  const F = toNormalised(fundamentalFromPose(fit.pose, fit.lenses), normalisation);
  if (!plane || showsRelief(plane.H, F, agreeing, threshold)) return null;

  const distances = squaredPlaneErrors(plane.H, normalised, new Float64Array(matches.length)).map(
    (square) => (unit * Math.sqrt(square)) / noise.scale,
  );
  const candidates = distances.filter((distance) => !(distance < OFF_PLANE)).length;
  const errors = inliers
    .filter((index) => distances[index] >= OFF_PLANE)
    .map((index) => Math.sqrt(fit.squares[index]));
  // A band of ±√2 errors about an epipolar line, half of it in front of the cameras, in an image some three units wide.
  const isOffPlane = errors
    .sort((a, b) => a - b)
    .some((error, rank) =>
      areSignificant(
        rank + 1,
        candidates,
        sharedCamera ? 1 : 2,
        (Math.SQRT2 * Math.max(error, noise.scale)) / (3 * unit),
      ),
    );
  if (!isOffPlane) return 'planar';

  const flattened = points.slice();
  for (const [index, distance] of distances.entries()) {
    if (!(distance < PLANE_THRESHOLD_FACTOR * THRESHOLD)) continue;
    const [x, y, z] = apply(rowsOf(plane.H), [normalised[4 * index], normalised[4 * index + 1], 1]);
    flattened.set([cx + (unit * x) / z, cy + (unit * y) / z], 4 * index + 2);
  }
  return flattened;
}
