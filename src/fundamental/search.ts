import { clamp } from '../math/statistics.ts';
import type { RowMajor3 } from '../math/row-major3.ts';
import { dominantPlane, MEDIANS_PER_TIGHT_THRESHOLD, parallaxEstimator } from './dominant-plane.ts';
import { select, subsample, type Points } from '../geometry/points.ts';
import { squaredSampson, typicalError } from '../geometry/sampson.ts';
import { refineFundamental, type RefinementOptions } from './refine.ts';
import {
  inliersOf,
  ransac,
  score,
  type Consensus,
  type Estimator,
  type RansacOptions,
} from '../optim/ransac.ts';
import { sevenPoint } from './seven-point.ts';

/** The real-focal check, or any other test of a sampled model. */
export type Accept = (F: RowMajor3) => boolean;

/** Local optimisation sees at most this many matches. */
const OPTIMISED_MATCHES = 500;
/** With fewer matches, F fits them too closely to tell their noise. */
const FEW_MATCHES = 20;
/** The width of the last loss in median errors: 9.4σ of Gaussian noise. */
const MEDIANS_PER_FINAL_WIDTH = 14;
const ROUGH: RefinementOptions = { maxIterations: 4, minDecrease: 0.3 };
const FINE: RefinementOptions = { maxIterations: 25, minDecrease: 1e-3 };
const PARALLAX_SAMPLES = { minIterations: 50, maxIterations: 500 };
/** Any epipole can be made to fit two matches, so a rival must gain more than that. */
const PARALLAX_MARGIN = 2;
const PLANE_NOISE = 0.5;

export function sampsonInliers(F: RowMajor3, points: Points, threshold: number): number[] {
  return inliersOf(fundamentalEstimator(points, threshold), F, threshold);
}

function fundamentalEstimator(points: Points, threshold: number, accept?: Accept): Estimator<RowMajor3> {
  const some = subsample(points, OPTIMISED_MATCHES);
  return {
    count: points.length / 4,
    sampleSize: 7,
    solve: (sample) => sevenPoint(points, sample),
    squaredError: (F, index) => squaredSampson(F, points, index),
    accept,
    // A wide loss first draws in the matches that a noisy sample just misses.
    optimise: (F) =>
      refineFundamental(refineFundamental(F, some, 3 * threshold, ROUGH), some, threshold, ROUGH),
  };
}

/**
 * The better of F and the best matrix that agrees with the plane H. A wrong epipole gains support of the order of √n
 * from the noise of n matches on the plane, so a rival that does better off it may lose that much.
 */
function withParallax(
  F: RowMajor3,
  H: RowMajor3,
  points: Points,
  threshold: number,
  seed: number,
  accept?: Accept,
): RowMajor3 {
  const whole = fundamentalEstimator(points, threshold);
  const offPlane = { ...parallaxEstimator(H, points, threshold), accept, optimise: whole.optimise };
  const { best } = ransac(offPlane, { threshold, seed, ...PARALLAX_SAMPLES });
  if (!best) return F;
  const [own, rival] = [F, best.model].map((model) => refineFundamental(model, points, threshold, ROUGH));
  const gain = (estimator: Estimator<RowMajor3>): number =>
    score(estimator, rival, threshold).support - score(estimator, own, threshold).support;
  const allowance =
    gain(offPlane) > PARALLAX_MARGIN ? PLANE_NOISE * Math.sqrt(whole.count - offPlane.count) : 0;
  return gain(whole) + allowance > 0 ? rival : F;
}

export type Search = Omit<Consensus<RowMajor3>, 'best'> & { F: RowMajor3 | null; hasDominantPlane: boolean };

/** RANSAC on seven-point samples, and then on plane and parallax if a plane holds most of the inliers. */
export function search(points: Points, options: RansacOptions, accept?: Accept): Search {
  const { threshold, seed = 0 } = options;
  const estimator = fundamentalEstimator(points, threshold, accept);
  const { best, ...counts } = ransac(estimator, options);
  const F = best?.model ?? null;
  const plane = F && dominantPlane(select(points, inliersOf(estimator, F, threshold)), threshold, seed);
  if (!F || !plane) return { F, hasDominantPlane: false, ...counts };

  // Repeated windows give wrong matches that a wrong epipole fits loosely, so here the noise sets the threshold.
  const typical = typicalError(squaredSampson, F, points, threshold);
  const tight = clamp(MEDIANS_PER_TIGHT_THRESHOLD * typical, threshold / 4, threshold);
  return { F: withParallax(F, plane.H, points, tight, seed, accept), hasDominantPlane: true, ...counts };
}

/**
 * The final refinement, with a loss as wide as the noise calls for. At a threshold of 3σ the MAGSAC++
 * weights would waste much of the data, and at 15σ they would let near misses in.
 */
export function finish(F: RowMajor3, points: Points, threshold: number): RowMajor3 {
  const typical =
    points.length / 4 < FEW_MATCHES ? Infinity : typicalError(squaredSampson, F, points, threshold);
  return refineFundamental(
    F,
    points,
    clamp(MEDIANS_PER_FINAL_WIDTH * typical, threshold / 2, 2 * threshold),
    FINE,
  );
}
