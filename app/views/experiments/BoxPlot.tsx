import { METHODS } from '../../../src/calibration/methods.ts';
import { VARIABLES } from '../../../src/experiments/axis.ts';
import { hasFailed, isError, METRICS, valueOf } from '../../../src/experiments/summary.ts';
import { samplesOf } from '../../../src/experiments/sweep.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { mapPair } from '../../../src/types.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { Box, Curves } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';
import type { Size } from '../../ui/useSize.ts';
import { boxLayout, MAX_DOTS, referencesOf } from './box-layout.ts';
import { BoxMark } from './BoxMark.tsx';
import { Picker, type Target } from '../../charts/Picker.tsx';
import { openSample } from './runners.ts';
import { fittingTicks, summaryLines, type SweepPlotData } from './sweep-plot-data.ts';
import { labelWithUnit, metricText, tickText } from './wording.ts';

export function BoxPlot({ data, fitted, size }: { data: SweepPlotData; fitted: boolean; size: Size }) {
  const { sweep, results, contenders: methods, summaries, priors, metric, best } = data;
  const { x } = sweep;
  const layout = boxLayout(sweep, summaries, metric, fitted, size);
  const { area, low, high, axisOffset } = layout;
  const samples = x.values.map((_, cell) => samplesOf(sweep, results, cell));
  const known = referencesOf(sweep, metric);
  const references = {
    prior: isError(metric) ? priors : known.map(({ prior }) => prior),
    truth: known.map(({ truth }) => truth),
  };

  function targetsOf(column: number): Target[] {
    const [cell, position] = [Math.floor(column / methods.length), column % methods.length];
    const { typical } = summaries[cell][position];
    const firstFailure = samples[cell].find(({ outcomes }) => hasFailed(outcomes[position], metric));
    return samples[cell]
      .flatMap(({ index, outcomes }): Target[] => {
        const value = valueOf(outcomes[position], metric);
        const answer = value === null ? 'no answer' : metricText(value, metric);
        const { status } = outcomes[position];
        const target = {
          typical: index === typical,
          open: () => openSample(sweep, cell, index),
          lines: () => [
            ...summaryLines(data, cell, position),
            `Sample ${index + 1}: ${answer}${status === 'ok' ? '' : ` (${status})`}`,
          ],
        };
        const drawn = value !== null && (index < MAX_DOTS || target.typical);
        return [
          ...(drawn ? [{ ...target, at: layout.dotAt(cell, position, index, value) }] : []),
          ...(index === firstFailure?.index ? [{ ...target, ...layout.failureAt(cell, position) }] : []),
        ];
      })
      .sort((a, b) => (b.drop ?? 0) - (a.drop ?? 0) || a.at[1] - b.at[1]);
  }

  function columnAt(across: number, drop: number): number {
    const cell = clamp(Math.round(across), 0, x.values.length - 1);
    const inRows = !layout.roomy && drop > 14;
    const distances = methods.map((_, position) =>
      Math.abs(inRows ? layout.failureAt(cell, position).drop - drop : layout.xOf(cell, position) - across),
    );
    return cell * methods.length + distances.indexOf(Math.min(...distances));
  }

  return (
    <Plot
      area={area}
      x={[-0.5, x.values.length - 0.5]}
      y={[low, high]}
      log={isError(metric) ? 'y' : undefined}
    >
      <YAxis
        ticks={isError(metric) ? logTicks([low, high], 9) : Math.max(3, (area.bottom - area.top) / 60)}
        label={labelWithUnit(METRICS[metric])}
      />
      <XAxis
        offset={axisOffset}
        ticks={fittingTicks(x, layout.cellWidth)}
        format={(cell) => tickText(x.variable, x.values[cell])}
        label={labelWithUnit(VARIABLES[x.variable])}
      />
      {best.map(({ method, cells: [cell] }) => (
        <Box
          key={method}
          x={mapPair([-0.5, 0.5], (side) => layout.xOf(cell, methods.indexOf(method) + side))}
          fill={seriesStyle(method).colour}
          fillOpacity={0.13}
        >
          <title>{`The best weight for ${METHODS[method].label}`}</title>
        </Box>
      ))}
      {Object.entries(references).map(([line, values]) => (
        <Curves
          key={line}
          clamped
          lines={values.map((value, cell) =>
            value === undefined ? [] : [-0.5, 0.5].map((side) => [cell + side, Math.max(value, low)]),
          )}
          {...strokeOf(line as keyof typeof references)}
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
      <text x={0} y={area.bottom + layout.failureAt(0, 0).drop + 4} fontSize={10} fill="var(--muted)">
        {layout.roomy ? 'Failed (%)' : 'Fail %'}
      </text>
      {!layout.roomy &&
        methods.map((method, position) => (
          <Marker
            key={method}
            series={method}
            x={area.left - 8}
            y={area.bottom + layout.failureAt(0, position).drop}
            scale={0.8}
          />
        ))}
      <Picker
        overhang={[14, axisOffset]}
        width={size.width}
        columns={x.values.length * methods.length}
        {...{ targetsOf, columnAt }}
      />
    </Plot>
  );
}
