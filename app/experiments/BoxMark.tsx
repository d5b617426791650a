import type { Method } from '../../src/calibration/methods.ts';
import { valueOf, type Metric, type Summary } from '../../src/experiments/summary.ts';
import type { Sample } from '../../src/experiments/sweep.ts';
import { Marker } from '../charts/Marker.tsx';
import { seriesStyle } from '../charts/series.ts';
import { MOST_DOTS, type BoxLayout } from './box-layout.ts';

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
  const { colour } = seriesStyle(method);
  const { box } = summary;
  const [x, half] = [layout.xOf(cell, position), 0.39 * slot];
  const failure = layout.failureAt(cell, position);
  let [dots, above, below] = ['', 0, 0];
  for (const { index, outcomes } of samples) {
    const value = valueOf(outcomes[position], metric);
    if (value === null) continue;
    if (value > high) above++;
    else if (value < low) below++;
    if (index < MOST_DOTS)
      dots += `M${layout.dotX(cell, position, index).toFixed(1)} ${yOf(value).toFixed(1)}h0`;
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
      <path
        d={dots}
        stroke={colour}
        strokeOpacity={0.4}
        strokeWidth={roomy ? 2.8 : 1.8}
        strokeLinecap="round"
      />
      {box && (
        <>
          <path
            d={`M${x} ${yOf(box.low)}V${yOf(box.q1)}h${half}V${yOf(box.q3)}h${-2 * half}V${yOf(box.q1)}H${x}M${x} ${yOf(box.q3)}V${yOf(box.high)}`}
            fill={colour}
            fillOpacity={0.16}
            stroke={colour}
            strokeWidth={1.1}
          />
          <path d={`M${x - half} ${yOf(box.median)}h${2 * half}`} stroke={colour} strokeWidth={2.4} />
          <Marker series={method} x={x} y={yOf(box.median)} scale={Math.min(0.9, slot / 14)} />
        </>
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
