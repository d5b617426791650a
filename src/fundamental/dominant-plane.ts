import { apply, cross } from '../math/matrix3.ts';
import { rowsOf, type RowMajor3 } from '../math/row-major3.ts';
import {
  homographyEstimator,
  PLANE_THRESHOLD_FACTOR,
  refitHomography,
  squaredPlaneErrors,
} from './homography.ts';
import { pointAt, select, subsample, type Points } from '../geometry/points.ts';
import { squaredSampsons } from '../geometry/sampson.ts';
import { typicalError } from '../math/statistics.ts';
import { ransac, score, type Estimator } from '../optim/ransac.ts';

/** The homography that explains most of some matches, and the share of them that it explains. */
export type Plane = { H: RowMajor3; share: number };

/** From this share on, seven-point samples are likely to be degenerate. */
const DOMINANT_SHARE = 0.5;
/** Enough to find a plane with 65% of the matches 49 times in 50. */
const PLANE_SAMPLES = 20;
const PLANE_MATCHES = 100;
/** A sample from a dominant plane has at least this share of the matches as its support, before it is optimised. */
const MIN_SAMPLE_SUPPORT = 0.22;
/** In thresholds: with less parallax, a match says little about the epipole. */
const MIN_PARALLAX = 2;
/** A threshold that follows the noise, in median errors: 3.4σ if it is Gaussian. */
export const MEDIANS_PER_TIGHT_THRESHOLD = 5;
/** Of the median errors of H and F. */
const PARALLAX_RATIO = 3;
/** Without parallax the epipole is free to fit two wrong matches, and a few more fit it by chance. */
const FREE_STRAYS = 4;
const STRAYS_PER_OUTLIER = 0.08;

export function dominantPlane(inliers: Points, threshold: number, seed: number): Plane | null {
  const some = subsample(inliers, PLANE_MATCHES);
  // Four noisy matches miss the rest of their plane by a few times the noise.
  const lenient = 2 * PLANE_THRESHOLD_FACTOR * threshold;
  const minSupport = (MIN_SAMPLE_SUPPORT * some.length) / 4;
  const { best } = ransac(homographyEstimator(some, lenient), {
    threshold: lenient,
    maxIterations: PLANE_SAMPLES,
    seed,
    minSupport,
  });
  const plane = best && planeAmong(best.model, some, threshold);
  return plane && plane.share >= DOMINANT_SHARE ? plane : null;
}

/** The plane near `start`, fitted to these matches. */
export function planeAmong(start: RowMajor3, inliers: Points, threshold: number): Plane {
  const reach = PLANE_THRESHOLD_FACTOR * threshold;
  const H = refitHomography(start, inliers, reach);
  return {
    H,
    share: score(homographyEstimator(inliers, reach), H, reach).inlierCount / (inliers.length / 4),
  };
}

export function offPlane(H: RowMajor3, points: Points, threshold: number): Points {
  const indices: number[] = [];
  const reach = MIN_PARALLAX * threshold;
  const squares = errorsOf(squaredPlaneErrors, H, points);
  for (let index = 0; index < squares.length; index++)
    if (squares[index] > reach * reach) indices.push(index);
  return select(points, indices);
}

const errorsOf = (kernel: typeof squaredSampsons, model: RowMajor3, points: Points): Float64Array =>
  kernel(model, points, new Float64Array(points.length / 4));

/**
 * Plane and parallax, as in DEGENSAC (Chum et al., CVPR 2005). Every F = [e₂]ₓ H fits the plane, so only
 * the matches off it are sampled and scored, and two of them fix the epipole.
 */
export function parallaxEstimator(H: RowMajor3, strays: Points): Estimator<RowMajor3> {
  const rows = rowsOf(H);
  // The parallax of a match runs along a line through the epipole.
  const lineOf = (index: number) =>
    cross(apply(rows, pointAt(strays, 4 * index)), pointAt(strays, 4 * index + 2));
  return {
    count: strays.length / 4,
    sampleSize: 2,
    solve(sample) {
      const e = cross(lineOf(sample[0]), lineOf(sample[1]));
      const F = H.slice() as RowMajor3;
      for (let j = 0; j < 3; j++) {
        F[j] = e[1] * H[6 + j] - e[2] * H[3 + j];
        F[3 + j] = e[2] * H[j] - e[0] * H[6 + j];
        F[6 + j] = e[0] * H[3 + j] - e[1] * H[j];
      }
      return [F];
    },
    squaredErrors: (F, squares, first, stride, length) =>
      squaredSampsons(F, strays, squares, first, stride, length),
  };
}

/** The median error of F, allowing for the seven parameters with which it hides the noise of a few matches. */
function noiseOf(F: RowMajor3, inliers: Points, threshold: number): number {
  const hidden = 1 + 14 / Math.max(inliers.length / 4 - 7, 1);
  return hidden * typicalError(errorsOf(squaredSampsons, F, inliers)) + 1e-3 * threshold;
}

/**
 * Whether most inliers stray from the plane H by more than their noise. On a true plane, the median errors of
 * H and F are in the ratio 1.75, that of χ with two degrees of freedom and with one.
 */
export function showsRelief(H: RowMajor3, F: RowMajor3, inliers: Points, threshold: number): boolean {
  return (
    typicalError(errorsOf(squaredPlaneErrors, H, inliers)) > PARALLAX_RATIO * noiseOf(F, inliers, threshold)
  );
}

/** Whether there is relief, or far more inliers off the plane than chance explains. */
export function showsParallax(
  H: RowMajor3,
  F: RowMajor3,
  inliers: Points,
  outlierCount: number,
  threshold: number,
): boolean {
  const tight = Math.min(threshold, MEDIANS_PER_TIGHT_THRESHOLD * noiseOf(F, inliers, threshold));
  const strays = offPlane(H, inliers, tight).length / 4;
  return strays > FREE_STRAYS + STRAYS_PER_OUTLIER * outlierCount || showsRelief(H, F, inliers, threshold);
}
