import { shownFocal } from '../../src/analysis/shown-focal.ts';
import type { Draw } from '../../src/analysis/types.ts';
import { described, writeCsv } from '../../src/formats/export/csv.ts';
import type { EstimateRow } from '../panels/estimates/rows.ts';
import { describeResult } from '../state/describe.ts';
import type { Result } from '../state/lab.ts';

const ESTIMATE_COLUMNS =
  'method,status,f1,cx1,cy1,f2,cx2,cy2,f1_error,f2_error,pose_error,iterations,message,pinned,f1_low,f1_high,f2_low,f2_high,f3,f3_low,f3_high,measure,unit,settings';
const ESTIMATE_MEASURE =
  'focal length f with its 95% interval; principal point c; f error |f − truth| / max(f, truth); pose error';

/** The rows of the estimates table, each with the settings that it belongs to. */
export function estimatesCsv(rows: readonly EstimateRow[]): string {
  const cells = rows.map((row) => {
    const { cameras, focalErrors, intervals, third } = row;
    const focals = [0, 1].map((k) => shownFocal(row, k)).map((f) => (typeof f === 'number' ? f : null));
    return [
      row.series,
      row.status,
      ...focals.flatMap((f, k) => [f, cameras?.[k].cx, cameras?.[k].cy]),
      focalErrors?.[0],
      focalErrors?.[1],
      row.poseError,
      row.iterations,
      row.message,
      row.pinned ?? false,
      ...[0, 1].flatMap((k) => [intervals?.[k][0], intervals?.[k][1]]),
      third?.f,
      third?.interval?.[0],
      third?.interval?.[1],
      ESTIMATE_MEASURE,
      'f and c in px; f error from 0 to 1; pose error in °',
      describeResult(row.of),
    ];
  });
  return writeCsv([ESTIMATE_COLUMNS.split(','), ...cells]);
}

/** A failure keeps its row, with empty focal lengths. */
export function spreadCsv(of: Result, draws: Draw[]): string {
  const rows = draws.flatMap((draw, index) =>
    of.estimates.map(({ method }) => [index + 1, method, draw[method]?.[0], draw[method]?.[1]]),
  );
  const about = { measure: 'focal length', unit: 'px', settings: describeResult(of) };
  return writeCsv(described([['draw', 'method', 'f1', 'f2'], ...rows], about, true));
}

/** The scene as a pair file, which Your data and the command both read. */
export function pairFile({ settings, images, truth, shownMatches, data }: Result, source: string): string {
  return JSON.stringify({
    name: data?.label ?? 'Synthetic scene',
    source,
    credit: data?.credit,
    sharedCamera: settings.sharedCamera,
    images,
    truth: truth ? { cameras: truth.cameras, ...truth.pose } : undefined,
    matches: shownMatches.map(({ match }) => match),
  });
}
