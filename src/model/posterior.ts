import { clamp } from '../math/statistics.ts';
import { mapPair, type Pair } from '../types.ts';

/** One fit of a sweep: the log f of every lens, and minus its log posterior. */
export type Node = { logFocals: number[]; cost: number };

/** Curves over one focal length, ascending in `f` and each with a peak of one: without the prior on f, and with it. */
export type FocalEvidence = { f: number[]; likelihood: number[]; posterior: number[] };

export type Reading = {
  /** The lens that was swept, and minus the log prior of all the log f. */
  lens: number;
  priorCost: (logFocals: number[]) => number;
  /** For each lens: how far to move its prior, to see how far the answer follows. */
  nudges: number[];
  /** The likelihood is a mixture: the cost of the matches is divided by each temperature with this probability. */
  temperatures: { value: number; share: number }[];
  /** The standard deviation of a further error in log f, which no number of matches removes. */
  floor: number;
  /** The estimate is the median, unless the density there is below this share of the peak: then it is the peak. */
  minMedianDensity: number;
};

/** All that is said about one log f. It comes from one distribution. */
export type Posterior = {
  estimate: number;
  /** The 2.5% and 97.5% points, and for each whether it is only the prior that puts it there. */
  bounds: Pair<number>;
  openEnds: Pair<boolean>;
  dataShare: number;
  evidence: () => FocalEvidence;
};

/** A short stretch of log f. */
type Bin = { at: number; width: number; mass: number };

const CELLS_PER_GAP = 16;
const MAX_BINS = 600;
const ENDS: Pair<number> = [0.025, 0.975];
/** With an end that only the prior sets, the matches get no more credit than this. */
const MAX_SHARE_IF_OPEN = 0.5;
/** The likelihood at the end of a Gaussian 95% interval, as a share of its peak. */
const NOT_EXCLUDED = 0.15;

/** The sweep, interpolated in the root of the likelihood-ratio statistic, which is linear in a Gaussian well. */
function interpolate(nodes: readonly Node[], { lens, priorCost }: Reading) {
  const least = Math.min(...nodes.map(({ cost }) => cost));
  return nodes.slice(1).flatMap((to, gap) => {
    const from = nodes[gap];
    const width = (to.logFocals[lens] - from.logFocals[lens]) / CELLS_PER_GAP;
    return Array.from({ length: width > 0 ? CELLS_PER_GAP : 0 }, (_, k) => {
      const between = (a: number, b: number): number => a + ((k + 0.5) / CELLS_PER_GAP) * (b - a);
      const logFocals = from.logFocals.map((value, one) => between(value, to.logFocals[one]));
      const cost = between(Math.sqrt(from.cost - least), Math.sqrt(to.cost - least)) ** 2;
      return { at: logFocals[lens], width, logFocals, dataCost: cost - priorCost(logFocals) };
    });
  });
}

