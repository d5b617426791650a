import { DEFAULT_THRESHOLD, estimateFundamental } from '../fundamental/estimate.ts';
import type { FundamentalEstimate, FundamentalOptions } from '../fundamental/types.ts';
import { recoverPose } from '../geometry/pose.ts';
import { inliersWithin } from '../geometry/sampson.ts';
import { pick, type Matrix3 } from '../types.ts';
import { hasRankBelowTwo } from './rank.ts';
import type { Solution, SolverProblem, TwoViewProblem } from './types.ts';

/** F, given or estimated, and its inliers if there are matches. `estimate` is null for a given F. */
export type EpipolarGeometry = {
  F: Matrix3 | null;
  inliers?: number[];
  estimate: FundamentalEstimate | null;
};

export type SampleCounts = Pick<FundamentalOptions, 'minIterations' | 'maxIterations'>;

/** The geometry is a function, so that a method which does not start from F does not pay for it. */
export type Solver = (problem: TwoViewProblem, geometry: () => EpipolarGeometry) => Solution;

export function epipolarGeometry(problem: TwoViewProblem, samples?: SampleCounts): EpipolarGeometry {
  const { F, matches, priors, threshold = DEFAULT_THRESHOLD, seed } = problem;
  if (F) return { F, inliers: matches && inliersWithin(F, matches, threshold), estimate: null };
  const realFocalCheck = problem.realFocalCheck ? priors : undefined;
  const estimate = estimateFundamental(matches ?? [], {
    ...samples,
    threshold,
    seed,
    realFocalCheck,
    priors,
  });
  return { F: estimate.F, inliers: estimate.inliers, estimate };
}

/**
 * Makes a solver of a method that starts from F. The method may return an F of its own, and inliers too
 * if it is handed every match.
 */
export function fromFundamental(
  method: (problem: SolverProblem) => Solution,
  handed: 'inliers' | 'all matches' = 'inliers',
): Solver {
  return (problem, geometry) => {
    const { F, inliers, estimate } = geometry();
    const failure = { message: estimate?.message ?? '', cameras: null, iterations: 0, inliers };
    if (!F) return { status: 'no-fundamental', ...failure };
    if (estimate?.status === 'pure-rotation')
      return { status: 'degenerate', ...failure, F, warning: estimate.message };
    if (estimate && hasRankBelowTwo(F, problem.priors)) {
      return { status: 'no-fundamental', ...failure, message: 'The matches fit only a matrix of rank one.' };
    }

    const { matches = [] } = problem;
    const handedMatches = handed === 'inliers' ? inliers && pick(matches, inliers) : matches;
    const result: Solution = method({ ...problem, F, matches: handedMatches });
    result.F ??= F;
    if (inliers) result.inliers ??= inliers;
    if (estimate && estimate.status !== 'ok') result.warning = estimate.message;
    if (result.cameras && result.inliers?.length) {
      result.pose = recoverPose(result.F, result.cameras, pick(matches, result.inliers));
    }
    return result;
  };
}
