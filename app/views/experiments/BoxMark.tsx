import { valueOf, type Metric, type Summary } from '../../../src/experiments/summary.ts';
import type { Sample } from '../../../src/experiments/sweep.ts';
import { Dots } from '../../charts/Dots.tsx';
import { At, Box, Curves, Label } from '../../charts/marks.tsx';
import type { DataPoint } from '../../charts/Plot.tsx';
import { seriesStyle, type Series } from '../../charts/series.ts';
import { MAX_DOTS, type BoxLayout } from './box-layout.ts';

type Props = {
  layout: BoxLayout;
  cell: number;
  position: number;
  method: Series;
  metric: Metric;
  samples: readonly Sample[];
  summary: Summary;
};

/** Per cent, never rounded to none or to all. */
function failureText({ failures, count }: Summary): string {
  const share = (100 * failures) / count;
  if (share > 0 && share < 1) return '<1';
  return String(failures < count ? Math.min(99, Math.round(share)) : 100);
}

/** One method's box in one cell: its samples, those beyond the axis, and the share that failed. */
export function BoxMark({ layout, cell, position, method, metric, samples, summary }: Props) {
  const { slot, slotWidth, low, high, roomy } = layout;
  const { colour, marker } = seriesStyle(method);
  const { box } = summary;
  const x = layout.xOf(cell, position);
  const failure = layout.failureAt(cell, position);
  const onScale = (value: number): number => Math.max(value, low);
  const dots: DataPoint[] = [];
  let [above, below] = [0, 0];
  for (const { index, outcomes } of samples) {
    const value = valueOf(outcomes[position], metric);
    if (value === null) continue;
    if (value > high) above++;
    else if (value < low) below++;
    if (index < MAX_DOTS) dots.push(layout.dotAt(cell, position, index, value));
  }
  const beyond = (count: number, end: number, direction: number) =>
    count > 0 && (
      <At point={[x, end]}>
        <path d={`M${roomy ? -7 : 0} ${11.5 * direction}l3 ${-5 * direction}h-6z`} />
        {roomy && (
          <text x={-3} y={8.5 * direction + 3} fill={colour} fontSize={9}>
            {count}
          </text>
        )}
      </At>
    );
  return (
    <g className="experiment-box" fill={colour}>
      <Dots points={dots} radius={roomy ? 1.4 : 0.9} colour={colour} opacity={0.45} />
      {box && (
        <g stroke={colour}>
          <Curves
            lines={[
              [box.low, box.q1],
              [box.q3, box.high],
            ].map((ends) => ends.map((end) => [x, onScale(end)]))}
            clamped
          />
          <Box
            x={[x - 0.39 * slot, x + 0.39 * slot]}
            y={[onScale(box.q1), onScale(box.q3)]}
            fillOpacity={0.16}
          />
          <At point={[x, onScale(box.median)]}>
            <line x1={-0.39 * slotWidth} x2={0.39 * slotWidth} strokeWidth={2} />
            <path d={marker} transform={`scale(${Math.min(1, slotWidth / 14)})`} stroke="none" />
          </At>
        </g>
      )}
      {beyond(above, high, -1)}
      {beyond(below, low, 1)}
      {summary.count > 0 && (
        <Label
          at={failure.at}
          y={failure.drop + 4}
          textAnchor="middle"
          fontSize={10}
          fontWeight={summary.failures > 0 ? 600 : 400}
          fill={summary.failures > 0 ? colour : 'var(--muted)'}
        >
          {failureText(summary)}
        </Label>
      )}
    </g>
  );
}
