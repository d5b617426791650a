import { memo } from 'react';
import { BAND_DRAWS, nearestColumn, type BandColumn } from '../../../src/analysis/height-band.ts';
import { Curves, Label } from '../../charts/marks.tsx';
import { Plot, usePlot, type DataPoint, type Domain } from '../../charts/Plot.tsx';
import { seriesStyle } from '../../charts/series.ts';
import type { HeightBand } from './useHeightBand.ts';

/** The strip below the plot in which failures are drawn. */
export const FAILURE_STRIP = 24;

const edge = (columns: BandColumn[], end: 'low' | 'high'): DataPoint[] =>
  columns.flatMap(({ y, band }): DataPoint[] => (band ? [[y, band[end]]] : []));
const outline = (columns: BandColumn[]) => [[...edge(columns, 'low'), ...edge(columns, 'high').reverse()]];

type Props = { band: HeightBand; stale: boolean; heights: Domain };

/** Each method's band, and below them its share of failures. It does not change while the height does. */
export const Bands = memo(function Bands({ band, stale, heights }: Props) {
  const { area } = usePlot();
  const { critical } = band;
  const strip = { ...area, top: area.bottom + 2, bottom: area.bottom + FAILURE_STRIP };
  return (
    <g opacity={stale ? 0.35 : 1} strokeLinejoin="round" data-complete={!stale && band.draws === BAND_DRAWS}>
      {band.methods.toReversed().map(({ method, columns }) => {
        const { colour } = seriesStyle(method);

        const failed = columns.map(({ y, failures }): DataPoint => [y, failures / band.draws]);
        return (
          <g key={method}>
            {/* Opaque, since the two colours would mix to grey. */}
            <Curves lines={outline(columns)} clamped fill="var(--surface)" />
            <Curves lines={outline(columns)} clamped fill={colour} fillOpacity={0.28} />

            <Plot area={strip} x={heights} y={[0, 0.7]}>
              <Curves
                lines={[[[heights[0], 0], ...failed, [heights[1], 0]]]}
                clamped
                fill={colour}
                fillOpacity={0.75}
              />
            </Plot>
          </g>
        );
      })}
      {band.methods.toReversed().map(({ method, columns }) => (
        <Curves
          key={method}
          stroke={seriesStyle(method).colour}
          lines={[edge(columns, 'low'), edge(columns, 'high')]}
          clamped
          strokeWidth={0.8}
        />
      ))}
      {band.methods.map(({ method, columns }, index) => {
        const { label, colour } = seriesStyle(method);
        // On the wider side of the critical height: the first above its band, the other below.
        const side = critical > 0 ? -1 : 1;
        const at = nearestColumn(columns, critical + side * (index === 0 ? 130 : 50));
        return (
          at.band && (
            <Label
              key={method}
              at={[at.y, index === 0 ? at.band.high : at.band.low]}
              className="halo"
              x={6 * side}
              y={index === 0 ? -4 : 10}
              textAnchor={side > 0 ? 'start' : 'end'}
              fill={colour}
              fontWeight={600}
            >
              {label}
            </Label>
          )
        );
      })}
    </g>
  );
});
