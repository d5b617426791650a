import { writeCsv } from '../../src/formats/export/csv.ts';
import type { Result } from '../state/lab.ts';
import type { Draw } from '../../src/analysis/types.ts';

const ESTIMATE_COLUMNS =
  'method,status,f1,cx1,cy1,f2,cx2,cy2,f1_error,f2_error,pose_error,iterations,message';

export function estimatesCsv({ estimates }: Result): string {
  const rows = estimates.map(({ method, status, cameras, focalErrors, poseError, iterations, message }) => [
    method,
    status,
    ...[0, 1].flatMap((index) => [cameras?.[index].f, cameras?.[index].cx, cameras?.[index].cy]),
    focalErrors?.[0],
    focalErrors?.[1],
    poseError,
    iterations,
    message,
  ]);
  return writeCsv([ESTIMATE_COLUMNS.split(','), ...rows]);
}

/** A failure keeps its row, with empty focal lengths. */
export function spreadCsv({ estimates }: Result, draws: Draw[]): string {
  const rows = draws.flatMap((draw, index) =>
    estimates.map(({ method }) => [index, method, draw[method]?.[0], draw[method]?.[1]]),
  );
  return writeCsv([['draw', 'method', 'f1', 'f2'], ...rows]);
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
