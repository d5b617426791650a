import type { Match } from '../types.ts';
import type { Given } from '../unshared.ts';
import { layoutFault } from './degeneracy.ts';
import { planeAmong, showsParallax } from './dominant-plane.ts';
import { normalisationOf, pack, select, subsample, toPixels } from '../geometry/points.ts';
import { evenSample } from '../math/statistics.ts';
import { realFocalTest } from './real-focal.ts';
import { looksLikeRotation } from './pure-rotation.ts';
import { finish, sampsonInliers, search } from './search.ts';
import { passesNfaTest, TOO_FEW_TO_JUDGE } from './significance.ts';
import type { FundamentalEstimate, FundamentalOptions, FundamentalStatus } from './types.ts';
import { validateMatches, validateOptions } from './validate.ts';

export const DEFAULT_THRESHOLD = 3;

/** RANSAC sees at most this many matches; the final refinement sees them all. */
export const SEARCH_MATCHES = 2000;
/** Enough to tell whether they lie on a line or a plane. */
const INSPECTED_INLIERS = 200;
/** The share of the inliers on one homography from which F is in doubt, as in COLMAP. */
const PLANAR_SHARE = 0.8;
/** Among very few matches, seven noisy ones miss the rest by several thresholds. */
const FEW_MATCHES_REACH = 5;

const AMBIGUOUS = 'Seven matches allow up to three fundamental matrices, and this is one of them.';

const FAILURES = {
  repeated: 'The matches are a few points repeated, which cannot fix a fundamental matrix.',
  collinear: 'The matches are collinear in one image, which cannot fix a fundamental matrix.',
  'too-few-inliers':
    'No fundamental matrix fits more matches than chance would. The photos may not overlap, or the threshold may be too tight.',
  'no-real-focal': 'The real-focal check rejected every model: each has an imaginary focal length.',
} satisfies Partial<Record<FundamentalStatus, string>>;

type Counts = Pick<FundamentalEstimate, 'iterations' | 'models' | 'rejectedModels'>;

const NO_SAMPLES: Counts = { iterations: 0, models: 0, rejectedModels: 0 };

function failure(status: keyof typeof FAILURES, counts: Counts): FundamentalEstimate {
  return { status, message: FAILURES[status], F: null, inliers: [], ...counts };
}

/** The fundamental matrix of matches that may hold outliers, by seven-point MAGSAC++. */
export function estimateFundamental(
  matches: Given<Match[]>,
  given: Given<FundamentalOptions> = {},
): FundamentalEstimate {
  validateMatches(matches);
  validateOptions(given);
  const options = given as FundamentalOptions;
  const { realFocalCheck, priors = realFocalCheck } = options;
  const normalisation = normalisationOf(matches);
  const threshold = (options.threshold ?? DEFAULT_THRESHOLD) / normalisation[0].f;
  const all = pack(matches, normalisation);
  const points = subsample(all, SEARCH_MATCHES);
  const fault = layoutFault(points, threshold);
  if (fault) return failure(fault, NO_SAMPLES);

  const accept = realFocalCheck && realFocalTest(realFocalCheck, normalisation);
  const reach = matches.length <= TOO_FEW_TO_JUDGE ? FEW_MATCHES_REACH * threshold : threshold;
  const { F: found, plane: dominant, ...counts } = search(points, { ...options, threshold: reach }, accept);
  if (!found) {
    const allRejected = counts.models > 0 && counts.rejectedModels === counts.models;
    return failure(allRejected ? 'no-real-focal' : 'too-few-inliers', counts);
  }

  const F = finish(found, all, threshold);
  const inliers = sampsonInliers(F, all, threshold);
  const consensus = points === all ? inliers : sampsonInliers(F, points, threshold);
  const agreeing = select(points, evenSample(consensus, INSPECTED_INLIERS));
  const outlierCount = points.length / 4 - consensus.length;
  // Outliers can hide a line or a repeated point from the first look.
  const hiddenFault =
    outlierCount > 0 && consensus.length > TOO_FEW_TO_JUDGE && layoutFault(agreeing, threshold);
  if (hiddenFault) return failure(hiddenFault, counts);
  if (!passesNfaTest(F, points, consensus, threshold, counts.models))
    return failure('too-few-inliers', counts);

  const result = { F: toPixels(F, normalisation), inliers, ...counts };
  const plane = dominant && planeAmong(dominant.H, agreeing, threshold);
  if (!plane || plane.share < PLANAR_SHARE) {
    const message =
      matches.length === 7
        ? AMBIGUOUS
        : `${inliers.length} of ${matches.length} matches fit one fundamental matrix.`;
    return { status: 'ok', message, ...result };
  }
  const turned =
    !showsParallax(plane.H, F, select(points, consensus), outlierCount, threshold) &&
    looksLikeRotation(plane.H, agreeing, threshold, normalisation, priors);
  const share = `${Math.round(100 * plane.share)}% of the right matches`;
  const message = turned
    ? `This looks like a pure rotation: turning on the spot explains ${share}, so they show no depth. One flat surface can look the same.`
    : `The scene is nearly planar: ${share} lie on one flat surface, and that fits any focal length.`;
  return { status: turned ? 'pure-rotation' : 'planar', message, planeShare: plane.share, ...result };
}
