import { METHODS } from '../../../src/calibration/methods.ts';
import type { Axis } from '../../../src/experiments/axis.ts';
import { bestWeights, METRICS, summariseSweep } from '../../../src/experiments/summary.ts';
import type { ErrorMetric, Metric } from '../../../src/experiments/summary.ts';
import type { Sweep, SweepResults } from '../../../src/experiments/sweep.ts';
import { percent } from '../../../src/format-number.ts';
import { cellText, metricText, tickText } from './wording.ts';

/** All that a box plot or a heat map draws. */
export function plotDataOf(sweep: Sweep, results: SweepResults, metric: Metric) {
  const summaries = summariseSweep(sweep, results, metric);
  const judgedBy: ErrorMetric = metric === 'poseError' ? metric : 'focalError';
  const summariseErrors = () => (metric === judgedBy ? summaries : summariseSweep(sweep, results, judgedBy));
  return {
    sweep,
    results,
    metric,
    summaries,
    judgedBy,
    summariseErrors,
    best: results.every(Boolean) ? bestWeights(sweep, summariseErrors) : [],
  };
}

export type SweepPlotData = ReturnType<typeof plotDataOf>;

export function summaryLines(
  { sweep, summaries, metric }: SweepPlotData,
  cell: number,
  position: number,
): string[] {
  const { box, failures, count } = summaries[cell][position];
  const quartiles = box && `quartiles ${metricText(box.q1, metric)} to ${metricText(box.q3, metric)}`;
  return [
    `${METHODS[sweep.methods[position]].label}, ${cellText(sweep, cell)}`,
    ...(box ? [`Median ${metricText(box.median, metric)}, ${quartiles}`] : []),
    `${failures} of ${count} without an answer`,
  ];
}

/** The text equivalent: each method's medians at both ends of the sweep, and its worst share of failures. */
export function describeSweep({ sweep, summaries, metric }: SweepPlotData): string {
  if (summaries.some(([first]) => !first?.count)) return 'The first samples are on their way.';
  const sentences = sweep.methods.map((method, position) => {
    const ends = [0, summaries.length - 1].map(
      (cell) => `${metricText(summaries[cell][position].box?.median, metric)} at ${cellText(sweep, cell)}`,
    );
    const failures = Math.max(...summaries.map((row) => row[position].failures / row[position].count));
    return `${METHODS[method].label}: ${ends.join(' and ')}; at most ${percent(failures)} without an answer.`;
  });
  return `${METRICS[metric].label}, medians. ${sentences.join(' ')}`;
}

/** The positions along an axis whose labels fit when each value has this much room. */
export function fittingTicks({ variable, values }: Axis, room: number): number[] {
  const widest = Math.max(...values.map((value) => tickText(variable, value).length));
  const every = Math.ceil((6 * widest + 4) / room);
  return [...values.keys()].filter((index) => index % every === 0);
}
