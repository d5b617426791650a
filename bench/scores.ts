import { focalAccuracy, focalError } from '../src/analysis/metrics.ts';
import { mean, median } from '../src/math/statistics.ts';
import type { Camera, Pair } from '../src/types.ts';
import type { Verdict } from '../src/verdict.ts';

/** The focal error within which a usable answer promises to be. */
const USABLE_ERROR = 0.15;
/** The interval score counts a miss in log f this many times: 2 / α, for 95%. */
const MISS_PENALTY = 40;

type Answer = {
  cameras: readonly (Camera | null)[] | null;
  intervals?: readonly (Pair<number> | null)[] | null;
  verdict?: Verdict;
};

/** One for each camera. No answer is an error of one and a miss, and has no score. */
export function outcomesOf(
  source: string,
  { cameras, intervals, verdict }: Answer,
  truths: readonly Camera[],
) {
  return truths.map(({ f }, camera) => {
    const interval = intervals?.[camera];
    const [below, above] = interval ? [Math.log(interval[0] / f), Math.log(f / interval[1])] : [NaN, NaN];
    return {
      source,
      error: focalError(cameras?.[camera]?.f, f),
      holds: below <= 0 && above <= 0,
      width: -below - above,
      score: -below - above + MISS_PENALTY * Math.max(0, below, above),
      usable: verdict && verdict.level === 'usable' && Boolean(cameras?.[camera]),
    };
  });
}
export type Outcome = ReturnType<typeof outcomesOf>[number];

export const rounded = (value: number, decimals = 1): number => Number(value.toFixed(decimals));

const percent = (outcomes: Outcome[], test: (outcome: Outcome) => unknown) =>
  outcomes.length === 0 ? '' : rounded(100 * mean(outcomes.map((outcome) => (test(outcome) ? 1 : 0))));

export function summarise(outcomes: Outcome[]) {
  const errors = outcomes.map(({ error }) => error);
  const bounded = outcomes.filter(({ score }) => !Number.isNaN(score));
  const usable = outcomes.filter((outcome) => outcome.usable);
  return {
    cameras: outcomes.length,
    failed: errors.filter((error) => error === 1).length,
    'median error': rounded(median(errors), 3),
    'mean error': rounded(mean(errors), 3),
    'mAA_f 0.1': rounded(focalAccuracy(errors, 0.1)),
    'mAA_f 0.2': rounded(focalAccuracy(errors, 0.2)),
    ...(bounded.length > 0 && {
      'held, %': percent(outcomes, ({ holds }) => holds),
      score: rounded(mean(bounded.map(({ score }) => score)), 2),
      'high/low': rounded(Math.exp(median(bounded.map(({ width }) => width))), 2),
    }),
    ...(outcomes.some((outcome) => outcome.usable !== undefined) && {
      'usable, %': percent(outcomes, (outcome) => outcome.usable),
      'of those within 15%': percent(usable, ({ error }) => error <= USABLE_ERROR),
    }),
  };
}

export const sourcesOf = (outcomes: readonly { source: string }[]): string[] => [
  ...new Set(outcomes.map(({ source }) => source)),
];

/** A row for all of the outcomes, and one for each source. */
export function printBySource(title: string, outcomes: Outcome[]): void {
  if (outcomes.length === 0) return;
  const rows = sourcesOf(outcomes).map((name) => [
    name,
    summarise(outcomes.filter(({ source }) => source === name)),
  ]);
  console.log(`\n${title}`);
  console.table({ all: summarise(outcomes), ...Object.fromEntries(rows) });
}
