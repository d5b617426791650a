import { mapPair, type Camera, type Pair } from '../../types.ts';
import type { Solution } from '../types.ts';

export const withFocals = (priors: Pair<Camera>, focals: Pair<number>): Pair<Camera> =>
  mapPair(priors, ({ cx, cy }, camera) => ({ f: focals[camera], cx, cy }));

const NAMES = ['f₁', 'f₂'];

/**
 * The result of a formula for each f², null where it is 0/0.
 * A shared camera gets the mean of the focal lengths that are determined.
 */
export function fromFocalSquared(
  focalSquared: Pair<number | null>,
  priors: Pair<Camera>,
  sharedCamera = false,
): Solution {
  const failure = { cameras: null, iterations: 0, focalSquared };
  const known = focalSquared.filter((squared) => squared !== null);
  const subject = (fails: (squared: number | null) => boolean): string => {
    const names = NAMES.filter((_, camera) => fails(focalSquared[camera]));
    if (names.length === 1) return `${names[0]} is`;
    return sharedCamera ? 'f is' : 'f₁ and f₂ are';
  };

  if (known.length < (sharedCamera ? 1 : 2)) {
    const message = `In this configuration the formula is 0/0, so ${subject((squared) => squared === null)} not determined.`;
    return { status: 'degenerate', message, ...failure };
  }
  if (known.some((squared) => squared <= 0)) {
    const message = `The formula gives a negative square, so ${subject((squared) => squared !== null && squared <= 0)} imaginary.`;
    return { status: 'imaginary', message, ...failure };
  }
  const [first, second = first] = known.map(Math.sqrt);
  const mean = (first + second) / 2;
  const cameras = withFocals(priors, sharedCamera ? [mean, mean] : [first, second]);
  const message = 'Solved in closed form at the prior principal points.';
  return { status: 'ok', message, cameras, iterations: 0, focalSquared };
}
