import { bougnouxFraction, type Fraction } from '../../geometry/bougnoux-fraction.ts';
import { nullVector, transpose } from '../../math/matrix3.ts';
import { mapPair, type Matrix3, type Pair } from '../../types.ts';
import { fromFocalSquared } from './closed-form.ts';
import { centredFundamental } from '../kruppa/equations.ts';
import type { Solution, SolverProblem } from '../types.ts';

/** With F at unit norm and pixels in units of the focal priors, a denominator below this is round-off. */
const VANISHING = 1e-12;

const quotient = ({ numerator, denominator }: Fraction): number | null =>
  Math.abs(denominator) > VANISHING ? numerator / denominator : null;

/** The signed f₁² and f₂² of a centred F, in its own units; null where the formula divides by zero. */
export function bougnouxSquares(F: Matrix3): Pair<number | null> {
  const transposed = transpose(F);
  return [
    quotient(bougnouxFraction(F, nullVector(transposed))),
    quotient(bougnouxFraction(transposed, nullVector(F))),
  ];
}

/** Bougnoux (ICCV 1998), at the prior principal points. */
export function bougnoux({ F, priors, sharedCamera }: SolverProblem): Solution {
  const squares = bougnouxSquares(centredFundamental(F, priors, [priors[0].f, priors[1].f]));
  const inPixels = mapPair(squares, (squared, camera) => squared && squared * priors[camera].f ** 2);
  return fromFocalSquared(inPixels, priors, sharedCamera);
}
