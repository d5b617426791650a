import { Marker } from './Marker.tsx';
import { Note } from './marks.tsx';
import { usePlot } from './Plot.tsx';
import { seriesStyle, type Series } from './series.ts';

export function PanelHeading({ method, note }: { method: Series; note?: string }) {
  const { area } = usePlot();
  const { label, colour } = seriesStyle(method);
  return (
    <>
      <Marker series={method} x={area.left + 5} y={area.top - 9} />
      <text x={area.left + 14} y={area.top - 5} fill={colour} fontWeight={600}>
        {label}
      </text>
      {note && <Note text={note} />}
    </>
  );
}
