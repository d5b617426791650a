import { significant } from '../../format-number.ts';
import { solvePositiveDefinite } from '../../math/cholesky.ts';
import type { Camera, Distortion, ImageSize } from '../../types.ts';
import { range } from '../read/tables/grid.ts';

/**
 * The lens model of OpenCV and COLMAP, which runs the other way from ours: a ray at radius r, in units of f,
 * is seen at r (1 + n₁ r² + n₂ r⁴ + n₃ r⁶) / (1 + d₁ r² + d₂ r⁴ + d₃ r⁶).
 */
export type RadialModel = {
  numerator: number[];
  denominator: number[];
  /** Pixels: the furthest that an undistorted point lies from where our model puts it. */
  error: number;
  /** Pixels from the principal point, if the model could not be fitted out to the corners. */
  reach?: number;
};
/** How many coefficients the numerator and the denominator have. */
export type Degrees = readonly [numerator: number, denominator: number];

export const RATIONAL: Degrees[] = [
  [1, 1],
  [2, 2],
  [3, 3],
];

/** Pixels. */
const TOLERANCE = 0.25;
const SAMPLES = 200;
const REWEIGHTINGS = 3;
/** tan 80°: an undistorted image has no end as its rays near 90°. */
const MAX_RAY_RADIUS = 5.67;
/** At k r² = 1 a pincushion lens folds back. */
const MAX_PINCUSHION = 0.5;

/** `stretch` is d(ray) / d(seen), by which undistorting magnifies an error. */
type Sample = { seen: number; ray: number; stretch: number };

const polynomial = (coefficients: number[], square: number): number =>
  1 + square * coefficients.reduceRight((sum, coefficient) => coefficient + square * sum, 0);

/** Linear least squares on seen · D − ray · N, divided by the last D so that it nears the true error. */
function fit(samples: Sample[], [numeratorSize, denominatorSize]: Degrees): Omit<RadialModel, 'reach'> {
  const size = numeratorSize + denominatorSize;
  // Powers of r² over its largest value keep the equations well conditioned.
  const unit = samples[samples.length - 1].ray ** 2;
  let [numerator, denominator] = [numeratorSize, denominatorSize].map((count) =>
    Array<number>(count).fill(0),
  );
  for (let pass = 0; size > 0 && pass < REWEIGHTINGS; pass++) {
    const rows = samples.map(({ seen, ray, stretch }) => {
      const weight = Math.max(1, stretch) / polynomial(denominator, ray ** 2);
      const terms = (count: number, factor: number) =>
        range(count).map((power) => weight * factor * (ray ** 2 / unit) ** (power + 1));
      return [...terms(numeratorSize, ray), ...terms(denominatorSize, -seen), weight * (seen - ray)];
    });
    const product = (i: number, j: number) => rows.reduce((sum, row) => sum + row[i] * row[j], 0);
    const solution = solvePositiveDefinite(
      range(size).flatMap((i) => range(size).map((j) => product(i, j))),
      range(size).map((i) => product(i, size)),
    );
    if (!solution) break;
    [numerator, denominator] = [solution.slice(0, numeratorSize), solution.slice(numeratorSize)].map((part) =>
      part.map((coefficient, power) => coefficient / unit ** (power + 1)),
    );
  }
  const errors = samples.map(({ seen, ray, stretch }) => {
    const divisor = polynomial(denominator, ray ** 2);
    const miss = (ray * polynomial(numerator, ray ** 2)) / divisor - seen;
    return divisor > 0 ? Math.abs(miss) * Math.max(1, stretch) : Infinity;
  });
  return { numerator, denominator, error: Math.max(...errors) };
}

/**
 * The first of `forms` that follows our model over the whole image to a quarter of a pixel, else the closest.
 * A fisheye's polynomial is in the angle of the ray.
 */
export function fitRadialModel(
  { width, height }: ImageSize,
  { f, cx, cy }: Camera,
  distortion: Distortion | null | undefined,
  forms: readonly Degrees[],
  isFisheye = false,
): RadialModel {
  const k = distortion?.k ?? 0;
  const corner = Math.hypot(Math.max(cx, width - cx), Math.max(cy, height - cy)) / f;
  const widest =
    k > 0
      ? Math.sqrt(MAX_PINCUSHION / k)
      : (2 * MAX_RAY_RADIUS) / (1 + Math.sqrt(1 - 4 * k * MAX_RAY_RADIUS ** 2));
  const radius = k === 0 ? corner : Math.min(corner, widest);
  const samples = range(SAMPLES).map((step) => {
    // Denser towards the edge, where least squares would otherwise leave its largest error.
    const seen = radius * Math.sin(((step + 1) * Math.PI) / (2 * SAMPLES));
    const divisor = 1 + k * seen ** 2;
    const ray = seen / divisor;
    return { seen, ray: isFisheye ? Math.atan(ray) : ray, stretch: (2 - divisor) / divisor ** 2 };
  });
  const fits = forms.map((form) => fit(samples, form)).map((model) => ({ ...model, error: f * model.error }));
  const best = fits.find(({ error }) => error <= TOLERANCE) ?? fits.toSorted((a, b) => a.error - b.error)[0];
  return radius < corner ? { ...best, reach: f * radius } : best;
}

/** k₁, k₂, p₁, p₂, k₃ and, for a rational model, k₄ to k₆: the order of OpenCV and of COLMAP's FULL_OPENCV. */
export function openCvCoefficients({ numerator, denominator }: RadialModel): number[] {
  const [k1 = 0, k2 = 0, k3 = 0] = numerator;
  const [k4 = 0, k5 = 0, k6 = 0] = denominator;
  return [k1, k2, 0, 0, k3, ...(denominator.length > 0 ? [k4, k5, k6] : [])];
}

/** For a comment; nothing if there is no distortion. */
export function describeFit(subject: string, { numerator, error, reach }: RadialModel): string[] {
  if (numerator.length === 0 && error <= TOLERANCE) return [];
  const extent = reach ? `up to ${Math.floor(reach)} px from the principal point` : 'over the whole image';
  return [`${subject} follows the estimated distortion to ${significant(error, 2)} px ${extent}.`];
}
