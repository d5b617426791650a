import { evenSample, median } from '../../math/statistics.ts';
import { SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import { pack, subsample, toPixels, type Normalisation } from '../../geometry/points.ts';
import { realFocalTest } from '../../fundamental/real-focal.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { mapPair, type Camera, type Match, type Pair } from '../../types.ts';
import { settle } from './fit.ts';
import { isFlat } from './planarity.ts';
import { bestFit } from './hypotheses.ts';
import { focalBounds, Z } from './interval.ts';
import { describeDoubts, describeShares } from './message.ts';
import { camerasOf } from './model.ts';
import { FITTED_PARAMETERS, inliersAmong } from './noise.ts';
import { priorOf, type Prior } from './prior.ts';
import { findStarts } from './initial-guesses.ts';
import type { Solution, TwoViewProblem } from '../types.ts';

const NO_CAMERAS = 'No cameras anywhere near the priors fit the matches.';

/** Centred on the prior principal points, with a unit of about the distance of the matches from them. */
function centredFrame(matches: readonly Match[], priors: Pair<Camera>): Normalisation {
  const [first, second] = priors;
  const radii = evenSample(matches, 32).map(([x1, y1, x2, y2]) =>
    Math.hypot(x1 - first.cx, y1 - first.cy, x2 - second.cx, y2 - second.cy),
  );
  const f = median(radii) || 1;
  return mapPair(priors, ({ cx, cy }) => ({ f, cx, cy }));
}

/** Leaves only the pose and the principal points to fit. */
const withFixedLenses = (prior: Prior): Prior => ({
  ...prior,
  focalWidth: 1e-9,
  distortionWidths: [1e-9, 1e-9],
});

/** The most probable pose and intrinsics given the matches and the priors, with an interval for each f. */
export function refined(problem: TwoViewProblem): Solution {
  const { priors, matches = [], seed = 0, threshold = Infinity } = problem;
  const normalisation = centredFrame(matches, priors);
  const unit = normalisation[0].f;
  const all = { points: pack(matches, normalisation), pixel: 1 / unit, threshold: threshold / unit };
  const some = { ...all, points: subsample(all.points, SEARCH_MATCHES) };
  const { estimate, starts } = findStarts(problem, some.points, normalisation);
  if (starts.length === 0)
    return { status: 'no-fundamental', message: estimate.message, cameras: null, iterations: 0 };

  const stated = priorOf(problem, unit);
  const accept = realFocalTest(priors, normalisation);
  let fit = bestFit(starts, some, stated, accept, seed);
  // A rotation is a homography too, but one that does fix the focal lengths.
  const flat = estimate.status !== 'pure-rotation' && isFlat(fit, some.points, seed);
  const prior = flat ? withFixedLenses(stated) : stated;
  if (flat) fit = bestFit(starts, some, prior, accept, seed);
  if (some.points !== all.points) fit = settle(fit, all, prior);

  const { point, rounds: iterations } = fit;
  const cameras = mapPair(camerasOf(point.model.lenses, prior), ({ f, cx, cy }, camera) => ({
    f: unit * f,
    cx: priors[camera].cx + unit * cx,
    cy: priors[camera].cy + unit * cy,
  }));
  const bounds = flat ? mapPair(priors, (): Pair<number> => [-Z, Z]) : focalBounds(fit, prior);
  const intervals = mapPair(bounds, (ends, camera) =>
    mapPair(ends, (end) => unit * stated.focals[camera] * Math.exp(stated.focalWidth * end)),
  );
  const inliers = inliersAmong(fit.errors, fit.noise);
  const usable = intervals.every(([low, high]) => low > 0 && high < Infinity) && Number.isFinite(point.cost);
  if (!usable || inliers.length < FITTED_PARAMETERS)
    return { status: 'degenerate', message: NO_CAMERAS, cameras: null, iterations };

  // The share of the prior's variance of log f that the matches remove.
  const dataShare = mapPair(bounds, ([low, high]) => Math.max(0, 1 - ((high - low) / (2 * Z)) ** 2));
  const F = toPixels(point.geometry.slice(0, 9), normalisation);
  const pose = recoverPose(
    F,
    cameras,
    inliers.map((index) => matches[index]),
  );
  const message = describeShares(dataShare, prior.shared);
  const warning = describeDoubts(estimate, fit, flat);
  return {
    status: 'ok',
    message,
    cameras,
    iterations,
    intervals,
    dataShare,
    F,
    inliers,
    pose,
    ...(warning && { warning }),
  };
}
