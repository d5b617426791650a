import { At } from './marks.tsx';
import type { DataPoint } from './Plot.tsx';
import { seriesStyle, type Series } from './series.ts';

type Props = { series: Series; at?: DataPoint; x?: number; y?: number; scale?: number };

/** At a data point of a plot, or else at x and y in the figure's units. */
export function Marker({ series, at, x = 0, y = 0, scale = 1 }: Props) {
  const { marker, colour } = seriesStyle(series);
  const path = (
    <path
      d={marker}
      transform={`translate(${x} ${y}) scale(${scale})`}
      fill={colour}
      stroke="var(--surface)"
      strokeWidth={1.6}
      paintOrder="stroke"
    />
  );
  return at ? <At point={at}>{path}</At> : path;
}
