import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { cameraOf, distortionOf } from '../../geometry/lens.ts';
import { matchAt, pack } from '../../geometry/points.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { MIN_MATCHES } from '../../limits.ts';
import { mapPair } from '../../types.ts';
import type { Solution, TwoViewProblem } from '../types.ts';
import { answerOf } from './answer.ts';
import { describeShares, describeWarnings } from './message.ts';
import { inliersAmong } from '../../model/noise.ts';
import { evaluate } from './objective.ts';
import { DEFAULT_OPTIONS, type RefinedOptions } from './options.ts';
import { profileOf, type Profile } from './profile.ts';

const NO_CAMERAS = 'No cameras anywhere near the priors fit the matches.';

/** The result that a profile gives. Tuning calls this many times on one profile. */
export function solutionOf(problem: TwoViewProblem, profile: Profile, options: RefinedOptions): Solution {
  const { estimate, objective, sweeps } = profile;
  const { fit, bounds, dataShare, evidence } = answerOf(profile, options);
  const { lenses } = fit;
  const F = fundamentalFromPose(fit.pose, lenses);
  const voters = inliersAmong(fit.squares, objective.noise).map((index) => matchAt(objective.points, index));
  const pose = objective.cheirality || !Number.isFinite(fit.cost) ? fit.pose : recoverPose(F, lenses, voters);
  const whole = { ...objective, points: pack(problem.matches ?? []), coherence: undefined, cheirality: true };
  const inliers = inliersAmong(evaluate({ lenses, pose }, whole).squares, objective.noise);
  const intervals = mapPair(bounds, (ends) => mapPair(ends, Math.exp));
  const iterations = new Set(sweeps?.flat()).size;
  const isFinite = intervals.every(([low, high]) => low > 0 && high < Infinity) && Number.isFinite(fit.cost);
  if (!isFinite || inliers.length < MIN_MATCHES)
    return { status: 'degenerate', message: NO_CAMERAS, cameras: null, iterations };

  const warning = describeWarnings(estimate, lenses, !sweeps);
  return {
    status: 'ok',
    message: describeShares(dataShare, objective.sharedCamera),
    cameras: mapPair(lenses, cameraOf),
    distortion: mapPair(lenses, distortionOf),
    iterations,
    intervals,
    dataShare,
    F,
    inliers,
    pose,
    ...(warning && { warning }),
    ...(problem.trace && evidence && { evidence: evidence() }),
  };
}

/** The pose and the lenses, fitted to the matches by a sweep over each focal length, with an interval for each. */
export function refined(problem: TwoViewProblem): Solution {
  const profile = profileOf(problem, DEFAULT_OPTIONS);
  if ('objective' in profile) return solutionOf(problem, profile, DEFAULT_OPTIONS);
  return { status: 'no-fundamental', message: profile.estimate.message, cameras: null, iterations: 0 };
}
