import { clamp, typicalError } from '../math/statistics.ts';
import type { RowMajor3 } from '../math/row-major3.ts';
import {
  dominantPlane,
  MEDIANS_PER_TIGHT_THRESHOLD,
  offPlane,
  parallaxEstimator,
  type Plane,
} from './dominant-plane.ts';
import { joined, select, subsample, type Points } from '../geometry/points.ts';
import { squaredSampsons } from '../geometry/sampson.ts';
import { refineFundamental, type RefinementOptions } from './refine.ts';
import {
  inliersOf,
  ransac,
  score,
  type Consensus,
  type Estimator,
  type RansacOptions,
} from '../optim/ransac.ts';
import { isOriented, sevenPoint } from './seven-point.ts';

/** The real-focal check, or any other test of a sampled model. */
export type Accept = (F: RowMajor3) => boolean;

/** Local optimisation sees at most this many matches. */
const OPTIMISED_MATCHES = 150;
const OPTIMISED_STRAYS = 100;
const NOISE_MATCHES = 500;
/** With fewer matches, F fits them too closely to tell their noise. */
const FEW_MATCHES = 20;
/** The width of the last loss in median errors: 9.4σ of Gaussian noise. */
const MEDIANS_PER_FINAL_WIDTH = 14;
const WIDE: RefinementOptions = { maxIterations: 2, minDecrease: 1 };
const ROUGH: RefinementOptions = { maxIterations: 4, minDecrease: 0.5 };
/** The loss grows with the matches. Small scenes, such as those that are dragged, converge fully and so move smoothly. */
const fineFor = (count: number): RefinementOptions => ({
  maxIterations: 25,
  minDecrease: clamp(5e-4 * (count - 100), 1e-3, 1),
});
/** A handful of right matches can be told from chance only among few wrong ones, so those get the longer search. */
const parallaxSamples = (strays: number) => ({
  minIterations: 20,
  maxIterations: Math.round(clamp(200_000 / strays, 300, 2500)),
});
/** Any epipole can be made to fit two matches, so a rival must gain more than that. */
const PARALLAX_MARGIN = 2;
/** An F that fits so many of the matches off the plane has the right epipole. */
const ENOUGH_PARALLAX = { count: 12, share: 0.72 };
const PLANE_NOISE = 0.5;

const noiseSquares = new Float64Array(NOISE_MATCHES);

/** The median error of the inliers, from a sample of them. */
function noiseOf(F: RowMajor3, points: Points, threshold: number): number {
  const count = points.length / 4;
  const stride = Math.ceil(count / NOISE_MATCHES);
  const length = Math.ceil(count / stride);
  return typicalError(
    squaredSampsons(F, points, noiseSquares, 0, stride, length).subarray(0, length),
    threshold,
  );
}

export function sampsonInliers(F: RowMajor3, points: Points, threshold: number): number[] {
  return inliersOf(fundamentalEstimator(points, threshold), F, threshold);
}

/** A wide loss first draws in the matches that a noisy sample just misses. */
function optimiseLocally(F: RowMajor3, points: Points, threshold: number): RowMajor3 {
  return refineFundamental(refineFundamental(F, points, 3 * threshold, WIDE), points, threshold, ROUGH);
}

function fundamentalEstimator(points: Points, threshold: number, accept?: Accept): Estimator<RowMajor3> {
  let some: Points | undefined;
  return {
    count: points.length / 4,
    sampleSize: 7,
    solve: (sample) => sevenPoint(points, sample),
    squaredErrors: (F, squares, first, stride, length) =>
      squaredSampsons(F, points, squares, first, stride, length),
    isPlausible: (F, sample) => isOriented(F, points, sample),
    accept,
    optimise: (F) => optimiseLocally(F, (some ??= subsample(points, OPTIMISED_MATCHES)), threshold),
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
  const strays = offPlane(H, points, threshold);
  const parallax = parallaxEstimator(H, strays);
  const known = score(parallax, F, threshold);
  if (known.inlierCount >= Math.max(ENOUGH_PARALLAX.count, ENOUGH_PARALLAX.share * parallax.count)) return F;
  // An even sample of the matches would miss the few off the plane that fix the epipole.
  const [some, apart] = [subsample(points, OPTIMISED_MATCHES), subsample(strays, OPTIMISED_STRAYS)];
  const mixed = some === points ? points : joined(some, apart);
  const optimise = (start: RowMajor3): RowMajor3 => optimiseLocally(start, mixed, threshold);
  const { best } = ransac(
    { ...parallax, accept, optimise },
    { threshold, seed, minSupport: known.support / 2, ...parallaxSamples(parallax.count) },
  );
  if (!best) return F;
  const [own, rival] = [F, best.model].map((model) => refineFundamental(model, mixed, threshold, ROUGH));
  const gain = (estimator: Estimator<RowMajor3>): number =>
    score(estimator, rival, threshold).support - score(estimator, own, threshold).support;
  const allowance =
    gain(parallax) > PARALLAX_MARGIN ? PLANE_NOISE * Math.sqrt(whole.count - parallax.count) : 0;
  return gain(whole) + allowance > 0 ? rival : F;
}

function sampledInliers(F: RowMajor3, points: Points, threshold: number): Points {
  const some = subsample(points, OPTIMISED_MATCHES);
  return select(some, sampsonInliers(F, some, threshold));
}

export type Search = Omit<Consensus<RowMajor3>, 'best'> & { F: RowMajor3 | null; plane: Plane | null };

/** RANSAC on seven-point samples, and then on plane and parallax if a plane holds most of the inliers. */
export function search(points: Points, options: RansacOptions, accept?: Accept): Search {
  const { threshold, seed = 0 } = options;
  const estimator = fundamentalEstimator(points, threshold, accept);
  const { best, ...counts } = ransac(estimator, options);
  const F = best?.model ?? null;
  const plane = F && dominantPlane(sampledInliers(F, points, threshold), threshold, seed);
  if (!F || !plane) return { F, plane: null, ...counts };

  // Repeated windows give wrong matches that a wrong epipole fits loosely, so here the noise sets the threshold.
  const typical = noiseOf(F, points, threshold);
  const tight = clamp(MEDIANS_PER_TIGHT_THRESHOLD * typical, threshold / 4, threshold);
  return { F: withParallax(F, plane.H, points, tight, seed, accept), plane, ...counts };
}

/**
 * The final refinement, with a loss as wide as the noise calls for. At a threshold of 3σ the MAGSAC++
 * weights would waste much of the data, and at 15σ they would let near misses in.
 */
export function finish(F: RowMajor3, points: Points, threshold: number): RowMajor3 {
  const typical = points.length / 4 < FEW_MATCHES ? Infinity : noiseOf(F, points, threshold);
  return refineFundamental(
    F,
    points,
    clamp(MEDIANS_PER_FINAL_WIDTH * typical, threshold / 2, 2 * threshold),
    fineFor(points.length / 4),
  );
}