/** Exp of minus each cost, with a peak of one. */
function densities(costs: number[]): number[] {
  const least = Math.min(...costs);
  return costs.map((cost) => Math.exp(least - cost));
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** The bins after a Gaussian blur, on an even grid. */
function blur(bins: Bin[], sigma: number): Bin[] {
  if (sigma === 0) return bins;
  const [low, high] = [bins[0].at - 4 * sigma, bins.at(-1)!.at + 4 * sigma];
  const width = Math.max(sigma / 3, (high - low) / MAX_BINS);
  const blurred = Array.from({ length: Math.ceil((high - low) / width) + 1 }, (_, k) => ({
    at: low + k * width,
    width,
    mass: 0,
  }));
  const spread = Math.max(sigma, width);
  for (const { at, mass } of bins) {
    const last = Math.min(blurred.length - 1, (at + 4 * spread - low) / width);
    for (let k = Math.max(0, Math.ceil((at - 4 * spread - low) / width)); k <= last; k++)
      blurred[k].mass += mass * Math.exp(-(((blurred[k].at - at) / spread) ** 2) / 2);
  }
  return blurred;
}

function quantile(bins: readonly Bin[], share: number): number {
  let rest = share * sum(bins.map(({ mass }) => mass));
  for (const { at, width, mass } of bins) {
    if (mass >= rest) return at + width * (rest / mass - 0.5);
    rest -= mass;
  }
  return NaN;
}

const nearest = (bins: readonly { at: number }[], value: number): number =>
  bins.reduce((best, { at }, k) => (Math.abs(at - value) < Math.abs(bins[best].at - value) ? k : best), 0);

function withPeakOfOne(values: number[]): number[] {
  const peak = Math.max(...values);
  return values.map((value) => value / peak);
}

const heightsOf = (bins: Bin[]): number[] => withPeakOfOne(bins.map(({ mass, width }) => mass / width));

/** The top of the hill on which the bin `from` lies. */
function climb(bins: Bin[], from: number): number {
  const heights = heightsOf(bins);
  let k = from;
  for (const side of [-1, 1]) while (heights[k + side] > heights[k]) k += side;
  return bins[k].at;
}

/** The distribution of one log f, from a sweep that ascends in it. Null if the sweep has no extent. */
export function readSweep(nodes: readonly Node[], reading: Reading): Posterior | null {
  const { lens, priorCost, nudges, temperatures, floor, minMedianDensity } = reading;
  const cells = interpolate(nodes, reading);
  if (cells.length === 0) return null;
  const priorCosts = (side: number): number[] =>
    cells.map(({ logFocals }) => priorCost(logFocals.map((value, k) => value - side * nudges[k])));
  const unmoved = priorCosts(0);
  const parts = temperatures.map(({ value, share }) => {
    const costs = cells.map(({ dataCost }, k) => dataCost / value + unmoved[k]);
    const total = sum(densities(costs).map((density, k) => density * cells[k].width));
    return { value, offset: Math.log(total / share) - Math.min(...costs) };
  });
  const dataCosts = cells.map(({ dataCost }) => {
    const costs = parts.map(({ value, offset }) => dataCost / value + offset);
    return Math.min(...costs) - Math.log(sum(densities(costs)));
  });
  const binned = (heights: number[]): Bin[] =>
    blur(
      cells.map(({ at, width }, k) => ({ at, width, mass: width * heights[k] })),
      floor,
    );
  const withPrior = (costs: number[]): Bin[] =>
    binned(densities(dataCosts.map((cost, k) => cost + costs[k])));

  const [bins, lowered, raised] = [unmoved, priorCosts(-1), priorCosts(1)].map(withPrior);
  const posterior = heightsOf(bins);
  const peak = posterior.indexOf(1);
  if (peak < 0) return null;
  const atMedian = posterior[nearest(bins, quantile(bins, 0.5))] >= minMedianDensity;
  const estimateIn = (some: Bin[]): number => (atMedian ? quantile(some, 0.5) : climb(some, peak));
  const [estimate, bounds] = [estimateIn(bins), mapPair(ENDS, (share) => quantile(bins, share))];

  // An end is open if the matches alone do not exclude an f that is twice as far out.
  const likelihood = densities(dataCosts);
  const inside = likelihood.filter((_, k) => cells[k].at > bounds[0] && cells[k].at < bounds[1]);
  const excluded = NOT_EXCLUDED * Math.max(likelihood[nearest(cells, estimate)], ...inside);
  const openEnds = mapPair(bounds, (end) => likelihood[nearest(cells, 2 * end - estimate)] > excluded);
  // The share of a move of the prior that passes into the estimate.
  const followed = (estimateIn(raised) - estimateIn(lowered)) / (2 * nudges[lens]);
  return {
    estimate,
    bounds,
    openEnds,
    dataShare: clamp(1 - followed, 0, openEnds.includes(true) ? MAX_SHARE_IF_OPEN : 1),
    evidence() {
      const [heights, weights] = [likelihood, cells.map(() => 1)].map(binned);
      return {
        f: bins.map(({ at }) => Math.exp(at)),
        likelihood: withPeakOfOne(heights.map(({ mass }, k) => mass / weights[k].mass || 0)),
        posterior,
      };
    },
  };
}
