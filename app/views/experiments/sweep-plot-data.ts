import type { Axis } from '../../../src/experiments/axis.ts';
import { bestWeights, standingsOf } from '../../../src/experiments/standings.ts';
import { METRICS, summariseSweep, type Metric } from '../../../src/experiments/summary.ts';
import { contendersOf, type Sweep, type SweepResults } from '../../../src/experiments/sweep.ts';
import { percent } from '../../../src/format-number.ts';
import { seriesStyle } from '../../charts/series.ts';
import { cellText, metricText, tickText } from './wording.ts';

/** All that a box plot or a heat map draws. Nothing is ranked until the run is whole. */
export function plotDataOf(sweep: Sweep, results: SweepResults, metric: Metric) {
  const all = summariseSweep(sweep, results, metric);
  const standings = results.length > 0 && results.every(Boolean) ? standingsOf(sweep, results, metric) : null;
  return {
    sweep,
    results,
    metric,
    contenders: contendersOf(sweep),
    summaries: all.map((row) => row.slice(0, -1)),
    /** The median of the prior alone, in each cell. */
    priors: all.map((row) => row.at(-1)?.box?.median),
    standings,
    best: standings ? bestWeights(sweep, standings) : [],
  };
}

export type SweepPlotData = ReturnType<typeof plotDataOf>;

export function summaryLines(
  { sweep, contenders, summaries, priors, standings, metric }: SweepPlotData,
  cell: number,
  position: number,
): string[] {
  const { box, failures, count } = summaries[cell][position];
  const quartiles = box && `quartiles ${metricText(box.q1, metric)} to ${metricText(box.q3, metric)}`;
  return [
    `${seriesStyle(contenders[position]).label}, ${cellText(sweep, cell)}`,
    ...(box ? [`Median ${metricText(box.median, metric)}, ${quartiles}`] : []),
    `${failures} of ${count} without an answer`,
    `The prior alone: ${metricText(priors[cell], metric)}${standings?.[cell][position].follows ? ', which this method only follows' : ''}`,
  ];
}

/** The text equivalent: each method's medians at both ends of the sweep, and its worst share of failures. */
export function describeSweep({ sweep, contenders, summaries, metric }: SweepPlotData): string {
  if (summaries.some(([first]) => !first?.count)) return 'The first samples are on their way.';
  const sentences = contenders.map((method, position) => {
    const ends = [0, summaries.length - 1].map(
      (cell) => `${metricText(summaries[cell][position].box?.median, metric)} at ${cellText(sweep, cell)}`,
    );
    const failures = Math.max(...summaries.map((row) => row[position].failures / row[position].count));
    return `${seriesStyle(method).label}: ${ends.join(' and ')}; at most ${percent(failures)} without an answer.`;
  });
  return `${METRICS[metric].label}, medians. ${sentences.join(' ')}`;
}

/** The positions along an axis whose labels fit when each value has this much room. */
export function fittingTicks({ variable, values }: Axis, room: number): number[] {
  const widest = Math.max(...values.map((value) => tickText(variable, value).length));
  const every = Math.ceil((6 * widest + 4) / room);
  return [...values.keys()].filter((index) => index % every === 0);
}
