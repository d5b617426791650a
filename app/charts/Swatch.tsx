import { Marker } from './Marker.tsx';
import { seriesStyle, type Series } from './series.ts';

/** A method, a reference line, or any other mark: a line unless it has a `marker` path. */
export type LegendEntry = Series | { label: string; colour: string; dash?: string; marker?: string };

const styleOf = (entry: LegendEntry) => (typeof entry === 'string' ? seriesStyle(entry) : entry);

export function Swatch({ series }: { series: LegendEntry }) {
  const { colour, dash, marker } = styleOf(series);
  return (
    <svg className="swatch" viewBox="-7 -7 14 14" aria-hidden>
      {typeof series === 'string' && series !== 'truth' && series !== 'prior' ? (
        <Marker series={series} />
      ) : marker && typeof series !== 'string' ? (
        <path d={marker} fill={colour} />
      ) : (
        <path d="M-7 0H7" stroke={colour} strokeWidth={1.6} strokeDasharray={dash} />
      )}
    </svg>
  );
}

/** Its swatch and its name, or another name for it. */
export function SeriesName({ series, label }: { series: LegendEntry; label?: string }) {
  return (
    <>
      <Swatch series={series} /> {label ?? styleOf(series).label}
    </>
  );
}
