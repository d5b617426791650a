import { DEFAULT_THRESHOLD, estimateFundamental, SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import { passesNfaTest } from '../../fundamental/significance.ts';
import type { FundamentalEstimate } from '../../fundamental/types.ts';
import { normalisationOf, pack, subsample, toNormalised } from '../../geometry/points.ts';
import { inliersWithin } from '../../geometry/sampson.ts';
import { evenSample } from '../../math/statistics.ts';
import type { Matrix3, Pair } from '../../types.ts';
import type { TwoViewProblem } from '../types.ts';
import { minimise } from './fit.ts';
import { findModes } from './modes.ts';
import { cheapest, evaluate, type Fit, type Objective } from './objective.ts';
import type { RefinedOptions } from './options.ts';
import { flattenPlane } from './planarity.ts';
import { sweep } from './sweep.ts';

/** For matches too noisy to show a consensus at the default threshold. */
const WIDE_THRESHOLD = 10 * DEFAULT_THRESHOLD;
/** Gaussian errors do average away, so their sweep sees up to this many matches. */
const MAX_SWEPT_MATCHES = 5000;
/** The rise of the cost at which a sweep ends. Real photos go further, since their cost is tempered afterwards. */
const MAX_RISE = { gaussian: 5, real: 12 };

/** How well each focal length explains the matches. A planar scene has no sweeps, since all do equally well. */
export type Profile = {
  estimate: FundamentalEstimate;
  objective: Objective;
  best: Fit;
  sweeps: Pair<Fit[]> | null;
};

function isSignificant(F: Matrix3, { matches = [], threshold = DEFAULT_THRESHOLD }: TwoViewProblem): boolean {
  const sample = evenSample(matches, SEARCH_MATCHES);
  const normalisation = normalisationOf(sample);
  const inliers = inliersWithin(F, sample, threshold);
  return passesNfaTest(
    toNormalised(F, normalisation),
    pack(sample, normalisation),
    inliers,
    threshold / normalisation[0].f,
    1,
  );
}

/** The estimate of F, which also names any degeneracy, and the matrices from which to start. */
function findStarts(problem: TwoViewProblem): { estimate: FundamentalEstimate; starts: Matrix3[] } {
  const { matches = [], priors, threshold, seed, F } = problem;
  let estimate = estimateFundamental(matches, { priors, threshold, seed });
  if (estimate.status === 'too-few-inliers' && threshold === undefined) {
    const wide = estimateFundamental(matches, { priors, threshold: WIDE_THRESHOLD, seed });
    if (wide.F) estimate = wide;
  }
  const starts = estimate.F ? [estimate.F] : [];
  // A given F can stand in for a search that failed, but not for matches that fix nothing.
  if (F && (estimate.F || estimate.status === 'too-few-inliers') && isSignificant(F, problem)) starts.push(F);
  return { estimate, starts };
}

/** Only the failed estimate of F, if there is none to start from. */
export function profileOf(
  problem: TwoViewProblem,
  options: RefinedOptions,
): Profile | Pick<Profile, 'estimate'> {
  const { matches = [], seed = 0 } = problem;
  const { estimate, starts } = findStarts(problem);
  if (starts.length === 0) return { estimate };
  const { fits, objective } = findModes(problem, starts, estimate.status === 'planar', options);
  const real = objective.errors === 'photo';
  // A rotation is a homography too, but one that does fix the focal lengths.
  const plane = estimate.status === 'pure-rotation' ? null : flattenPlane(fits[0], objective, seed);
  if (plane === 'planar') return { estimate, objective, best: fits[0], sweeps: null };
  // No real surface is an exact plane, and its relief is evidence.
  const flattened = real ? null : plane;

  const points = flattened ?? (real ? objective.points : subsample(pack(matches), MAX_SWEPT_MATCHES));
  // The walls that cheirality puts up are not Gaussian, and cut the truth off in forward motion. Real photos need them.
  const swept = { ...objective, points, cheirality: real, ...(flattened && { trackedMatches: Infinity }) };
  const seeds = fits.map((fit) => (flattened ? minimise(fit, swept) : evaluate(fit, swept)));
  const maxRise = MAX_RISE[real ? 'real' : 'gaussian'];
  const first = sweep([minimise(cheapest(seeds), swept), ...seeds], 0, swept, maxRise);
  const second = swept.sharedCamera ? first : sweep([...first, ...seeds], 1, swept, maxRise);
  return { estimate, objective: swept, best: cheapest([...first, ...second]), sweeps: [first, second] };
}
