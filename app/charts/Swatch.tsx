import { Marker } from './Marker.tsx';
import { seriesStyle, type Series } from './series.ts';

/** A method, a reference line, or any other mark: a line unless it has a `marker` path. */
export type LegendEntry = Series | { label: string; colour: string; dash?: string; marker?: string };

export function Swatch({ series }: { series: LegendEntry }) {
  const { colour, dash, marker } = typeof series === 'string' ? seriesStyle(series) : series;
  return (
    <svg className="swatch" viewBox="-7 -7 14 14" aria-hidden>
      {typeof series === 'string' && series !== 'truth' && series !== 'prior' ? (
        <Marker series={series} x={0} y={0} />
      ) : marker && typeof series !== 'string' ? (
        <path d={marker} fill={colour} />
      ) : (
        <path d="M-7 0H7" stroke={colour} strokeWidth={1.6} strokeDasharray={dash} />
      )}
    </svg>
  );
}
