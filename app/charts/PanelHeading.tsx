import type { Method } from '../../src/calibration/methods.ts';
import type { Frame } from './Axes.tsx';
import { Marker } from './Marker.tsx';
import { seriesStyle } from './series.ts';

export function PanelHeading({ frame, method, note }: { frame: Frame; method: Method; note?: string }) {
  const { label, colour } = seriesStyle(method);
  return (
    <>
      <Marker series={method} x={frame.left + 5} y={frame.top - 9} />
      <text x={frame.left + 14} y={frame.top - 5} fill={colour} fontWeight={600}>
        {label}
      </text>
      {note && (
        <text x={frame.right} y={frame.top - 5} textAnchor="end" fill="var(--muted)">
          {note}
        </text>
      )}
    </>
  );
}
