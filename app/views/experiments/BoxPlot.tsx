import { METHODS } from '../../../src/calibration/methods.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { hasFailed, METRICS, valueOf } from '../../../src/experiments/summary.ts';
import { samplesOf } from '../../../src/experiments/sweep.ts';
import { AxisBottom, AxisLeft } from '../../charts/Axes.tsx';
import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle } from '../../charts/series.ts';
import type { Size } from '../../ui/useSize.ts';
import { boxLayout, MAX_DOTS, referencesOf } from './box-layout.ts';
import { BoxMark } from './BoxMark.tsx';
import { Picker, type Target } from './Picker.tsx';
import { openSample } from './runners.ts';
import { fittingTicks, summaryLines, type SweepPicture } from './sweep-picture.ts';
import { labelWithUnit, metricText, tickText } from './wording.ts';

export function BoxPlot({ picture, fitted, size }: { picture: SweepPicture; fitted: boolean; size: Size }) {
  const { sweep, results, summaries, metric, best } = picture;
  const { methods, x } = sweep;
  const layout = boxLayout(sweep, summaries, metric, fitted, size);
  const { frame, band, slot, axisTop, yOf, centreOf } = layout;
  const samples = x.values.map((_, cell) => samplesOf(sweep, results, cell));
  const references = referencesOf(sweep, metric);

  function targetsOf(column: number): Target[] {
    const [cell, position] = [Math.floor(column / methods.length), column % methods.length];
    const { typical } = summaries[cell][position];
    const firstFailure = samples[cell].find(({ outcomes }) => hasFailed(outcomes[position], metric));
    return samples[cell]
      .flatMap(({ index, outcomes }) => {
        const value = valueOf(outcomes[position], metric);
        const answer = value === null ? 'no answer' : metricText(value, metric);
        const { status } = outcomes[position];
        const target = {
          typical: index === typical,
          open: () => openSample(sweep, cell, index),
          lines: () => [
            ...summaryLines(picture, cell, position),
            `Sample ${index + 1}: ${answer}${status === 'ok' ? '' : ` (${status})`}`,
          ],
        };
        const drawn = value !== null && (index < MAX_DOTS || target.typical);
        return [
          ...(drawn ? [{ ...target, x: layout.dotX(cell, position, index), y: yOf(value) }] : []),
          ...(index === firstFailure?.index ? [{ ...target, ...layout.failureAt(cell, position) }] : []),
        ];
      })
      .sort((a, b) => b.y - a.y);
  }

  function columnAt(at: { x: number; y: number }): number {
    const cell = Math.min(x.values.length - 1, Math.max(0, Math.floor((at.x - frame.left) / band)));
    const inRows = !layout.roomy && at.y > frame.bottom + 14;
    const distances = methods.map((_, position) =>
      Math.abs(inRows ? layout.failureAt(cell, position).y - at.y : layout.xOf(cell, position) - at.x),
    );
    return cell * methods.length + distances.indexOf(Math.min(...distances));
  }

  return (
    <>
      <AxisLeft frame={frame} scale={yOf} ticks={layout.ticks} label={labelWithUnit(METRICS[metric])} />
      <AxisBottom
        frame={{ ...frame, bottom: axisTop }}
        scale={centreOf}
        ticks={fittingTicks(x, band)}
        format={(cell) => tickText(x.variable, x.values[cell])}
        label={labelWithUnit(VARIABLES[x.variable])}
      />
      {best.map(({ method, cells: [cell] }) => (
        <rect
          key={method}
          x={layout.xOf(cell, methods.indexOf(method)) - slot / 2}
          y={frame.top}
          width={slot}
          height={frame.bottom - frame.top}
          fill={seriesStyle(method).colour}
          fillOpacity={0.13}
        >
          <title>{`The best weight for ${METHODS[method].label}`}</title>
        </rect>
      ))}
      {(['prior', 'truth'] as const).map((line) => (
        <path
          key={line}
          d={references.map((own, cell) => `M${frame.left + cell * band} ${yOf(own[line])}h${band}`).join('')}
          stroke={seriesStyle(line).colour}
          strokeDasharray={seriesStyle(line).dash}
          shapeRendering="crispEdges"
        />
      ))}
      {summaries.map((row, cell) =>
        row.map((summary, position) => (
          <BoxMark
            key={`${cell} ${position}`}
            {...{ layout, cell, position, metric, summary }}
            method={methods[position]}
            samples={samples[cell]}
          />
        )),
      )}
      <text x={0} y={layout.failureAt(0, 0).y + 4} fontSize={10} fill="var(--muted)">
        {layout.roomy ? 'Failed (%)' : 'Fail %'}
      </text>
      {!layout.roomy &&
        methods.map((method, position) => (
          <Marker
            key={method}
            series={method}
            x={frame.left - 8}
            y={layout.failureAt(0, position).y}
            scale={0.8}
          />
        ))}
      <Picker
        frame={{ ...frame, top: frame.top - 14, bottom: axisTop }}
        width={size.width}
        columns={x.values.length * methods.length}
        {...{ targetsOf, columnAt }}
      />
    </>
  );
}
