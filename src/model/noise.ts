/**
 * 'ideal' matches follow the camera model with Gaussian noise, as in a simulation, and are taken at face value.
 * A 'photo' has heavy tails, and breaks the model in ways that more matches do not average away.
 */
export type ErrorModel = 'photo' | 'ideal';

/** Student's t. The degrees of freedom are one less than a power of two, so the density needs only squarings. */
type Tail = {
  freedom: number;
  peak: number;
  /** Pixels. Exact matches count as this noisy, so that the prior is not lost in round-off. No photo is as good as that. */
  minScale: number;
};

/** Sampson errors as a mixture: Student's t for the right matches, a uniform density for the wrong ones. */
export type Noise = {
  /** Pixels. */
  scale: number;
  tail: Tail;
  inlierShare: number;
  /** Pixels: the width of the uniform density. */
  range: number;
  /** What a pixel is at the size of these images. */
  pixel: number;
};

const GAUSSIAN: Tail = { freedom: 63, peak: 0.397362, minScale: 0.005 };
const HEAVY: Tail = { freedom: 3, peak: 0.367553, minScale: 0.05 };
/** Wrong matches spread over the image, or over this many scales if that is less: many are near misses. */
const OUTLIER_RANGE_IN_SCALES = 300;
export const FITTED_PARAMETERS = 7;

export function initialNoise(scale: number, range: number, pixel = 1): Noise {
  return { scale, tail: HEAVY, inlierShare: 0.5, range, pixel };
}

/** The density of a right match at zero error. */
const peakDensity = ({ scale, tail, inlierShare }: Noise): number => (inlierShare * tail.peak) / scale;

/** The density of wrong matches, as a share of the peak. */
const floorOf = (noise: Noise): number => (1 - noise.inlierShare) / noise.range / peakDensity(noise);

/** The same noise, with wrong matches at this share of the peak density. */
export function withOutlierDensity(noise: Noise, share: number): Noise {
  return { ...noise, range: (noise.range * floorOf(noise)) / share };
}

/** How many times the density of right matches falls from its peak, for base = 1 + r² / (ν σ²). */
function falloff(base: number, freedom: number): number {
  let power = base * base;
  for (let exponent = 4; exponent <= freedom; exponent *= 2) power *= power;
  return power;
}

/** For each match: the probability that it is right, and its weight in reweighted least squares. */
export function weigh(
  noise: Noise,
  squares: Float64Array,
): { probabilities: Float64Array; weights: Float64Array } {
  const { freedom } = noise.tail;
  const inverse = 1 / (freedom * noise.scale ** 2);
  const floor = floorOf(noise);
  const probabilities = new Float64Array(squares.length);
  const weights = new Float64Array(squares.length);
  for (let k = 0; k < squares.length; k++) {
    const base = 1 + squares[k] * inverse;
    const probability = 1 / (1 + floor * falloff(base, freedom));
    if (!(probability > 1e-3)) continue;
    probabilities[k] = probability;
    weights[k] = (probability * (freedom + 1) * inverse) / base;
  }
  return { probabilities, weights };
}

/** Measured from that of errors that are all zero. Each match counts by its `importance`, which is at most one. */
export function negativeLogLikelihood(
  noise: Noise,
  squares: Float64Array,
  importance?: Float64Array,
): number {
  const { freedom } = noise.tail;
  const inverse = 1 / (freedom * noise.scale ** 2);
  const floor = floorOf(noise);
  const normaliser = 1 / (1 + floor);
  let sum = 0;
  let product = 1;
  for (let k = 0; k < squares.length; k++) {
    const value = ((1 / falloff(1 + squares[k] * inverse, freedom) || 0) + floor) * normaliser;
    if (importance && importance[k] < 1) sum -= importance[k] * Math.log(value);
    else product *= value;
    // A logarithm costs more than the error does, so one serves many matches.
    if (product > 1e-200) continue;
    sum -= Math.log(product);
    product = 1;
  }
  return sum - Math.log(product);
}

/** One step of expectation–maximisation. */
function reestimate(noise: Noise, squares: Float64Array): Noise {
  const { probabilities, weights } = weigh(noise, squares);
  let inliers = 0;
  let sum = 0;
  for (let k = 0; k < squares.length; k++) {
    inliers += probabilities[k];
    if (weights[k] > 0) sum += weights[k] * squares[k];
  }
  const freedom = Math.max(inliers - FITTED_PARAMETERS, 0);
  // A few matches can be fitted exactly whatever their noise, so they are helped by a guess of one pixel.
  const guessed = 2 * Math.exp(-freedom / 5);
  const variance = (sum * noise.scale ** 2 + guessed * noise.pixel ** 2) / (freedom + guessed);
  const scale = Math.max(Math.sqrt(variance), noise.tail.minScale * noise.pixel);
  return { ...noise, scale, inlierShare: (inliers + 0.5) / (squares.length + 1) };
}

function fitWithTail(start: Noise, tail: Tail, squares: Float64Array): Noise {
  let noise = { ...start, tail };
  for (let step = 0; step < 30; step++) {
    const previous = noise.scale;
    noise = reestimate(noise, squares);
    if (Math.abs(noise.scale / previous - 1) < 0.005) break;
  }
  return noise;
}

/** The scale and the inlier share that explain these errors best. This is what replaces a threshold. */
export function fitNoise(start: Noise, squares: Float64Array, imageSize: number, errors: ErrorModel): Noise {
  const range = Math.min(imageSize, OUTLIER_RANGE_IN_SCALES * start.scale);
  // Heavy tails find the scale from further off.
  const heavy = fitWithTail({ ...start, range }, HEAVY, squares);
  return errors === 'photo' ? heavy : fitWithTail(heavy, GAUSSIAN, squares);
}

/** Ascending indices of the matches that are more likely right than wrong. */
export function inliersAmong(squares: Float64Array, noise: Noise): number[] {
  const { probabilities } = weigh(noise, squares);
  const inliers: number[] = [];
  for (let index = 0; index < squares.length; index++) if (probabilities[index] > 0.5) inliers.push(index);
  return inliers;
}
