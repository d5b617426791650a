import type { ReactNode } from 'react';
import { METHODS } from '../../../src/calibration/methods.ts';
import type { CalibrationStatus } from '../../../src/calibration/types.ts';
import type { ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import { worseFocal } from '../../../src/analysis/describe-methods.ts';
import type { Errors, Estimate } from '../../../src/analysis/trial.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { fixed, MISSING, percent, scientific } from '../../../src/format-number.ts';

const STATUS_WORDS: Record<CalibrationStatus, string> = {
  ok: 'ok',
  imaginary: 'imaginary',
  'not-essential': 'false root',
  'no-real-root': 'no real root',
  'not-converged': 'not converged',
  degenerate: 'degenerate',
  'no-fundamental': 'no F',
};

/** Which of the error columns the data has a truth for. */
export type Columns = { focal: boolean; pose: boolean };

export function Cell({ note, children }: { note?: ReactNode; children: ReactNode }) {
  return (
    <td>
      {children}
      {note && <small> {note}</small>}
    </td>
  );
}

/** The worse focal length's error as people count it: 1373 for 600 is +129%. */
export function excess(cameras: Pair<Camera>, truth: Pair<Camera>): string {
  const { camera } = worseFocal(cameras, truth, false);
  const share = cameras[camera].f / truth[camera].f - 1;
  return `${share >= 5e-4 ? '+' : ''}${percent(share, Math.abs(share) < 0.095 ? 1 : 0)}`;
}

export const intervalText = (ends: Pair<number>): string => ends.map((end) => fixed(end, 0)).join('–');

function FocalCell({ estimate, index }: { estimate: Estimate; index: number }) {
  const { cameras, focalSquared, intervals } = estimate;
  const square = focalSquared?.[index];
  if (cameras) {
    return <Cell note={intervals && intervalText(intervals[index])}>{fixed(cameras[index].f)}</Cell>;
  }
  if (square === undefined) return <Cell>{MISSING}</Cell>;
  if (square === null) return <Cell>0/0</Cell>;
  if (square > 0) return <Cell>{fixed(Math.sqrt(square))}</Cell>;
  return <Cell note={scientific(square)}>f² &lt; 0</Cell>;
}

export function ErrorCells({
  errors,
  columns,
  note,
}: {
  errors: Errors | null;
  columns: Columns;
  note?: string | null;
}) {
  return (
    <>
      {columns.focal && (
        <Cell note={note}>{percent(errors?.focalErrors && Math.max(...errors.focalErrors), 1)}</Cell>
      )}
      {columns.pose && (
        <td className="pose">
          {typeof errors?.poseError === 'number' ? `${fixed(errors.poseError)}°` : MISSING}
        </td>
      )}
    </>
  );
}

type RowProps = {
  estimate: Estimate & Pick<ShownEstimate, 'underway'>;
  truth?: Pair<Camera>;
  columns: Columns;
  pinned?: boolean;
};

export function EstimateRow({ estimate, truth, columns, pinned = false }: RowProps) {
  const { method, status, message, cameras, iterations, underway } = estimate;
  const { label, summary } = METHODS[method];
  return (
    <tr className={pinned ? 'pinned' : 'estimate'}>
      <th scope="row" title={summary} aria-label={pinned ? `Pinned ${label}` : undefined}>
        {!pinned && <Swatch series={method} />} {pinned ? 'pinned' : label}
      </th>
      <FocalCell estimate={estimate} index={0} />
      <FocalCell estimate={estimate} index={1} />
      <ErrorCells
        errors={cameras && estimate}
        columns={columns}
        note={cameras && truth && excess(cameras, truth)}
      />
      <td className="iterations">{iterations || MISSING}</td>
      <td className={underway || status === 'ok' ? 'status' : 'status failed'} title={message}>
        {underway ? 'under way' : STATUS_WORDS[status]}
      </td>
    </tr>
  );
}

type ReferenceProps = {
  series: 'prior' | 'truth';
  cameras: Pair<Camera>;
  errors: Errors | null;
  columns: Columns;
};

export function ReferenceRow({ series, cameras, errors, columns }: ReferenceProps) {
  return (
    <tr className="reference">
      <th scope="row">
        <Swatch series={series} /> {seriesStyle(series).label}
      </th>
      <td>{fixed(cameras[0].f)}</td>
      <td>{fixed(cameras[1].f)}</td>
      <ErrorCells errors={errors} columns={columns} />
      <td className="iterations">{MISSING}</td>
      <td className="status">reference</td>
    </tr>
  );
}
