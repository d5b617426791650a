import { clamp } from '../../math/statistics.ts';
import { cheapest, focalCost, type Fit, type Objective } from './objective.ts';
import { logFocal } from './sweep.ts';

/** A short stretch of one camera's log f, and the fit there. The costs are in log probability. */
export type Cell = {
  logFocal: number;
  width: number;
  otherLogFocal: number;
  evidenceCost: number;
  priorCost: number;
};

const CELLS_PER_GAP = 24;

/** The sweep, interpolated in the root of the likelihood-ratio statistic, which is linear in a Gaussian well. */
export function cellsOf(fits: readonly Fit[], camera: number, objective: Objective): Cell[] {
  const least = cheapest(fits).cost;
  const nodes = fits.map((fit) => [
    logFocal(fit, camera),
    logFocal(fit, 1 - camera),
    Math.sqrt(fit.cost - least),
    focalCost(fit, objective),
  ]);
  return nodes.slice(1).flatMap((to, gap) =>
    Array.from({ length: CELLS_PER_GAP }, (_, k): Cell => {
      const from = nodes[gap];
      const at = (entry: number): number =>
        from[entry] + ((k + 0.5) / CELLS_PER_GAP) * (to[entry] - from[entry]);
      const width = (to[0] - from[0]) / CELLS_PER_GAP;
      return {
        logFocal: at(0),
        width,
        otherLogFocal: at(1),
        evidenceCost: at(2) ** 2 - at(3),
        priorCost: at(3),
      };
    }),
  );
}

/** The density of each cell, with a peak of one, when the cost of the evidence is divided by `temperature`. */
export function densitiesOf(cells: readonly Cell[], temperature: number, withPrior = true): number[] {
  const costs = cells.map(
    ({ evidenceCost, priorCost }) => evidenceCost / temperature + (withPrior ? priorCost : 0),
  );
  const least = Math.min(...costs);
  return costs.map((cost) => Math.exp(least - cost));
}

/** The densities, with a peak of one again, after a Gaussian blur of `sigma` in log f. */
export function blurred(cells: readonly Cell[], densities: number[], sigma: number): number[] {
  if (sigma === 0) return densities;
  const sums = cells.map(({ logFocal: centre }) => {
    const weights = cells.map(
      (cell) => cell.width * Math.exp(-(((cell.logFocal - centre) / sigma) ** 2) / 2),
    );
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.reduce((sum, weight, k) => sum + weight * densities[k], 0) / total || 0;
  });
  const peak = Math.max(...sums);
  return sums.map((sum) => sum / peak);
}

/** The probability of each cell. */
export function massesOf(cells: readonly Cell[], temperature: number): number[] {
  const masses = densitiesOf(cells, temperature).map((density, k) => density * cells[k].width);
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  return masses.map((mass) => mass / total);
}

export function logFocalQuantile(cells: readonly Cell[], masses: readonly number[], share: number): number {
  let below = 0;
  for (const [k, mass] of masses.entries()) {
    if (below + mass >= share) return cells[k].logFocal + cells[k].width * ((share - below) / mass - 0.5);
    below += mass;
  }
  return NaN;
}

/**
 * One less the share of a common change in the priors' log f that would pass into the mean of this log f. That
 * share is its covariance with the slope of the log prior. Along a critical valley it is one, and the matches
 * get no credit for the narrowing that comes of having two priors.
 */
export function dataShareOf(
  cells: readonly Cell[],
  masses: readonly number[],
  camera: number,
  objective: Objective,
): number {
  const mean = (of: (cell: Cell) => number): number =>
    cells.reduce((sum, cell, k) => sum + masses[k] * of(cell), 0);
  const centre = mean((cell) => cell.logFocal);
  const [own, other] = [camera, 1 - camera].map((k) =>
    // A known camera has no prior that could change.
    k === objective.knownCamera ? 0 : objective.priors[k].logFocal.sigma ** -2,
  );
  const covariance = mean(
    (cell) => (cell.logFocal - centre) * (own * cell.logFocal + other * cell.otherLogFocal),
  );
  return clamp(1 - covariance / (objective.sharedCamera || objective.focalRatio ? 2 : 1), 0, 1);
}
