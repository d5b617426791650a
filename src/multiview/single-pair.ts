import { createCalibrator } from '../calibration/calibrator.ts';
import { triangulatePair } from '../geometry/pair-scene.ts';
import { isGuess } from '../model/lens-prior.ts';
import { mapPair, pick, type Pair } from '../types.ts';
import type { Cause } from '../verdict.ts';
import type { Setup } from './setup.ts';
import type { ViewsCalibration, ViewsProblem } from './types.ts';

export type Placed = Pick<
  ViewsCalibration,
  'openEnds' | 'dataShare' | 'distortion' | 'distortionIntervals' | 'poses' | 'points'
> & {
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
): { placed: Placed; causes: Cause[] } | null {
  const { views, matches } = problem.pairs[index];
  const lenses = mapPair(views, (view) => priors[lensOf[view]]);
  const { solve, judge } = createCalibrator({
    matches,
    seed,
    priors: mapPair(views, (view, k) => ({ ...origins[view], f: lenses[k].centre.f })),
    sharedCamera: lenses[0] === lenses[1],
    errors: problem.errors,
    priorWidths: mapPair(lenses, (lens) => ({
      ...problem.priorWidths,
      logFocal: isGuess(lens) ? undefined : lens.logFocal.sigma,
    })),
  });
  const { cameras, intervals, openEnds, dataShare, distortion, distortionIntervals, pose, inliers } =
    solve('refined');
  if (!openEnds || !distortionIntervals) return null;
  if (!cameras || !intervals || !dataShare || !distortion || !pose || !inliers) return null;
  const perView = <T>(values: Pair<T>): (T | null)[] =>
    origins.map((_, view) => values[views.indexOf(view)] ?? null);
  const { poses, points } = triangulatePair({ cameras, distortion, pose }, pick(matches, inliers), views);
  const placed = {
    cameras: perView(cameras),
    intervals: perView(intervals),
    openEnds: perView(openEnds),
    distortionIntervals: perView(distortionIntervals),
    dataShare: perView(dataShare),
    distortion: perView(distortion),
    poses: perView(poses),
    points,
    inliers: problem.pairs.map((_, k) => (k === index ? inliers : [])),
  };
  return { placed, causes: judge('refined').causes };
}
