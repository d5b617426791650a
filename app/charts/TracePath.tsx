import { Marker } from './Marker.tsx';
import { Curves } from './marks.tsx';
import type { DataPoint } from './Plot.tsx';
import { seriesStyle, type Series } from './series.ts';

type Props = { series: Series; points: readonly DataPoint[]; current: number; scale?: number };

/** More markers than this would merge into a line. */
const MAX_MARKERS = 16;

/** The iterates up to the scrubber in full, and those still to come faintly. */
export function TracePath({ series, points, current, scale = 1 }: Props) {
  const { colour } = seriesStyle(series);
  const reached = points.slice(0, current + 1);
  const marked = points.length <= MAX_MARKERS ? reached : reached.slice(-1);
  return (
    <g stroke={colour} strokeLinejoin="round">
      {reached.length < points.length && (
        <Curves lines={[points]} clamped strokeWidth={1.5} strokeOpacity={0.25} />
      )}
      <Curves lines={[reached]} clamped strokeWidth={2} />
      {marked.map((point, index) => (
        <Marker
          key={index}
          at={point}
          series={series}
          scale={(index === marked.length - 1 ? 1.2 : 0.7) * scale}
        />
      ))}
    </g>
  );
}
