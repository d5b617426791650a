import { mean, quantileOfSorted } from '../math/statistics.ts';
import { TRACED_METHODS, type Method } from '../calibration/methods.ts';
import type { Outcome } from './sample.ts';
import { cellCount, samplesOf, type Sample, type Sweep, type SweepResults } from './sweep.ts';

export const METRICS = {
  f1: { label: 'Estimated f₁', unit: 'px' },
  f2: { label: 'Estimated f₂', unit: 'px' },
  focalError: { label: 'Focal error', unit: '%' },
  poseError: { label: 'Pose error', unit: '°' },
} as const;

export type Metric = keyof typeof METRICS;
export type ErrorMetric = 'focalError' | 'poseError';

export const METRIC_NAMES = Object.keys(METRICS) as Metric[];

export const isError = (metric: Metric): metric is ErrorMetric => metric !== 'f1' && metric !== 'f2';

/** In the metric's unit. A failure has no focal length, but it has errors: 100%, and the pose at the priors. */
export const valueOf = (outcome: Outcome, metric: Metric): number | null =>
  metric === 'focalError' ? 100 * outcome.focalError : outcome[metric];

export const hasFailed = (outcome: Outcome, metric: Metric): boolean =>
  isError(metric) ? outcome.f1 === null || outcome.f2 === null : outcome[metric] === null;

/** The whiskers end at the furthest samples within 1.5 interquartile ranges of the box. */
export type Box = { low: number; q1: number; median: number; q3: number; high: number };

export type Summary = {
  count: number;
  /** Samples that gave no answer. */
  failures: number;
  /** Null while no sample has a value. */
  box: Box | null;
  /** The sample nearest to the median, or the first if none has a value; null without samples. */
  typical: number | null;
};

export function boxOf(values: readonly number[]): Box | null {
  if (values.length === 0) return null;
  const sorted = Float64Array.from(values).sort();
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(sorted, share));
  const reach = 1.5 * (q3 - q1);
  const low = Math.min(q1, sorted.find((value) => value >= q1 - reach) ?? q1);
  const high = Math.max(q3, sorted.findLast((value) => value <= q3 + reach) ?? q3);
  return { low, q1, median, q3, high };
}

/** `method` is a position in the samples' list of methods. */
export function summarise(samples: readonly Sample[], method: number, metric: Metric): Summary {
  const values: number[] = [];
  const owners: number[] = [];
  let failures = 0;
  for (const { index, outcomes } of samples) {
    const value = valueOf(outcomes[method], metric);
    if (hasFailed(outcomes[method], metric)) failures++;
    if (value === null) continue;
    values.push(value);
    owners.push(index);
  }
  const box = boxOf(values);
  if (!box) return { count: samples.length, failures, box, typical: samples[0]?.index ?? null };
  const typical = owners[indexOfLeast(values.map((value) => Math.abs(value - box.median)))];
  return { count: samples.length, failures, box, typical };
}

export function indexOfLeast(values: readonly number[]): number {
  return values.reduce((least, value, index) => (value < values[least] ? index : least), 0);
}

/** By cell, then by method. */
export function summariseSweep(sweep: Sweep, results: SweepResults, metric: Metric): Summary[][] {
  return Array.from({ length: cellCount(sweep) }, (_, cell) => {
    const samples = samplesOf(sweep, results, cell);
    return sweep.methods.map((_method, position) => summarise(samples, position, metric));
  });
}

const WEIGHTS = ['focalWeight', 'principalPointWeight', 'secondCameraWeight'] as const;

/** The methods that minimise the paper's cost, whose weights the settings hold. */
export const WEIGHTED_METHODS: readonly Method[] = TRACED_METHODS;

export const sweptWeight = ({ x, y }: Sweep) =>
  WEIGHTS.find((name) => name === x.variable || name === y?.variable);

/** Medians of a few dozen samples that are closer than this share of the smaller cannot be told apart. */
const TIE = 0.05;

export const ties = (error: number, least: number): boolean => error <= (1 + TIE) * least;

export type BestWeight = {
  method: Method;
  variable: (typeof WEIGHTS)[number];
  /** The one weight whose median error is least on average over the other axis, and that average. */
  weight: number;
  error: number;
  /** Every weight that does as well to within `TIE`, that one included. */
  tied: number[];
  /** The best cell for each value of the other axis; one cell when there is no other axis. */
  cells: number[];
};

/** Empty unless a weight is swept and every cell has a sample. */
export function bestWeights(sweep: Sweep, summariseErrors: () => Summary[][]): BestWeight[] {
  const { x, y } = sweep;
  const variable = sweptWeight(sweep);
  if (!variable) return [];
  const summaries = summariseErrors();
  if (summaries.some(([first]) => !first?.box)) return [];
  const alongX = variable === x.variable;
  const weights = alongX || !y ? x.values : y.values;
  const lines = Array.from({ length: summaries.length / weights.length }, (_, other) =>
    weights.map((_weight, step) => (alongX ? other * weights.length + step : step * x.values.length + other)),
  );
  return sweep.methods.flatMap((method, position) => {
    if (!WEIGHTED_METHODS.includes(method)) return [];
    const errors = lines.map((line) => line.map((cell) => summaries[cell][position].box?.median ?? Infinity));
    const averages = weights.map((_weight, step) => mean(errors.map((line) => line[step])));
    const best = indexOfLeast(averages);
    const cells = lines.map((line, other) => line[indexOfLeast(errors[other])]);
    return [
      {
        method,
        variable,
        weight: weights[best],
        error: averages[best],
        tied: weights.filter((_weight, step) => ties(averages[step], averages[best])),
        cells,
      },
    ];
  });
}
