import { screenMatches } from '../calibration/screening.ts';
import { DEFAULT_THRESHOLD, estimateFundamental } from '../fundamental/estimate.ts';
import type { FundamentalStatus } from '../fundamental/types.ts';
import { pack, type Points } from '../geometry/points.ts';
import { sampsonError } from '../geometry/sampson.ts';
import { MIN_MATCHES } from '../limits.ts';
import { deriveSeed } from '../math/random.ts';
import { evenSample, median } from '../math/statistics.ts';
import { mapPair, pick, type Pair, type ViewPair } from '../types.ts';
import type { Cause } from '../verdict.ts';
import type { Setup } from './setup.ts';

/** One pair of views, with what its two-view geometry says. */
export type Edge = {
  views: Pair<number>;
  /** The matches that passed screening, from the prior principal points, and their places among those given. */
  points: Points;
  places: number[];
  /** Indices into `points`. None if no F fits. */
  inliers: number[];
  status: FundamentalStatus;
  planeShare?: number;
  /** Pixels: the median Sampson error of the inliers. */
  typicalError: number;
  causes: Cause[];
};

/** The threshold of F is at least this share of the image's radius. */
const THRESHOLD_SHARE = 0.002;
/** A pair that needs more is found again later, from the poses that the other pairs give. */
const MAX_SAMPLES = 1500;

export function verifyPair(
  { views, matches }: ViewPair,
  index: number,
  { origins, lensOf, radii, seed }: Setup,
): Edge {
  const { kept, causes } =
    matches.length >= MIN_MATCHES ? screenMatches(matches) : { kept: null, causes: [] };
  const places = kept ?? [...matches.keys()];
  const screened = pick(matches, places);
  const priors = mapPair(views, (view) => origins[view]);
  const edge = {
    views,
    places,
    causes,
    points: pack(
      screened,
      mapPair(priors, (prior) => ({ ...prior, f: 1 })),
    ),
  };
  if (screened.length < MIN_MATCHES)
    return { ...edge, inliers: [], status: 'too-few-inliers', typicalError: 0 };
  const threshold = Math.max(DEFAULT_THRESHOLD, THRESHOLD_SHARE * radii[lensOf[views[0]]]);
  const { F, inliers, status, planeShare } = estimateFundamental(screened, {
    threshold,
    priors,
    maxIterations: MAX_SAMPLES,
    seed: deriveSeed(seed, index),
  });
  const errors = F ? evenSample(inliers, 200).map((inlier) => sampsonError(F, screened[inlier])) : [0];
  return { ...edge, inliers, status, planeShare, typicalError: median(errors) };
}
