import { nearestRankTwo, singularValues3 } from '../math/svd3.ts';
import { InputError } from '../errors.ts';
import { fundamentalFromEssential } from '../geometry/epipolar.ts';
import type { Camera, Matrix3, Pair } from '../types.ts';
import { centredFundamental } from './kruppa/equations.ts';

// Ratios of singular values, once pixels are scaled by the focal priors: in pixels every F looks like rank one.
const ROUND_OFF = 1e-12;
/** A heuristic: rounding the entries, or a linear fit with no rank constraint, stays far below this. */
const FULL_RANK = 0.2;

/** The singular values of F that matter: those with the priors as cameras. */
function spectrum(F: Matrix3, priors: Pair<Camera>) {
  const scaled = centredFundamental(F, priors, [priors[0].f, priors[1].f]);
  const [first, second, third] = singularValues3(scaled);
  return { scaled, first, second, third };
}

export function hasRankBelowTwo(F: Matrix3, priors: Pair<Camera>): boolean {
  const { first, second } = spectrum(F, priors);
  return second <= ROUND_OFF * first;
}

/** F itself if its rank is two, the nearest such matrix if it is close, and an `InputError` otherwise. */
export function withRankTwo(F: Matrix3, priors: Pair<Camera>): Matrix3 {
  const { scaled, first, second, third } = spectrum(F, priors);
  if (second <= ROUND_OFF * first)
    throw new InputError('F', 'has rank one, judged in units of the priors; it must have rank two');
  if (third <= ROUND_OFF * first) return F;
  if (third > FULL_RANK * first)
    throw new InputError('F', 'has rank three, judged in units of the priors; it must have rank two');
  return fundamentalFromEssential(nearestRankTwo(scaled), priors);
}
