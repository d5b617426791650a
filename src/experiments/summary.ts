import { quantileOfSorted } from '../math/statistics.ts';
import type { Outcome } from './sample.ts';
import { cellCount, contendersOf, samplesOf, type Sample, type Sweep, type SweepResults } from './sweep.ts';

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

/** By cell, then by contender, with the prior alone last. */
export function summariseSweep(sweep: Sweep, results: SweepResults, metric: Metric): Summary[][] {
  const length = contendersOf(sweep).length + 1;
  return Array.from({ length: cellCount(sweep) }, (_, cell) => {
    const samples = samplesOf(sweep, results, cell);
    return Array.from({ length }, (_none, position) => summarise(samples, position, metric));
  });
}
