import { TRACED_METHODS, type Method } from '../calibration/methods.ts';
import { mean, median } from '../math/statistics.ts';
import { WEIGHT_SETTINGS } from '../synthetic/settings.ts';
import type { Outcome } from './sample.ts';
import { hasFailed, indexOfLeast, isError, valueOf, type Metric } from './summary.ts';
import { cellCount, cellSettings, contendersOf, samplesOf, type Sweep, type SweepResults } from './sweep.ts';

/** How one contender does in one cell, by the measure that is plotted. */
export type Standing = {
  /** The median error. For a focal length it is per cent from the truth, and at most 100, which a failure counts as. */
  error: number;
  /** More than half of its samples have no answer. */
  fails: boolean;
  /** It stays by a prior that is wrong, so that its error says nothing about the method. */
  follows: boolean;
};

/** A method follows its prior if it typically moves by less than this share of the prior's error. */
const FOLLOWING = 0.25;

/** By cell, then by contender, with the prior alone last. Every cell must have a sample. */
export function standingsOf(sweep: Sweep, results: SweepResults, metric: Metric): Standing[][] {
  const prior = contendersOf(sweep).length;
  return Array.from({ length: cellCount(sweep) }, (_, cell) => {
    const { f1, f2, sharedCamera } = cellSettings(sweep, cell);
    const truth = { f1, f2: sharedCamera ? f1 : f2 };
    const samples = samplesOf(sweep, results, cell).map(({ outcomes }) => outcomes);
    const errorOf = (outcome: Outcome): number =>
      isError(metric)
        ? valueOf(outcome, metric)!
        : 100 * Math.min(Math.abs((outcome[metric] ?? 0) / truth[metric] - 1), 1);
    const apart = (from: Pick<Outcome, 'f1' | 'f2'>, to: Outcome): number =>
      Math.max(...(['f1', 'f2'] as const).map((f) => Math.abs((from[f] ?? 0) / to[f]! - 1)));
    const wrong = apart(truth, samples[0][prior]);
    return samples[0].map((_outcome, position) => ({
      error: median(samples.map((outcomes) => errorOf(outcomes[position]))),
      fails: 2 * samples.filter((outcomes) => hasFailed(outcomes[position], metric)).length > samples.length,
      follows:
        median(samples.map((outcomes) => apart(outcomes[position], outcomes[prior]))) < FOLLOWING * wrong,
    }));
  });
}

/** Medians of a few dozen samples that are closer than this share of the smaller cannot be told apart. */
const TIE = 0.05;

export const ties = (error: number, least: number): boolean => error <= (1 + TIE) * least + 1e-9;

export type BestWeight = {
  method: Method;
  variable: (typeof WEIGHT_SETTINGS)[number];
  /** The one weight whose median error is least on average over the other axis, and that average. */
  weight: number;
  error: number;
  /** The best cell for each value of the other axis; one cell when there is no other axis. */
  cells: number[];
};

/** For the methods that minimise the paper's cost; empty unless one of its weights is swept. */
export function bestWeights(sweep: Sweep, standings: Standing[][]): BestWeight[] {
  const { x, y } = sweep;
  const variable = WEIGHT_SETTINGS.find((name) => name === x.variable || name === y?.variable);
  if (!variable) return [];
  const alongX = variable === x.variable;
  const weights = alongX || !y ? x.values : y.values;
  const lines = Array.from({ length: standings.length / weights.length }, (_, other) =>
    weights.map((_weight, step) => (alongX ? other * weights.length + step : step * x.values.length + other)),
  );
  return sweep.methods.flatMap((method, position) => {
    if (!TRACED_METHODS.some((traced) => traced === method)) return [];
    const errors = lines.map((line) => line.map((cell) => standings[cell][position].error));
    const averages = weights.map((_weight, step) => mean(errors.map((line) => line[step])));
    const best = indexOfLeast(averages);
    const cells = lines.map((line, other) => line[indexOfLeast(errors[other])]);
    return [{ method, variable, weight: weights[best], error: averages[best], cells }];
  });
}
