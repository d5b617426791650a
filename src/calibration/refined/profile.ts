import { DEFAULT_THRESHOLD, estimateFundamental, SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import { passesNfaTest } from '../../fundamental/significance.ts';
import type { FundamentalEstimate } from '../../fundamental/types.ts';
import { normalisationOf, pack, subsample, toNormalised } from '../../geometry/points.ts';
import { inliersWithin, sampsonError } from '../../geometry/sampson.ts';
import { evenSample, median } from '../../math/statistics.ts';
import type { Match, Matrix3, Pair } from '../../types.ts';
import type { TwoViewProblem } from '../types.ts';
import { minimise } from './fit.ts';
import { PLANAR } from './message.ts';
import { findModes } from './modes.ts';
import { cheapest, evaluate, pixelFor, type Fit, type Objective } from './objective.ts';
import type { RefinedOptions } from './options.ts';
import { flattenPlane } from './planarity.ts';
import { sweep } from './sweep.ts';

/** Factors on the threshold of F: for matches whose noise fills it, and for those too noisy to show a consensus at all. */
const WIDER = { crowded: 3, hopeless: 10 };
/** The noise fills a threshold if the median error of the inliers is above this share of it. */
const CROWDED = 0.25;
/** Gaussian errors do average away, so their sweep sees up to this many matches. */
const MAX_SWEPT_MATCHES = 5000;

/** How well each focal length explains the matches. A planar scene has no sweeps, since all do equally well. */
export type Profile = {
  estimate: FundamentalEstimate;
  objective: Objective;
  best: Fit;
  sweeps: Pair<Fit[]> | null;
  /** A nearly planar scene whose best fit leans on distortion. */
  isBentPlane?: boolean;
};

function isSignificant(F: Matrix3, matches: Match[], threshold: number): boolean {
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
function findStarts(
  problem: TwoViewProblem,
  pixel: number,
): { estimate: FundamentalEstimate; starts: Matrix3[] } {
  const { matches = [], priors, threshold = DEFAULT_THRESHOLD * pixel, seed, F } = problem;
  let estimate = estimateFundamental(matches, { priors, threshold, seed });
  const { F: first, inliers, status } = estimate;
  const isCrowded =
    first &&
    median(evenSample(inliers, 50).map((index) => sampsonError(first, matches[index]))) > CROWDED * threshold;
  if ((isCrowded || status === 'too-few-inliers') && problem.threshold === undefined) {
    const wide = estimateFundamental(matches, {
      priors,
      threshold: threshold * WIDER[isCrowded ? 'crowded' : 'hopeless'],
      seed,
    });
    if (wide.F) estimate = wide;
  }
  const starts = estimate.F ? [estimate.F] : [];
  // A given F can stand in for a search that failed, but not for matches that fix nothing.
  if (F && (estimate.F || estimate.status === 'too-few-inliers') && isSignificant(F, matches, threshold))
    starts.push(F);
  return { estimate, starts };
}

/** Only the failed estimate of F, if there is none to start from. */
export function computeProfile(
  problem: TwoViewProblem,
  options: RefinedOptions,
): Profile | Pick<Profile, 'estimate'> {
  const { matches = [], seed = 0 } = problem;
  const { estimate, starts } = findStarts(problem, pixelFor(problem, options));
  if (starts.length === 0) return { estimate };
  const { fits, objective } = findModes(problem, starts, estimate.status === 'planar', options);
  const real = objective.errors === 'photo';
  // A rotation is a homography too, but one that does fix the focal lengths.
  const plane = estimate.status === 'pure-rotation' ? null : flattenPlane(fits[0], objective, seed);
  if (plane === 'planar')
    return {
      estimate: { ...estimate, status: 'planar', message: PLANAR },
      objective,
      best: fits[0],
      sweeps: null,
    };
  // No real surface is an exact plane, and its relief is evidence.
  const flattened = real ? null : plane;

  const points = flattened ?? (real ? objective.points : subsample(pack(matches), MAX_SWEPT_MATCHES));
  // The walls that cheirality puts up are not Gaussian, and cut the truth off in forward motion. Real photos need them.
  const swept = { ...objective, points, cheirality: real, ...(flattened && { trackedMatches: Infinity }) };
  const seeds = fits.map((fit) => (flattened ? minimise(fit, swept) : evaluate(fit, swept)));
  const first = sweep([minimise(cheapest(seeds), swept), ...seeds], 0, swept);
  const second = swept.sharedCamera ? first : sweep([...first, ...seeds], 1, swept);
  const best = cheapest([...first, ...second]);
  const isBent = best.lenses.some(
    ({ kappa }, k) => Math.abs(kappa) * swept.radii[k] ** 2 > options.flatGround.minDistortion,
  );
  const isBentPlane = real && isBent && estimate.status === 'planar';
  return { estimate, objective: swept, best, sweeps: [first, second], isBentPlane };
}
