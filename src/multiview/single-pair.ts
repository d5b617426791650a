import { createCalibrator } from '../calibration/calibrator.ts';
import { triangulatePair } from '../geometry/pair-scene.ts';
import { mapPair, pick, type Pair } from '../types.ts';
import type { Cause } from '../verdict.ts';
import type { Setup } from './setup.ts';
import type { ViewsCalibration, ViewsProblem } from './types.ts';

export type Placed = Pick<ViewsCalibration, 'dataShare' | 'distortion' | 'poses' | 'points'> & {
  cameras: NonNullable<ViewsCalibration['cameras']>;
  intervals: NonNullable<ViewsCalibration['intervals']>;
  /** For each pair, as indices into its matches. */
  inliers: number[][];
};

/** When only two views can be placed, `refined` knows better than a bundle what they say. Null if it has no answer. */
export function calibrateSinglePair(
  problem: ViewsProblem,
  { origins, lensOf, priors, seed }: Setup,
  index: number,
): (Placed & { causes: Cause[] }) | null {
  const { views, matches } = problem.pairs[index];
  const lenses = mapPair(views, (view) => priors[lensOf[view]]);
  const { solve, judge } = createCalibrator({
    matches,
    seed,
    priors: mapPair(views, (view, k) => ({ ...origins[view], f: lenses[k].centre.f })),
    sharedCamera: lenses[0] === lenses[1],
    errors: problem.errors,
    priorWidths: mapPair(views, (view, k) => ({
      ...problem.priorWidths,
      logFocal:
        (problem.views[view].logFocalSigma ?? problem.priorWidths?.logFocal) && lenses[k].logFocal.sigma,
    })),
  });
  const { cameras, intervals, dataShare, distortion, pose, inliers } = solve('refined');
  if (!cameras || !intervals || !dataShare || !distortion || !pose || !inliers) return null;
  const perView = <T>(values: Pair<T>): (T | null)[] =>
    origins.map((_, view) => values[views.indexOf(view)] ?? null);
  const { poses, points } = triangulatePair({ cameras, distortion, pose }, pick(matches, inliers), views);
  return {
    cameras: perView(cameras),
    intervals: perView(intervals),
    dataShare: perView(dataShare),
    distortion: perView(distortion),
    poses: perView(poses),
    points,
    inliers: problem.pairs.map((_, k) => (k === index ? inliers : [])),
    causes: judge('refined').causes,
  };
}
