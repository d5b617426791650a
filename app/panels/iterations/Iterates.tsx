import type { Playback } from '../../../src/analysis/types.ts';
import { Curves, Scrub } from '../../charts/marks.tsx';
import type { DataPoint } from '../../charts/Plot.tsx';
import { strokeOf } from '../../charts/series.ts';
import { TracePath } from '../../charts/TracePath.tsx';
import { useLab, useLabStore } from '../../state/lab.ts';
import { seek } from '../../state/playback.ts';

/** One camera's focal length by iteration, beside the pinned one. A drag over the plot scrubs. */
export function Iterates({ playback, camera }: { playback: Playback; camera: number }) {
  const { method, trace, index } = playback;
  const lab = useLabStore();
  const pinned = useLab(
    (state) => state.pinned?.analysis?.estimates.find((one) => one.method === method)?.trace,
  );
  const path = (iterates: Playback['trace']) =>
    iterates.map(({ cameras }, k): DataPoint => [k, cameras[camera].f]);
  return (
    <>
      {pinned && (
        <Curves
          lines={[path(pinned)]}
          clamped
          {...strokeOf(method)}
          strokeWidth={5}
          strokeLinecap="round"
          strokeLinejoin="round"
          opacity={0.25}
        />
      )}
      <TracePath series={method} points={path(trace)} current={index} />
      <Scrub data-playback onMove={([iteration]) => seek(lab, Math.round(iteration))} />
    </>
  );
}
