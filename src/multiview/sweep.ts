import { mean } from '../math/statistics.ts';
import { isGuess } from '../model/lens-prior.ts';
import { adjustBundle } from './bundle-adjustment.ts';
import { bundleCost, layoutOf, type BundleObjective } from './bundle-objective.ts';
import type { Reconstruction } from './reconstruction.ts';

/** A fit, with the mean log f of its lenses. */
export type Stop = { reconstruction: Reconstruction; scale: number; cost: number };

/** In log f: the longest step, and how far from the prior the sweep goes either way. */
const MAX_STEP = 0.5;
const REACH = [-1.8, 3.6];
const STEP_GROWTH = 1.4;
const MAX_STEPS = 8;
const FIT = { maxIterations: 4, minDecrease: 0.5 };

/**
 * The best fit at each of several values of the mean log f, ascending. A critical motion leaves all the lenses free
 * together, so one sweep serves any number of them. It ends where the cost has risen by `maxRise`.
 */
export function sweepScale(
  start: Reconstruction,
  objective: BundleObjective,
  firstStep: number,
  maxRise: number,
): Stop[] {
  const { used } = layoutOf(start, objective);
  const stopAt = (reconstruction: Reconstruction): Stop => ({
    reconstruction,
    scale: mean(used.map((lens) => Math.log(reconstruction.lenses[lens].f))),
    cost: bundleCost(reconstruction, objective),
  });
  const priors = used.map((lens) => objective.priors[lens]);
  const centre = mean(priors.map(({ centre: { f } }) => Math.log(f)));
  const [low, high] = priors.every(isGuess) ? REACH.map((reach) => centre + reach) : [-Infinity, Infinity];
  const stops = [stopAt(start)];
  for (const side of [-1, 1]) {
    let [last, step] = [stops[0], firstStep];
    for (let count = 0; count < MAX_STEPS && (side < 0 ? last.scale > low : last.scale < high); count++) {
      const heldScale = last.scale + side * Math.min(step, MAX_STEP);
      last = stopAt(adjustBundle(last.reconstruction, { ...objective, heldScale }, FIT));
      stops.push(last);
      if (!(last.cost < Math.min(...stops.map(({ cost }) => cost)) + maxRise)) break;
      step *= STEP_GROWTH;
    }
  }
  return stops.filter(({ cost }) => cost < Infinity).sort((a, b) => a.scale - b.scale);
}
