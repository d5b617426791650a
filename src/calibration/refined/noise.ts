/** Sampson errors as a mixture: Student's t for the right matches, a uniform density for the wrong ones. */
export type Noise = { scale: number; tail: Tail; inlierShare: number };

/** Degrees of freedom one less than a power of two, so that the density needs only squarings. */
type Tail = { freedom: number; peak: number };

const GAUSSIAN: Tail = { freedom: 63, peak: 0.397362 };
const TAILS: Tail[] = [GAUSSIAN, { freedom: 7, peak: 0.384991 }, { freedom: 3, peak: 0.367553 }];

/** Wrong matches spread over about this many units of the frame. */
const OUTLIER_RANGE = 2.5;
const FITTED_PARAMETERS = 7;

export const initialNoise = (scale: number, inlierShare: number): Noise => ({
  scale,
  tail: TAILS[1],
  inlierShare,
});

export const outlierDensity = (noise: Noise): number => (1 - noise.inlierShare) / OUTLIER_RANGE;

export function inlierDensity({ scale, tail, inlierShare }: Noise, error: number): number {
  let power = 1 + (error * error) / (tail.freedom * scale * scale);
  for (let exponent = 2; exponent <= tail.freedom; exponent *= 2) power *= power;
  return (inlierShare * tail.peak) / (scale * power);
}

/** The weight of an inlier in reweighted least squares. */
export const precision = ({ scale, tail }: Noise, error: number): number =>
  (tail.freedom + 1) / (tail.freedom * scale * scale + error * error);

export function negativeLogLikelihood(noise: Noise, errors: Float64Array): number {
  const background = outlierDensity(noise);
  let sum = 0;
  for (let k = 0; k < errors.length; k++) sum -= Math.log(inlierDensity(noise, errors[k]) + background);
  return sum;
}

function reestimate(noise: Noise, errors: Float64Array, pixel: number): Noise {
  const background = outlierDensity(noise);
  let inliers = 0;
  let squares = 0;
  for (let k = 0; k < errors.length; k++) {
    const density = inlierDensity(noise, errors[k]);
    const belief = density / (density + background);
    inliers += belief;
    squares += belief * precision(noise, errors[k]) * errors[k] * errors[k];
  }
  const freedom = Math.max(inliers - FITTED_PARAMETERS, 0);
  const assumed = 2 * Math.exp(-freedom / 5);
  const variance = (squares * noise.scale ** 2 + assumed * pixel ** 2) / (freedom + assumed);
  return {
    scale: Math.max(Math.sqrt(variance), 0.005 * pixel),
    tail: noise.tail,
    inlierShare: (inliers + 0.5) / (errors.length + 1),
  };
}

export function fitNoise(start: Noise, errors: Float64Array, pixel: number): Noise {
  let best = start;
  let least = Infinity;
  for (const tail of TAILS) {
    let noise = { ...start, tail };
    for (let step = 0; step < 30; step++) {
      const previous = noise.scale;
      noise = reestimate(noise, errors, pixel);
      if (Math.abs(noise.scale / previous - 1) < 0.005) break;
    }
    const cost = negativeLogLikelihood(noise, errors);
    if (cost < least) [best, least] = [noise, cost];
  }
  return best;
}
