import { seriesStyle, type Series } from './series.ts';

type Props = { series: Series; x?: number; y?: number; scale?: number; hollow?: boolean };

/** In the figure's units; inside `At`, it needs no place of its own. */
export function Marker({ series, x = 0, y = 0, scale = 1, hollow = false }: Props) {
  const { marker, colour } = seriesStyle(series);
  return (
    <path
      d={marker}
      transform={`translate(${x} ${y}) scale(${scale})`}
      fill={hollow ? 'var(--surface)' : colour}
      stroke={hollow ? colour : 'var(--surface)'}
      strokeWidth={hollow ? 2.4 : 1.6}
      paintOrder="stroke"
    />
  );
}
