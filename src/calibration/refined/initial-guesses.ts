import { DEFAULT_THRESHOLD, estimateFundamental } from '../../fundamental/estimate.ts';
import type { RowMajor3 } from '../../math/row-major3.ts';
import { toNormalised, type Normalisation, type Points } from '../../geometry/points.ts';

import { sampsonInliers } from '../../fundamental/search.ts';
import { passesNfaTest } from '../../fundamental/significance.ts';
import type { FundamentalEstimate } from '../../fundamental/types.ts';
import type { TwoViewProblem } from '../types.ts';

/** For matches too noisy to show a consensus at the default threshold. */
const WIDE_THRESHOLD = 10 * DEFAULT_THRESHOLD;

/** The estimate of F, which also names any degeneracy, and the matrices from which to start. */
export function findStarts(
  problem: TwoViewProblem,
  points: Points,
  normalisation: Normalisation,
): { estimate: FundamentalEstimate; starts: RowMajor3[] } {
  const { matches = [], priors, threshold, seed } = problem;
  let estimate = estimateFundamental(matches, { priors, threshold, seed });
  if (estimate.status === 'too-few-inliers' && threshold === undefined) {
    const wide = estimateFundamental(matches, { priors, threshold: WIDE_THRESHOLD, seed });
    if (wide.F) estimate = wide;
  }
  const starts = estimate.F ? [toNormalised(estimate.F, normalisation)] : [];

  // A given F can stand in for a search that failed, but not for matches that fix nothing.
  if (problem.F && (estimate.F || estimate.status === 'too-few-inliers')) {
    const F = toNormalised(problem.F, normalisation);
    const reach = (threshold ?? DEFAULT_THRESHOLD) / normalisation[0].f;
    const inliers = sampsonInliers(F, points, reach);
    if (passesNfaTest(F, points, inliers, reach, 1)) starts.push(F);
  }
  return { estimate, starts };
}
