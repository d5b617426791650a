import { scale } from '../../math/matrix3.ts';
import { clamp } from '../../math/statistics.ts';
import { mapPair } from '../../types.ts';
import { fitToInliers, focalEntry, minimise } from './fit.ts';
import { isGuess } from '../../model/lens-prior.ts';
import { inliersAmong } from '../../model/noise.ts';
import { cheapest, evaluate, type Fit, type Objective } from './objective.ts';
import type { PairModel } from '../../model/residuals.ts';

/** In widths of the prior on log f: how far the sweep goes either way. From a guess it goes on to lenses of 40 image widths. */
const REACH = { usual: 3.5, longest: 7 };
/** In log f: from about this far from a guess, the steps grow with the distance. */
const EVEN_STEPS = 1.5;
/** It may always go this many steps from the best fit, which can lie outside the prior. */
const MIN_PLACES = 7;
/** A wider prior gets the spacing of one this wide. */
const MAX_SIGMA = 0.6;
/** A fit must beat the one in its place by this much to be followed further. */
const CLEAR_GAIN = 0.1;
/** A step that keeps a smaller share of the inliers is tried again in other ways. */
const KEPT_INLIERS = 0.95;
/** Add a fit where the cost jumps by more than this. */
const STEEP_RISE = 5;

export const logFocal = ({ lenses }: Fit, camera: number): number => Math.log(lenses[camera].f);

/** Refits with one camera's log f moved and held. The other f starts on the line through `fit` and `guide`. */
function refitAt(
  target: number,
  camera: number,
  fit: Fit,
  guide: Fit | undefined,
  objective: Objective,
): Fit {
  const gap = (k: number): number => (guide ? logFocal(fit, k) - logFocal(guide, k) : 0);
  const slope = Math.abs(gap(camera)) > 1e-9 ? clamp(gap(1 - camera) / gap(camera), -2, 2) : 1;
  const shift = target - logFocal(fit, camera);
  const held = [focalEntry(camera)];
  function startAt(follows: number, heldAtFirst: number[]): PairModel {
    const lenses = mapPair(fit.lenses, (lens, k) => ({
      ...lens,
      f: lens.f * Math.exp(k === camera ? shift : follows * shift),
    }));
    return fitToInliers({ lenses, pose: fit.pose }, fit.squares, objective, heldAtFirst);
  }
  const refit = (start: PairModel): Fit =>
    minimise(start, objective, { held, maxIterations: 8, minDecrease: 0.02 });
  const count = ({ squares }: Fit): number => inliersAmong(squares, objective.noise).length;
  if (objective.sharedCamera) return refit(startAt(1, held));
  const start = startAt(slope, held);
  const free = refit(start);
  if (!objective.cheirality || count(free) > KEPT_INLIERS * count(fit)) return free;
  // In forward motion a change of f₁ / f₂ puts points behind the cameras. Keep the ratio, or move backwards.
  const reversed = evaluate({ ...start, pose: { ...start.pose, t: scale(start.pose.t, -1) } }, objective);
  const other = cheapest([reversed, evaluate(startAt(1, [0, 1].map(focalEntry)), objective)]);
  return other.cost < free.cost + STEEP_RISE ? cheapest([free, refit(other)]) : free;
}

/** A fit to be carried to a place of the lattice, in the direction `side`; zero for a seed. */
type Move = { from: Fit; guide?: Fit; place: number; side: number };

/** Follows every seed up and down, the cheapest first, for as long as it beats what other seeds left there. */
function sweepLattice(
  seeds: readonly Fit[],
  camera: number,
  objective: Objective,
  step: number,
  maxRise: number,
): Fit[] {
  const prior = objective.priors[camera];
  const [centre, { sigma }] = [Math.log(prior.centre.f), prior.logFocal];
  const even = isGuess(prior) ? EVEN_STEPS : 1e6;
  const stepsTo = (value: number): number => (even * Math.asinh((value - centre) / even)) / step;
  const best = cheapest(seeds);
  const origin = stepsTo(logFocal(best, camera));
  const placeOf = (value: number): number => Math.round(stepsTo(value) - origin);
  const valueAt = (place: number): number => centre + even * Math.sinh(((origin + place) * step) / even);
  const [low, high] = [-REACH.usual, isGuess(prior) ? REACH.longest : REACH.usual].map((widths) =>
    placeOf(centre + widths * sigma),
  );
  const lattice = new Map([[0, best]]);
  const moves: Move[] = [
    ...[-1, 1].map((side) => ({ from: best, place: side, side })),
    ...seeds
      .filter((seed) => seed !== best)
      .map((from) => ({ from, place: placeOf(logFocal(from, camera)), side: 0 })),
  ];
  let least = best.cost;
  for (let move; (move = moves.sort((a, b) => b.from.cost - a.from.cost).pop());) {
    const { from, guide, place, side } = move;
    if (!(from.cost <= least + maxRise)) break;
    const known = lattice.get(place)?.cost ?? Infinity;
    if (
      place < Math.min(low, -MIN_PLACES) ||
      place > Math.max(high, MIN_PLACES) ||
      (side === 0 && from.cost > known + 1)
    )
      continue;
    const fit = refitAt(valueAt(place), camera, from, guide, objective);
    if (!(fit.cost < known)) continue;
    lattice.set(place, fit);
    least = Math.min(least, fit.cost);
    if (fit.cost > known - CLEAR_GAIN) continue;
    for (const next of side === 0 ? [-1, 1] : [side]) {
      moves.push({ from: fit, guide: side === 0 ? undefined : from, place: place + next, side: next });
    }
  }
  return [...lattice].sort(([a], [b]) => a - b).map(([, fit]) => fit);
}

/** The floor of the well that `fit` lies in, and fits on its walls if it is too narrow for the lattice. */
function resolveWell(fit: Fit, walls: Fit[], camera: number, objective: Objective): Fit[] {
  const floor = minimise(fit, objective);
  const added = [floor];
  for (let wall of walls) {
    for (let round = 0; round < 3 && wall.cost - floor.cost > STEEP_RISE; round++) {
      const share = Math.sqrt(STEEP_RISE / 2 / (wall.cost - floor.cost));
      const target = logFocal(floor, camera) + share * (logFocal(wall, camera) - logFocal(floor, camera));
      wall = refitAt(target, camera, floor, wall, objective);
      added.push(wall);
    }
  }
  return added;
}

/**
 * The profile of the objective over one camera's focal length: the best fit at each of many values, ascending.
 * It ends where the cost has risen far enough, or the prior ends.
 */
export function sweep(seeds: readonly Fit[], camera: number, objective: Objective): Fit[] {
  const { step: spacing, maxRise } = objective.options[objective.errors];
  const step = spacing * Math.min(objective.priors[camera].logFocal.sigma, MAX_SIGMA);
  const lattice = sweepLattice(seeds, camera, objective, step, maxRise);
  const least = cheapest(lattice).cost;
  const wells = lattice.flatMap((fit, k) => {
    const walls = [lattice[k - 1], lattice[k + 1]].filter(Boolean);
    const isWell = fit.cost < least + maxRise && walls.every(({ cost }) => cost >= fit.cost);
    return isWell ? resolveWell(fit, walls, camera, objective) : [];
  });
  return [...lattice, ...wells].sort((a, b) => logFocal(a, camera) - logFocal(b, camera));
}
