import { clamp } from '../../../src/math/statistics.ts';
import type { Camera } from '../../../src/types.ts';
import { Marker } from '../../charts/Marker.tsx';
import { TracePath } from '../../charts/TracePath.tsx';
import type { Result } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import type { Point } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';
import type { Mapping } from './viewport.ts';

type Props = { analysis: Result; camera: number; map: Mapping; pane: Size };

/** Image pixels from the middle of the inset to its edge. */
const INSET_REACHES = [5, 20, 50, 200, 1000];

/** The assumed and true principal points and the path of the estimate: in place, and magnified in a corner. */
export function PrincipalPoints({ analysis, camera, map, pane }: Props) {
  const playback = usePlayback();
  const prior = analysis.priors[camera];
  const truth = analysis.truth?.cameras[camera];
  const path = playback?.trace.map(({ cameras }) => cameras[camera]) ?? [];

  const draw = (place: (point: Camera) => Point, scale: number) => (
    <>
      <Marker series="prior" {...place(prior)} scale={1.5 * scale} />
      {truth && <Marker series="truth" {...place(truth)} scale={scale} />}
      {playback && (
        <TracePath
          series={playback.method}
          points={path.map(place).map(({ x, y }) => [x, y])}
          current={playback.index}
          scale={0.6}
        />
      )}
    </>
  );

  const away = ({ cx, cy }: Camera): number => Math.max(Math.abs(cx - prior.cx), Math.abs(cy - prior.cy));
  const farthest = Math.max(truth ? away(truth) : 0, ...path.map(away));
  const reach = INSET_REACHES.find((limit) => farthest <= 0.9 * limit) ?? Math.ceil(farthest);
  const half = Math.round(clamp(0.13 * pane.width, 26, 60));
  const magnified = ({ cx, cy }: Camera): Point => ({
    x: ((cx - prior.cx) * half) / reach,
    y: ((cy - prior.cy) * half) / reach,
  });
  return (
    <g pointerEvents="none">
      {draw(({ cx, cy }) => map.toPane(cx, cy), 0.9)}
      <g transform={`translate(${pane.width - half - 3} ${pane.height - half - 3})`}>
        <rect
          x={-half}
          y={-half}
          width={2 * half}
          height={2 * half}
          rx={3}
          fill="var(--surface)"
          fillOpacity={0.92}
          stroke="var(--rule)"
        />
        {draw(magnified, 1)}
        <text y={half - 4} textAnchor="middle" fontSize={10} fill="var(--muted)">
          c ±{reach} px
        </text>
      </g>
    </g>
  );
}
