/** Student's t. The degrees of freedom are one less than a power of two, so the density needs only squarings. */
type Tail = { freedom: number; peak: number };

/** Sampson errors as a mixture: Student's t for the right matches, a uniform density for the wrong ones. */
export type Noise = {
  scale: number;
  tail: Tail;
  inlierShare: number;
  /** The width of the uniform density. */
  range: number;
  /** The probability that the tails are heavy, as those of real matches are, and not Gaussian. */
  doubt: number;
};

const GAUSSIAN: Tail = { freedom: 63, peak: 0.397362 };
const HEAVY: Tail = { freedom: 3, peak: 0.367553 };
/** The log of the prior odds on Gaussian noise, which a few large errors should not overturn. */
const GAUSSIAN_LOG_ODDS = 2;

/** Wrong matches spread over the whole frame, or over this many scales if that is less: many are near misses. */
const OUTLIER_RANGE = { frame: 2.5, scales: 300 };
export const FITTED_PARAMETERS = 7;
/** Pixels. Exact matches count as this noisy, so that the prior is not lost in round-off. */
const MIN_SCALE = 0.005;

export function initialNoise(scale: number): Noise {
  return { scale, tail: HEAVY, inlierShare: 0.5, range: OUTLIER_RANGE.frame, doubt: 1 };
}

const outlierDensity = ({ inlierShare, range }: Noise): number => (1 - inlierShare) / range;

function inlierDensity({ scale, tail, inlierShare }: Noise, error: number): number {
  let power = 1 + (error * error) / (tail.freedom * scale * scale);
  for (let exponent = 2; exponent <= tail.freedom; exponent *= 2) power *= power;
  return (inlierShare * tail.peak) / (scale * power);
}

/** The probability that a match with this error is right. */
export function belief(noise: Noise, error: number): number {
  const density = inlierDensity(noise, error);
  return density / (density + outlierDensity(noise));
}

/** The weight of a right match in reweighted least squares. */
export const precision = ({ scale, tail }: Noise, error: number): number =>
  (tail.freedom + 1) / (tail.freedom * scale * scale + error * error);

function logLikelihood(noise: Noise, errors: Float64Array): number {
  const background = outlierDensity(noise);
  let sum = 0;
  for (let k = 0; k < errors.length; k++) sum += Math.log(inlierDensity(noise, errors[k]) + background);
  return sum;
}

/** One step of expectation–maximisation. `pixel` is one pixel in the units of the errors. */
function reestimate(noise: Noise, errors: Float64Array, pixel: number): Noise {
  let inliers = 0;
  let squares = 0;
  for (let k = 0; k < errors.length; k++) {
    const weight = belief(noise, errors[k]);
    inliers += weight;
    if (weight > 0) squares += weight * precision(noise, errors[k]) * errors[k] * errors[k];
  }
  const freedom = Math.max(inliers - FITTED_PARAMETERS, 0);
  // A few matches can be fitted exactly whatever their noise, so they are helped by a guess of one pixel.
  const guessed = 2 * Math.exp(-freedom / 5);
  const variance = (squares * noise.scale ** 2 + guessed * pixel ** 2) / (freedom + guessed);
  const scale = Math.max(Math.sqrt(variance), MIN_SCALE * pixel);
  return { ...noise, scale, inlierShare: (inliers + 0.5) / (errors.length + 1) };
}

function fitWithTail(start: Noise, tail: Tail, errors: Float64Array, pixel: number): Noise {
  let noise = { ...start, tail };
  for (let step = 0; step < 30; step++) {
    const previous = noise.scale;
    noise = reestimate(noise, errors, pixel);
    if (Math.abs(noise.scale / previous - 1) < 0.005) break;
  }
  return noise;
}

/** The scale, tail and inlier share that explain these errors best. This is what replaces a threshold. */
export function fitNoise(start: Noise, errors: Float64Array, pixel: number): Noise {
  const range = Math.min(OUTLIER_RANGE.frame, OUTLIER_RANGE.scales * start.scale);
  const heavy = fitWithTail({ ...start, range }, HEAVY, errors, pixel);
  const gaussian = fitWithTail(heavy, GAUSSIAN, errors, pixel);
  const logOdds = GAUSSIAN_LOG_ODDS + logLikelihood(gaussian, errors) - logLikelihood(heavy, errors);
  return { ...(logOdds > 0 ? gaussian : heavy), doubt: 1 / (1 + Math.exp(logOdds)) };
}

/** Ascending indices of the matches that are more likely right than wrong. */
export function inliersAmong(errors: Float64Array, noise: Noise): number[] {
  const inliers: number[] = [];
  for (let index = 0; index < errors.length; index++) {
    if (belief(noise, errors[index]) > 0.5) inliers.push(index);
  }
  return inliers;
}
