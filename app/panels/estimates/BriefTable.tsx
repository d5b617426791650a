import { estimatesAt, type ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import { worseFocal } from '../../../src/analysis/describe-methods.ts';
import { fixed, MISSING } from '../../../src/format-number.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import './estimates.css';

function focalText(
  { cameras, focalSquared }: Pick<ShownEstimate, 'cameras' | 'focalSquared'>,
  camera: number,
): string {
  const square = focalSquared?.[camera];
  if (cameras) return fixed(cameras[camera].f);
  if (typeof square !== 'number') return square === null ? '0/0' : MISSING;
  return square > 0 ? fixed(Math.sqrt(square)) : 'imaginary';
}

/** The first screen's table: each method's two focal lengths, and its worse error in words. */
export function BriefTable() {
  const analysis = useLab((lab) => lab.analysis);
  const playback = usePlayback();
  if (!analysis?.truth) return null;
  const { truth, settings } = analysis;
  function errorText(cameras: Pair<Camera>): string {
    const { name, error } = worseFocal(cameras, truth.cameras, settings.sharedCamera);
    return `${name} ${error}`;
  }
  const rows = [...estimatesAt(analysis, playback), { method: 'truth' as const, cameras: truth.cameras }];
  return (
    <table className="data-table brief-estimates" aria-label="Estimates">
      <thead>
        <tr>
          <th scope="col">Focal lengths</th>
          <th scope="col">f₁ (px)</th>
          <th scope="col">f₂ (px)</th>
          <th scope="col">Larger error</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.method}>
            <th scope="row" style={{ color: seriesStyle(row.method).colour }}>
              <Swatch series={row.method} /> {seriesStyle(row.method).label}
            </th>
            <td>{focalText(row, 0)}</td>
            <td>{focalText(row, 1)}</td>
            <td className={row.cameras ? undefined : 'failed'}>
              {row.method === 'truth' ? MISSING : row.cameras ? errorText(row.cameras) : 'no answer'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
