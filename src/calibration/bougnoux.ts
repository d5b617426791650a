import { nullVector, transpose } from '../algebra/matrix3.ts';
import { mapPair, type Matrix3, type Pair, type Vector3 } from '../types.ts';
import { fromFocalSquared } from './closed-form.ts';
import { centredFundamental } from './kruppa.ts';
import type { Calibration, SolverProblem } from './types.ts';

export type Fraction = { numerator: number; denominator: number };

/** With F at unit norm and pixels in units of the focal priors, a denominator below this is round-off. */
const VANISHING = 1e-12;

/**
 * f₁² = −(p₂ᵀ [e₂]ₓ Ĩ F p₁)(p₂ᵀ F p₁) / (p₂ᵀ [e₂]ₓ Ĩ F Ĩ Fᵀ p₂), with Ĩ = diag(1, 1, 0) and Fᵀ e₂ = 0,
 * for a centred F: both principal points are p = (0, 0, 1). Fᵀ and e₁ give f₂².
 */
export function bougnouxFraction(F: Matrix3, epipole: Vector3): Fraction {
  // The row vector p₂ᵀ [e₂]ₓ Ĩ F.
  const x = epipole[0] * F[1][0] - epipole[1] * F[0][0];
  const y = epipole[0] * F[1][1] - epipole[1] * F[0][1];
  const z = epipole[0] * F[1][2] - epipole[1] * F[0][2];
  return { numerator: -z * F[2][2], denominator: x * F[2][0] + y * F[2][1] };
}

/** The signed f₁² and f₂² of a centred F, in its own units; null where the formula divides by zero. */
export function bougnouxSquares(F: Matrix3): Pair<number | null> {
  const transposed = transpose(F);
  const fractions: Pair<Fraction> = [
    bougnouxFraction(F, nullVector(transposed)),
    bougnouxFraction(transposed, nullVector(F)),
  ];
  return mapPair(fractions, ({ numerator, denominator }) =>
    Math.abs(denominator) > VANISHING ? numerator / denominator : null,
  );
}

/** Bougnoux (ICCV 1998), at the prior principal points. */
export function bougnoux({ F, priors, sharedCamera }: SolverProblem): Calibration {
  const squares = bougnouxSquares(centredFundamental(F, priors, [priors[0].f, priors[1].f]));
  const inPixels = mapPair(squares, (squared, camera) => squared && squared * priors[camera].f ** 2);
  return fromFocalSquared(inPixels, priors, sharedCamera);
}
