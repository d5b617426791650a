import { worseFocal } from '../../../src/analysis/describe-methods.ts';
import { shownFocal } from '../../../src/analysis/shown-focal.ts';
import { fixed, MISSING, percent, scientific, SUBSCRIPTS } from '../../../src/format-number.ts';
import { LEVEL_LABELS } from '../../../src/verdict.ts';
import type { EstimateRow, RowStatus } from './rows.ts';

/** A `note` is set small, below the text. */
type Cell = { text: string; note?: string; hint?: string; look?: 'failed' | 'word' };
type Column = { heading: string; hint?: string; cell: (row: EstimateRow) => Cell };

const STATUS_WORDS: Partial<Record<RowStatus, string>> = {
  'not-essential': 'false root',
  'no-fundamental': 'no F',
  ...LEVEL_LABELS,
};
const SOUND: RowStatus[] = ['ok', 'usable', 'care', 'under-way', 'reference'];

export const intervalText = (ends: readonly number[]): string => ends.map((end) => fixed(end, 0)).join('–');

const focalColumn = (camera: number): Column => ({
  heading: `f${SUBSCRIPTS[camera]} (px)`,
  cell(row) {
    const f = shownFocal(row, camera);
    if (typeof f === 'number')
      return { text: fixed(f), note: row.intervals && intervalText(row.intervals[camera]) };
    if (f === 'imaginary')
      return { text: f, note: `f² ${scientific(row.focalSquared?.[camera])}`, look: 'word' };
    return { text: f === 'no answer' ? MISSING : f };
  },
});

/** The worse focal length's error as people count it: 1373 for 600 is +129%. */
function excess({ cameras, status, of: { truth } }: EstimateRow): string | undefined {
  if (!cameras || !truth || status === 'reference') return undefined;
  const { camera } = worseFocal(cameras, truth.cameras, false);
  const share = cameras[camera].f / truth.cameras[camera].f - 1;
  return `${share >= 5e-4 ? '+' : ''}${percent(share, Math.abs(share) < 0.095 ? 1 : 0)}`;
}

export type ColumnName = 'f1' | 'f2' | 'words' | 'error' | 'pose' | 'iterations' | 'status';

export const COLUMNS: Record<ColumnName, Column> = {
  f1: focalColumn(0),
  f2: focalColumn(1),
  words: {
    heading: 'Larger error',
    cell({ series, cameras, of: { truth, settings } }) {
      if (!cameras) return { text: 'no answer', look: 'failed' };
      if (!truth || series === 'truth') return { text: MISSING };
      const { name, error } = worseFocal(cameras, truth.cameras, settings.sharedCamera);
      return { text: `${name} ${error}` };
    },
  },
  error: {
    heading: 'Paper’s f error',
    hint: 'The paper’s focal error: the larger of the two cameras’ |f − truth| / max(f, truth). Below it, how much too long (+) or too short (−) the worse f is.',
    cell: (row) => ({
      text: percent(row.cameras && row.focalErrors && Math.max(...row.focalErrors), 1),
      note: excess(row),
    }),
  },
  pose: {
    heading: 'Pose',
    hint: 'The larger of the errors in rotation and in the direction of translation',
    cell: ({ cameras, poseError }) => ({
      text: cameras && typeof poseError === 'number' ? `${fixed(poseError)}°` : MISSING,
    }),
  },
  iterations: {
    heading: 'Iter.',
    hint: 'Iterations',
    cell: ({ iterations }) => ({ text: iterations ? String(iterations) : MISSING }),
  },
  status: {
    heading: 'Status',
    cell: ({ status, message }) => ({
      text: (STATUS_WORDS[status] ?? status.replaceAll('-', ' ')).replace(/^./, (first) =>
        first.toLowerCase(),
      ),
      hint: message,
      look: SOUND.includes(status) ? undefined : 'failed',
    }),
  },
};
