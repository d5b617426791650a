import type { FundamentalEstimate } from '../../fundamental/types.ts';
import { defaultPrior } from '../../geometry/camera.ts';
import { fundamentalFromPose } from '../../geometry/epipolar.ts';
import { cameraOf, distortionOf } from '../../geometry/lens.ts';
import { matchAt, pack } from '../../geometry/points.ts';
import { recoverPose } from '../../geometry/pose.ts';
import { MIN_MATCHES } from '../../limits.ts';
import { mapPair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import { widthsFor, type Solution, type TwoViewProblem } from '../types.ts';
import { closedFormReference } from '../verdict/closed-form-reference.ts';
import { solveWithTestedPriors } from '../verdict/declared-priors.ts';
import { declaredPriors } from '../verdict/input-causes.ts';
import { assumptionCauses, distortionIntervals } from './checks.ts';
import { findAnswer } from './answer.ts';
import { describeShares, describeWarnings } from './message.ts';
import { inliersAmong } from '../../model/noise.ts';
import { evaluate } from './objective.ts';
import { DEFAULT_OPTIONS, type RefinedOptions } from './options.ts';
import { computeProfile, type Profile } from './profile.ts';

/** Cameras that keep a smaller share of the inliers of F may be held back by a wrong prior. */
const KEPT_INLIERS = 0.8;
const NO_CAMERAS = 'No cameras anywhere near the priors fit the matches.';

/** Beside the solution, what the verdict needs: the problem as it was solved, its F, and what spoke against it. */
export type Refined = {
  solution: Solution;
  problem: TwoViewProblem;
  estimate: FundamentalEstimate;
  causes: Cause[];
};

/** The result that a profile gives. Tuning calls this many times on one profile. */
export function readProfile(problem: TwoViewProblem, profile: Profile, options: RefinedOptions): Refined {
  const { estimate, objective, sweeps } = profile;
  const answer = findAnswer(profile, options);
  const { fit, bounds, openEnds, dataShare, evidence } = answer;
  const { lenses } = fit;
  const F = fundamentalFromPose(fit.pose, lenses);
  const voters = inliersAmong(fit.squares, objective.noise).map((index) => matchAt(objective.points, index));
  const pose = objective.cheirality || !Number.isFinite(fit.cost) ? fit.pose : recoverPose(F, lenses, voters);
  const whole = { ...objective, points: pack(problem.matches ?? []), coherence: undefined, cheirality: true };
  const inliers = inliersAmong(evaluate({ lenses, pose }, whole).squares, objective.noise);
  const intervals = mapPair(bounds, (ends) => mapPair(ends, Math.exp));
  const iterations = new Set(sweeps?.flat()).size;
  const isFinite = intervals.every(([low, high]) => low > 0 && high < Infinity) && Number.isFinite(fit.cost);
  if (!isFinite || inliers.length < MIN_MATCHES) {
    const solution: Solution = { status: 'degenerate', message: NO_CAMERAS, cameras: null, iterations };
    return { solution, problem, estimate, causes: [] };
  }

  const ranges = distortionIntervals(profile, answer);
  const warning = describeWarnings(estimate, ranges, !sweeps);
  const solution: Solution = {
    status: 'ok',
    message: describeShares(dataShare, objective.sharedCamera),
    cameras: mapPair(lenses, cameraOf),
    distortion: mapPair(lenses, distortionOf),
    distortionIntervals: ranges,
    iterations,
    intervals,
    openEnds,
    dataShare,
    F,
    inliers,
    pose,
    ...(warning && { warning }),
    ...(problem.trace && evidence && { evidence: evidence() }),
  };
  return {
    solution,
    problem,
    estimate,
    causes: objective.errors === 'photo' ? assumptionCauses(profile, fit) : [],
  };
}

function solveAsDeclared(problem: TwoViewProblem): Refined {
  const profile = computeProfile(problem, DEFAULT_OPTIONS);
  if ('objective' in profile) return readProfile(problem, profile, DEFAULT_OPTIONS);
  const { estimate } = profile;
  const solution: Solution = {
    status: 'no-fundamental',
    message: estimate.message,
    cameras: null,
    iterations: 0,
  };
  return { solution, problem, estimate, causes: [] };
}

/** Signs that a wrong prior kept the sweep from the right cameras: they fit badly, or F alone says otherwise. */
function isStrained({ solution: { inliers = [], intervals }, problem, estimate, causes }: Refined): boolean {
  if (!estimate.F) return false;
  if (causes.length > 0 || !intervals || inliers.length < KEPT_INLIERS * estimate.inliers.length) return true;
  const { intervals: closed = [] } = closedFormReference(estimate.F, problem);
  return closed.some(([low, high], k) => low > intervals[k][1] || high < intervals[k][0]);
}

/** The pose and the lenses, fitted to the matches by a sweep over each focal length, with an interval for each. */
export function refine(problem: TwoViewProblem): Refined {
  if (problem.errors === 'ideal') return solveAsDeclared(problem);
  const declared = declaredPriors(problem);
  const among = (lenses: number[]) => mapPair([0, 1], (k) => lenses.includes(problem.sharedCamera ? 0 : k));
  const { result, ignored, causes } = solveWithTestedPriors(declared, (lenses) => {
    const isIgnored = among(lenses);
    const refined = solveAsDeclared({
      ...problem,
      priors: mapPair(problem.priors, (prior, k) =>
        isIgnored[k] ? { ...prior, f: defaultPrior((declared[k] ?? declared[0]).image).f } : prior,
      ),
      priorWidths: mapPair(isIgnored, (is, k) => ({
        ...widthsFor(problem, k),
        ...(is && { logFocal: undefined }),
      })),
    });
    const { cameras, intervals, openEnds } = refined.solution;
    return {
      result: refined,
      lenses: declared.map((_, k) =>
        cameras && intervals ? { f: cameras[k].f, interval: intervals[k], openEnds: openEnds?.[k] } : null,
      ),
      isStrained: isStrained(refined),
    };
  });
  if (ignored.length === 0) return result;
  return {
    ...result,
    solution: { ...result.solution, ignoredPriors: among(ignored) },
    causes: [...result.causes, ...causes],
  };
}
