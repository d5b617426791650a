import { scaleLinear } from 'd3-scale';
import type { Iterate } from '../../../src/calibration/types.ts';
import { AxisBottom, AxisLeft } from '../../charts/Axes.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { scientific, significant } from '../../../src/format-number.ts';
import type { Playback } from '../../../src/inspect/subject.ts';
import { iterationLimit } from '../../charts/axis-ranges.ts';
import { TracePath } from '../../charts/TracePath.tsx';

type Props = {
  title: string;
  playback: Playback;
  value: (iterate: Iterate) => number | null;
  /** The powers of ten at the bottom and the top of the axis, and between its ticks. */
  decades: [low: number, high: number, step: number];
  /** Its label goes in the corner that the curve usually leaves free. */
  limit?: { value: number; label: string; corner: 'lower left' | 'upper right' };
};

function LogPlot({ title, playback, value, decades: [low, high, step], limit }: Props) {
  const { method, trace, index } = playback;
  const values = trace.map(value);
  const first = values.findIndex((one) => one !== null);
  const now = values[index];
  const arrow = now === null ? '' : now < 10 ** low ? ' ↓' : now > 10 ** high ? ' ↑' : '';
  const ticks = Array.from({ length: (high - low) / step + 1 }, (_, tick) => low + tick * step);
  const listed = values.slice(0, 12).map((one) => significant(one));
  return (
    <Figure
      title={title}
      description={`From the prior on: ${listed.join(', ')}. Now ${significant(now)}.`}
      legend={[method]}
      legendOnExportOnly
    >
      {({ width, height }) => {
        const frame = { left: 38, right: width - 10, top: 20, bottom: height - 32 };
        const x = scaleLinear([0, iterationLimit(trace.length - 1)], [frame.left + 5, frame.right]);
        const y = scaleLinear([low, high], [frame.bottom, frame.top]).clamp(true);
        const place = (one: number) => y(Math.log10(Math.max(one, Number.MIN_VALUE)));
        const points = values.flatMap((one, k) => (one === null ? [] : [[x(k), place(one)] as const]));
        return (
          <>
            <AxisLeft
              frame={frame}
              scale={y}
              ticks={ticks}
              format={(power) => (power ? scientific(10 ** power) : '1')}
            />
            <AxisBottom frame={frame} scale={x} ticks={x.ticks(width < 160 ? 2 : 5)} label="iteration" />
            {limit && (
              <>
                <path
                  d={`M${frame.left} ${place(limit.value)}H${frame.right}`}
                  stroke="var(--muted)"
                  strokeDasharray="2 3"
                />
                <text
                  className="halo"
                  {...(limit.corner === 'lower left'
                    ? { x: frame.left + 2, y: place(limit.value) + 13 }
                    : { x: frame.right, y: place(limit.value) - 5, textAnchor: 'end' })}
                  fill="var(--muted)"
                >
                  {limit.label}
                </text>
              </>
            )}
            <TracePath series={method} points={points} current={index - first} />
            <text x={frame.right} y={12} textAnchor="end">
              {now === null ? 'none at the prior' : `now ${significant(now)}${arrow}`}
            </text>
          </>
        );
      }}
    </Figure>
  );
}

export default function CostTab() {
  const playback = usePlayback();
  const tolerance = useLab((lab) => (lab.analysis ?? lab).settings.tolerance);
  if (!playback)
    return (
      <p className="placeholder">There are no iterations to show. They come from Iterative and Guarded.</p>
    );
  return (
    <div className="cost-tab">
      <LogPlot
        title="Cost"
        playback={playback}
        value={({ cost, relativeChange }) => (relativeChange === null ? null : cost)}
        decades={[-2, 4, 2]}
      />
      <LogPlot
        title="Relative change"
        playback={playback}
        value={({ relativeChange }) => relativeChange}
        decades={[-12, 0, 3]}
        limit={{ value: tolerance, label: `ε = ${scientific(tolerance)}`, corner: 'lower left' }}
      />
      <LogPlot
        title="Essential gap"
        playback={playback}
        value={({ essentialGap }) => essentialGap}
        decades={[-16, 0, 4]}
        limit={{ value: 1e-6, label: 'valid below', corner: 'upper right' }}
      />
    </div>
  );
}
