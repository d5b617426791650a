import { scaleLinear, scaleLog } from 'd3-scale';
import { interpolateViridis } from 'd3-scale-chromatic';
import type { ReactNode } from 'react';
import { VARIABLES, type Axis } from '../../../src/experiments/axis.ts';
import { isError, METRICS } from '../../../src/experiments/summary.ts';
import { significant } from '../../../src/format-number.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { smallMultiples } from '../../charts/bounds.ts';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { At } from '../../charts/marks.tsx';
import { PanelHeading } from '../../charts/PanelHeading.tsx';
import { Plot, type DataPoint } from '../../charts/Plot.tsx';
import type { Size } from '../../ui/useSize.ts';
import { Picker, type Target } from '../../charts/Picker.tsx';
import { openSample } from './runners.ts';
import { fittingTicks, summaryLines, type SweepPlotData } from './sweep-plot-data.ts';
import { labelWithUnit, tickText } from './wording.ts';

export const FAILURE_COLOUR = '#ff6b57';

/** One scale for every method: logarithmic for an error. */
function colourScale({ summaries, metric }: SweepPlotData) {
  const medians = summaries.flat().flatMap(({ box }) => box?.median ?? []);
  const low = Math.max(medians.length > 0 ? Math.min(...medians) : 1, 1e-3);
  const high = Math.max(...medians, (isError(metric) ? 2 : 1.01) * low);
  const scale = (isError(metric) ? scaleLog() : scaleLinear()).domain([low, high]).clamp(true);
  return { scale, ticks: isError(metric) ? logTicks([low, high], 9) : scale.ticks(5) };
}

export function HeatMap({ data, y, size }: { data: SweepPlotData; y: Axis; size: Size }) {
  const { sweep, contenders: methods, summaries, standings, metric, best } = data;
  const { x } = sweep;
  const room = { left: 56, right: size.width - 72, top: 4, bottom: size.height - 34 };
  const { areas, columns } = smallMultiples(room, methods.length, 16);
  if (areas.length === 0) return null;
  const width = (areas[0].right - areas[0].left) / x.values.length;
  const height = (areas[0].bottom - areas[0].top) / y.values.length;
  const { scale, ticks } = colourScale(data);
  const centreOf = (cell: number): DataPoint => [cell % x.values.length, Math.floor(cell / x.values.length)];
  const square = (margin: number) => ({
    x: margin - width / 2,
    y: margin - height / 2,
    width: Math.max(1, width - 2 * margin),
    height: Math.max(1, height - 2 * margin),
  });

  const targetsOf = (position: number, column: number): Target[] =>
    y.values.flatMap((_, row) => {
      const cell = row * x.values.length + column;
      const { typical } = summaries[cell][position];
      if (typical === null) return [];
      const lines = () => summaryLines(data, cell, position);
      return { at: centreOf(cell), lines, open: () => openSample(sweep, cell, typical) };
    });

  const cells = (position: number) => (
    <>
      <PanelHeading method={methods[position]} />
      {summaries.map(({ [position]: { box, failures, count } }, cell) => {
        const shade = box ? scale(box.median) : 1;
        return (
          <At key={cell} point={centreOf(cell)} shapeRendering="crispEdges">
            <rect {...square(0)} fill={box ? interpolateViridis(shade) : 'var(--sunken)'} />
            {failures > 0 && (
              <rect
                x={-width / 2}
                y={height / 2 - 3}
                width={(width * failures) / count}
                height={3}
                fill={FAILURE_COLOUR}
              />
            )}
            {box && width > 30 && height > 18 && (
              <text y={4} textAnchor="middle" fill={shade > 0.5 ? '#000' : '#fff'}>
                {significant(box.median, isError(metric) && box.median < 100 ? 2 : 3)}
                {standings?.[cell][position].follows && '*'}
              </text>
            )}
          </At>
        );
      })}
      {best
        .find(({ method }) => method === methods[position])
        ?.cells.map((cell) => (
          <At key={cell} point={centreOf(cell)}>
            <rect {...square(2)} fill="none" stroke="#fff" strokeWidth={2} />
          </At>
        ))}
      {position + columns >= areas.length && (
        <XAxis
          ticks={fittingTicks(x, width)}
          format={(index) => tickText(x.variable, x.values[index])}
          label={labelWithUnit(VARIABLES[x.variable])}
        />
      )}
      {position % columns === 0 && (
        <YAxis
          grid={false}
          ticks={[...y.values.keys()].filter((row) => row % Math.ceil(13 / height) === 0)}
          format={(row) => tickText(y.variable, y.values[row])}
          label={labelWithUnit(VARIABLES[y.variable])}
          labelOffset={46}
        />
      )}
    </>
  );
  const inEveryPanel = (draw: (position: number) => ReactNode) =>
    areas.map((area, position) => (
      <Plot
        key={methods[position]}
        area={area}
        x={[-0.5, x.values.length - 0.5]}
        y={[-0.5, y.values.length - 0.5]}
      >
        {draw(position)}
      </Plot>
    ));

  return (
    <>
      {inEveryPanel(cells)}
      <ColourBar
        x={room.right + 9}
        top={areas[0].top}
        bottom={room.bottom}
        label={`${labelWithUnit(METRICS[metric])}, median`}
        colour={interpolateViridis}
        ticks={ticks.map((tick) => ({ position: scale(tick), label: significant(tick, 4) }))}
      />
      {/* Last, so that a tip lies over the neighbouring panels too. */}
      {inEveryPanel((position) => (
        <Picker
          width={size.width}
          columns={x.values.length}
          targetsOf={(column) => targetsOf(position, column)}
        />
      ))}
    </>
  );
}
