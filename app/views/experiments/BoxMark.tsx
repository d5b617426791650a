import type { Method } from '../../../src/calibration/methods.ts';
import { valueOf, type Metric, type Summary } from '../../../src/experiments/summary.ts';
import type { Sample } from '../../../src/experiments/sweep.ts';
import { Dots } from '../../charts/Dots.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { MAX_DOTS, type BoxLayout } from './box-layout.ts';

type Props = {
  layout: BoxLayout;
  cell: number;
  position: number;
  method: Method;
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
  const { frame, slot, low, high, yOf, roomy } = layout;
  const { colour, marker } = seriesStyle(method);
  const { box } = summary;
  const [x, half] = [layout.xOf(cell, position), 0.39 * slot];
  const failure = layout.failureAt(cell, position);
  const dots: [number, number][] = [];
  let [above, below] = [0, 0];
  for (const { index, outcomes } of samples) {
    const value = valueOf(outcomes[position], metric);
    if (value === null) continue;
    if (value > high) above++;
    else if (value < low) below++;
    if (index < MAX_DOTS) dots.push([layout.dotX(cell, position, index), yOf(value)]);
  }
  const beyond = (count: number, y: number, direction: number) =>
    count > 0 && (
      <>
        <path d={`M${x - (roomy ? 7 : 0)} ${y + 3 * direction}l3 ${-5 * direction}h-6z`} fill={colour} />
        {roomy && (
          <text x={x - 3} y={y + 3} fill={colour} fontSize={9}>
            {count}
          </text>
        )}
      </>
    );
  return (
    <g className="experiment-box">
      <Dots points={dots} radius={roomy ? 1.4 : 0.9} colour={colour} opacity={0.45} />
      {box && (
        <g stroke={colour} fill={colour}>
          <line x1={x} x2={x} y1={yOf(box.low)} y2={yOf(box.q1)} />
          <line x1={x} x2={x} y1={yOf(box.q3)} y2={yOf(box.high)} />
          <rect
            x={x - half}
            y={yOf(box.q3)}
            width={2 * half}
            height={yOf(box.q1) - yOf(box.q3)}
            fillOpacity={0.16}
          />
          <g transform={`translate(${x} ${yOf(box.median)})`}>
            <line x1={-half} x2={half} strokeWidth={2} />
            <path d={marker} transform={`scale(${Math.min(1, slot / 14)})`} stroke="none" />
          </g>
        </g>
      )}
      {beyond(above, frame.top - 9, -1)}
      {beyond(below, frame.bottom + 8, 1)}
      {summary.count > 0 && (
        <text
          x={failure.x}
          y={failure.y + 4}
          textAnchor="middle"
          fontSize={10}
          fontWeight={summary.failures > 0 ? 600 : 400}
          fill={summary.failures > 0 ? colour : 'var(--muted)'}
        >
          {failureText(summary)}
        </text>
      )}
    </g>
  );
}
