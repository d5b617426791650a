import { polyline } from './labels.ts';
import { Marker } from './Marker.tsx';
import { seriesStyle, type Series } from './series.ts';

type Props = {
  series: Series;
  points: readonly (readonly [number, number])[];
  current: number;
  scale?: number;
};

/** More markers than this would merge into a line. */
const MAX_MARKERS = 26;

/** The iterates up to the scrubber in full, and those still to come faintly. */
export function TracePath({ series, points, current, scale = 1 }: Props) {
  const { colour } = seriesStyle(series);
  const reached = points.slice(0, current + 1);
  const head = reached.at(-1);
  return (
    <g fill="none" strokeLinejoin="round">
      <path d={polyline(points)} stroke={colour} strokeWidth={1.5} opacity={0.25} />
      <path d={polyline(reached)} stroke={colour} strokeWidth={2} />
      {points.length <= MAX_MARKERS &&
        reached.map(([x, y], index) => (
          <Marker key={index} series={series} x={x} y={y} scale={0.7 * scale} />
        ))}
      {head && <Marker series={series} x={head[0]} y={head[1]} scale={1.2 * scale} />}
    </g>
  );
}
