import { DEFAULT_LOG_FOCAL_SIGMA } from '../model/lens-prior.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';
import { widthsFor, type Weights, type Widths } from './types.ts';

export type WeightSetup = {
  priors: Pair<Camera>;
  /** How good the priors are, as standard deviations. */
  priorWidths: Widths | Pair<Widths>;
  /** Of the matches, in pixels. Default 1. */
  noise?: number;
  sharedCamera?: boolean;
};

/**
 * Noise in F acts like an error of the principal points, which grows with the square of f over the half-diagonal.
 * One shared point has half as many ways to take it up, and must go much further. Both factors were fitted to
 * simulated handheld pairs of 100 to 200 matches.
 */
const NOISE_GAIN = { two: 1.75, shared: 24 };
/** A wider prior says no less, and its weight would underflow. */
const MAX_LOG_FOCAL = 10;
/** Of the longer side. */
const DEFAULT_PRINCIPAL_POINT_SHARE = 0.01;

/** A principal point is near the centre, and so tells the image's size. One at the origin gets a usual image. */
const halfSize = ({ f, cx, cy }: Camera): Pair<number> => (cx > 0 && cy > 0 ? [cx, cy] : [0.6 * f, 0.45 * f]);

/** Pixels: how far f may be from its prior, and the principal point on each axis, alone and with the error of F. */
export function ruleSigmas(setup: WeightSetup): Pair<{ focal: number; centre: number; shift: number }> {
  const { noise = 1, sharedCamera } = setup;
  const priors = mapPair(setup.priors, (own) => (sharedCamera ? setup.priors[0] : own));
  const [first, second] = priors.map((prior) => prior.f / Math.hypot(...halfSize(prior)));
  const fromNoise = NOISE_GAIN[sharedCamera ? 'shared' : 'two'] * first * second * noise;
  return mapPair(priors, (prior, k) => {
    const { logFocal = DEFAULT_LOG_FOCAL_SIGMA, principalPoint } = widthsFor(setup, k);
    const centre = principalPoint ?? DEFAULT_PRINCIPAL_POINT_SHARE * 2 * Math.max(...halfSize(prior));
    return {
      focal: prior.f * Math.expm1(Math.min(logFocal, MAX_LOG_FOCAL)),
      centre,
      shift: Math.hypot(centre, fromNoise),
    };
  });
}

/** The cost is minus twice the log of Gaussian priors if each weight is 1/σ². Camera 1's centre gets a weight of one. */
export function ruleWeights(setup: WeightSetup): Pair<Weights> {
  const sigmas = ruleSigmas(setup);
  const unit = sigmas[0].shift;
  return mapPair(sigmas, ({ focal, shift }) => ({
    focal: (unit / focal) ** 2,
    principalPoint: (unit / shift) ** 2,
  }));
}
