import type { Playback } from '../../../src/analysis/types.ts';
import { clamp } from '../../../src/math/statistics.ts';
import type { Camera } from '../../../src/types.ts';
import { around, rectOf } from '../../charts/bounds.ts';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import { TracePath } from '../../charts/TracePath.tsx';
import type { Result } from '../../state/lab.ts';

import type { Size } from '../../ui/useSize.ts';

type Props = { analysis: Result; playback?: Playback | null; camera: number; pane: Size };

/** Image pixels from the middle of the inset to its edge. */
const INSET_REACHES = [5, 20, 50, 200, 1000];

const place = ({ cx, cy }: Camera): DataPoint => [cx, cy];

/** The assumed and true principal points and the path of the estimate: in the image's plot, and magnified in a corner. */
export function PrincipalPoints({ analysis, playback, camera, pane }: Props) {
  const prior = analysis.priors[camera];
  const truth = analysis.truth?.cameras[camera];
  const path = playback?.trace.map(({ cameras }) => cameras[camera]) ?? [];
  const away = ({ cx, cy }: Camera): number => Math.max(Math.abs(cx - prior.cx), Math.abs(cy - prior.cy));
  const farthest = Math.max(truth ? away(truth) : 0, ...path.map(away));
  const reach = INSET_REACHES.find((limit) => farthest <= 0.9 * limit) ?? Math.ceil(farthest);
  const half = Math.round(clamp(0.09 * pane.width, 24, 50));
  const centre = { x: pane.width - half - 3, y: pane.height - half - 3 };
  const area = around(centre, half);
  const references: PointMark[] = [{ series: 'prior', at: place(prior), scale: 1.4 }];
  if (truth) references.push({ series: 'truth', at: place(truth), scale: 1 });
  return (
    <g pointerEvents="none">
      <PointMarks marks={references} />
      <Plot area={area} x={[prior.cx - reach, prior.cx + reach]} y={[prior.cy + reach, prior.cy - reach]}>
        <rect {...rectOf(area)} rx={3} fill="var(--surface)" fillOpacity={0.92} stroke="var(--rule)" />
        <PointMarks marks={references} />
        {playback && (
          <TracePath series={playback.method} points={path.map(place)} current={playback.index} scale={0.6} />
        )}
        <text x={centre.x} y={area.bottom - 4} textAnchor="middle" fontSize={10} fill="var(--muted)">
          c ±{reach} px
        </text>
      </Plot>
    </g>
  );
}
