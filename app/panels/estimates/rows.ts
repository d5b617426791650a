import { estimatesAt, type ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import { focalError } from '../../../src/analysis/metrics.ts';
import type { Errors, Estimate } from '../../../src/analysis/trial.ts';
import type { Playback } from '../../../src/analysis/types.ts';
import type { CalibrationStatus } from '../../../src/calibration/types.ts';
import { mapPair, type Pair } from '../../../src/types.ts';
import type { Level } from '../../../src/verdict.ts';
import type { Series } from '../../charts/series.ts';
import { jointFocalsOf, type Joint } from '../../state/joint.ts';
import type { Result } from '../../state/lab.ts';

export type RowStatus = CalibrationStatus | Level | 'under-way' | 'failed' | 'reference';

/** One line of the estimates table, and of its CSV. */
export type EstimateRow = Partial<Errors> &
  Pick<Estimate, 'cameras' | 'focalSquared' | 'intervals'> & {
    series: Series;
    /** The result that it belongs to: for a pinned row, an earlier one. */
    of: Result;
    pinned?: boolean;
    status: RowStatus;
    message?: string;
    iterations?: number;
    third?: { f: number; interval?: Pair<number> | null };
  };

export const estimateRow = (
  of: Result,
  { underway, ...estimate }: Estimate & Pick<ShownEstimate, 'underway'>,
): EstimateRow => ({
  ...estimate,
  of,
  series: estimate.method,
  ...(underway && { status: 'under-way', message: undefined }),
});

/** The prior, and the truth if it is known. */
export function referenceRows(of: Result): EstimateRow[] {
  const { priors, priorErrors, truth, truthErrors, thirdView } = of;
  const third = (f?: number) => (f === undefined ? undefined : { f });
  const thirdPrior = third(thirdView?.problem.views[2].prior?.f);
  const rows: EstimateRow[] = [
    { of, series: 'prior', status: 'reference', cameras: priors, ...priorErrors, third: thirdPrior },
  ];
  if (!truth) return rows;
  const known = { cameras: truth.cameras, ...truthErrors, third: third(thirdView?.camera.f) };
  return [...rows, { of, series: 'truth', status: 'reference', ...known }];
}

function jointRow(analysis: Result, { of, value, settled, failure }: Joint): EstimateRow {
  const [focals, truth, third] = [jointFocalsOf(value), of?.truth?.cameras, value?.cameras?.[2]];
  return {
    of: of ?? analysis,
    series: 'joint',
    cameras: null,
    ...focals,
    focalErrors: focals && truth && mapPair(truth, ({ f }, k) => focalError(focals.cameras[k].f, f)),
    third: third ? { f: third.f, interval: value?.intervals?.[2] } : undefined,
    status: failure ? 'failed' : settled && value ? value.verdict.level : 'under-way',
    message: failure ?? value?.verdict.causes.map(({ message }) => message).join(' '),
  };
}

/** Each method at the iteration on show, above its pinned answer; then all three views, and the references. */
export function estimateRows(
  analysis: Result,
  playback: Playback | null,
  { pinned, joint }: { pinned?: Result | null; joint?: Joint } = {},
): EstimateRow[] {
  const methods = estimatesAt(analysis, playback).flatMap((estimate) => {
    const before = pinned?.estimates.find(({ method }) => method === estimate.method);
    const row = estimateRow(analysis, estimate);
    return pinned && before ? [row, { ...estimateRow(pinned, before), pinned: true }] : [row];
  });
  const together = joint && analysis.thirdView ? [jointRow(analysis, joint)] : [];
  return [...methods, ...together, ...referenceRows(analysis)];
}
