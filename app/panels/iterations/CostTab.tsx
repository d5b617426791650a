import { MAX_ESSENTIAL_GAP, type Iterate } from '../../../src/calibration/types.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { Label, Rule } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { scientific, significant } from '../../../src/format-number.ts';
import type { Playback } from '../../../src/analysis/types.ts';
import { iterationLimit } from '../../charts/axis-ranges.ts';
import { TracePath } from '../../charts/TracePath.tsx';
import './iterations.css';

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
  const ticks = Array.from({ length: (high - low) / step + 1 }, (_, tick) => 10 ** (low + tick * step));
  const listed = values.slice(0, 12).map((one) => significant(one));
  return (
    <Figure
      title={title}
      description={`From the prior on: ${listed.join(', ')}. Now ${significant(now)}.`}
      exportLegend={[method]}
    >
      {({ width, height }) => {
        const area = { left: 40, right: width - 10, top: 20, bottom: height - 32 };
        const last = iterationLimit(trace.length - 1);
        const points = values.flatMap((one, k) =>
          one === null ? [] : [[k, Math.max(one, 10 ** low)] as const],
        );
        const lower = limit?.corner === 'lower left';
        return (
          <Plot area={area} x={[0, last]} y={[10 ** low, 10 ** high]} log="y">
            <YAxis ticks={ticks} format={(tick) => (tick === 1 ? '1' : scientific(tick))} />
            <XAxis ticks={width < 160 ? 2 : 4} label="iteration" />
            {limit && (
              <>
                <Rule y={limit.value} stroke="var(--muted)" strokeDasharray="2 3" />
                <Label
                  at={[lower ? 0 : last, limit.value]}
                  className="halo"
                  y={lower ? 13 : -5}
                  textAnchor={lower ? 'start' : 'end'}
                  fill="var(--muted)"
                >
                  {limit.label}
                </Label>
              </>
            )}
            <TracePath series={method} points={points} current={index - first} />
            <text x={area.right} y={12} textAnchor="end">
              {now === null ? 'none at the prior' : `now ${significant(now)}${arrow}`}
            </text>
          </Plot>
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
        limit={{ value: MAX_ESSENTIAL_GAP, label: 'valid below', corner: 'upper right' }}
      />
    </div>
  );
}
