import { scaleLinear, scaleLog } from 'd3-scale';
import { VARIABLES, type Axis } from '../../../src/experiments/axis.ts';
import { isError, METRICS } from '../../../src/experiments/summary.ts';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { rampColour } from '../../charts/ramp.ts';
import { significant } from '../../../src/format-number.ts';
import type { Size } from '../../ui/useSize.ts';
import { logTicks } from './box-layout.ts';
import { PanelHeading } from '../../charts/PanelHeading.tsx';
import { panelFrames } from '../../charts/small-multiples.ts';
import { Picker, type Target } from './Picker.tsx';
import { openSample } from './runners.ts';
import { fittingTicks, summaryLines, type SweepPicture } from './sweep-picture.ts';
import { labelWithUnit, tickText } from './wording.ts';

export const FAILURE_COLOUR = '#ff6b57';

/** One scale for every method: logarithmic for an error. */
function colourScale({ summaries, metric }: SweepPicture) {
  const medians = summaries.flat().flatMap(({ box }) => box?.median ?? []);
  const low = Math.max(medians.length > 0 ? Math.min(...medians) : 1, 1e-3);
  const high = Math.max(...medians, (isError(metric) ? 2 : 1.01) * low);
  const scale = (isError(metric) ? scaleLog() : scaleLinear()).domain([low, high]).clamp(true);
  return { scale, ticks: isError(metric) ? logTicks(low, high) : scale.ticks(5) };
}

export function HeatMap({ picture, y, size }: { picture: SweepPicture; y: Axis; size: Size }) {
  const { sweep, summaries, metric, best } = picture;
  const { x, methods } = sweep;
  const area: Frame = { left: 56, right: size.width - 72, top: 4, bottom: size.height - 34 };
  const { frames, columns } = panelFrames(area, methods.length, 16);
  if (frames.length === 0) return null;
  const width = (frames[0].right - frames[0].left) / x.values.length;
  const height = (frames[0].bottom - frames[0].top) / y.values.length;
  const { scale, ticks } = colourScale(picture);
  const centreOf = (frame: Frame, cell: number) => ({
    x: frame.left + ((cell % x.values.length) + 0.5) * width,
    y: frame.bottom - (Math.floor(cell / x.values.length) + 0.5) * height,
  });

  function targetsOf(column: number): Target[] {
    const position = Math.floor(column / x.values.length);
    return y.values.flatMap((_, row) => {
      const cell = row * x.values.length + (column % x.values.length);
      const { typical } = summaries[cell][position];
      if (typical === null) return [];
      const lines = () => summaryLines(picture, cell, position);
      return { ...centreOf(frames[position], cell), lines, open: () => openSample(sweep, cell, typical) };
    });
  }

  const panel = (frame: Frame, position: number) => (
    <g key={methods[position]}>
      <PanelHeading frame={frame} method={methods[position]} />
      {summaries.map(({ [position]: { box, failures, count } }, cell) => {
        const at = centreOf(frame, cell);
        const [left, top] = [at.x - width / 2, at.y - height / 2];
        const shade = box ? scale(box.median) : 1;
        return (
          <g key={cell} shapeRendering="crispEdges">
            <rect
              x={left}
              y={top}
              width={width}
              height={height}
              fill={box ? rampColour(shade) : 'var(--sunken)'}
            />
            {failures > 0 && (
              <rect
                x={left}
                y={top + height - 3}
                width={(width * failures) / count}
                height={3}
                fill={FAILURE_COLOUR}
              />
            )}
            {box && width > 30 && height > 18 && (
              <text x={at.x} y={at.y + 4} textAnchor="middle" fill={shade > 0.5 ? '#000' : '#fff'}>
                {significant(box.median, isError(metric) && box.median < 100 ? 2 : 3)}
              </text>
            )}
          </g>
        );
      })}
      {best
        .find(({ method }) => method === methods[position])
        ?.cells.map((cell) => {
          const at = centreOf(frame, cell);
          const inset = {
            x: at.x - width / 2 + 2,
            y: at.y - height / 2 + 2,
            width: Math.max(1, width - 4),
            height: Math.max(1, height - 4),
          };
          return <rect key={cell} {...inset} fill="none" stroke="#fff" strokeWidth={2} />;
        })}
      {position + columns >= frames.length && (
        <AxisBottom
          frame={frame}
          scale={(index) => centreOf(frame, index).x}
          ticks={fittingTicks(x, width)}
          format={(index) => tickText(x.variable, x.values[index])}
          label={labelWithUnit(VARIABLES[x.variable])}
        />
      )}
      {position % columns === 0 && (
        <AxisLeft
          frame={frame}
          grid={false}
          scale={(row) => centreOf(frame, row * x.values.length).y}
          ticks={[...y.values.keys()].filter((row) => row % Math.ceil(13 / height) === 0)}
          format={(row) => tickText(y.variable, y.values[row])}
        />
      )}
    </g>
  );

  return (
    <>
      {frames.map(panel)}
      <text
        transform={`translate(10 ${size.height / 2}) rotate(-90)`}
        textAnchor="middle"
        fill="var(--muted)"
      >
        {labelWithUnit(VARIABLES[y.variable])}
      </text>
      <ColourBar
        x={area.right + 9}
        top={frames[0].top}
        bottom={area.bottom}
        label={`${labelWithUnit(METRICS[metric])}, median`}
        ticks={ticks.map((tick) => ({ position: scale(tick), label: significant(tick, 4) }))}
      />
      <Picker
        frame={area}
        width={size.width}
        columns={methods.length * x.values.length}
        targetsOf={targetsOf}
      />
    </>
  );
}
