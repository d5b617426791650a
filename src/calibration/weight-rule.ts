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
 * Noise in F acts like an error of the principal points this many times its size. One shared point has half as many
 * ways to take it up, and must go further. Both were chosen on simulated pairs of 100 matches.
 */
const NOISE_GAIN = { two: 3, shared: 16 };
/** Of the longer side, which is twice a central principal point's larger coordinate. */
const DEFAULT_PRINCIPAL_POINT_SHARE = 0.01;

/** Pixels on each axis: how far a principal point may have to move, for its own error and for that of F. */
export function shiftSigma(
  { f, cx, cy }: Camera,
  { principalPoint }: Widths,
  { noise = 1, sharedCamera }: Pick<WeightSetup, 'noise' | 'sharedCamera'>,
): number {
  const side = 2 * Math.max(cx, cy) || f;
  return Math.hypot(
    principalPoint ?? DEFAULT_PRINCIPAL_POINT_SHARE * side,
    NOISE_GAIN[sharedCamera ? 'shared' : 'two'] * noise,
  );
}

/** The cost is minus twice the log of Gaussian priors if each weight is 1/σ². Camera 1's centre gets a weight of one. */
export function ruleWeights(setup: WeightSetup): Pair<Weights> {
  const { priors, sharedCamera } = setup;
  const sigmas = mapPair(priors, (own, k) => {
    const [prior, widths] = [sharedCamera ? priors[0] : own, widthsFor(setup, k)];
    return {
      focal: (widths.logFocal ?? DEFAULT_LOG_FOCAL_SIGMA) * prior.f,
      shift: shiftSigma(prior, widths, setup),
    };
  });
  const unit = sigmas[0].shift;
  return mapPair(sigmas, ({ focal, shift }) => ({
    focal: (unit / focal) ** 2,
    principalPoint: (unit / shift) ** 2,
  }));
}
