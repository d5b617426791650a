import { fixed, significant } from '../../../src/format-number.ts';
import type { BougnouxPlotData } from '../../../src/inspect/bougnoux-field.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { inset, type Bounds } from '../../charts/bounds.ts';
import { At, Box, Clipped, Curves, Note, Rule } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';

export const TERMS = [
  { label: 'numerator', colour: 'var(--bougnoux)', dash: undefined },
  { label: 'denominator', colour: 'var(--ink)', dash: '1.5 2' },
] as const;

type Props = { data: BougnouxPlotData; room: Bounds; hatch: string };

/** Bougnoux's numerator and denominator as the rig passes through a critical configuration. */
export function SweepPlot({ data: { sweep, imaginary }, room, hatch }: Props) {
  const { points, now, critical } = sweep;
  const area = inset(room, { left: 42, right: 6, top: 17, bottom: 32 });
  const [first, last] = [points[0].angle, points[points.length - 1].angle];
  const largest = Math.max(
    1e-12,
    ...points.flatMap((point) => TERMS.map(({ label }) => Math.abs(point[label]))),
  );
  // In coarse steps, so that the axis seldom moves.
  const limit = 2 ** Math.ceil(Math.log2(largest));
  const side = now.angle < first ? '← ' : now.angle > last ? '→ ' : '';
  return (
    <Plot area={area} x={[first, last]} y={[-limit, limit]}>
      <Note text={`${side}this rig: φ = ${fixed(now.angle)}°`} />
      <YAxis ticks={3} format={(value) => significant(value, 2)} />
      <XAxis
        ticks={[-1, 0, 1].map((step) => critical + step * Math.round((last - critical) / 1.5))}
        format={(angle) => `${significant(angle)}°`}
        grid
      />
      <Note y={area.bottom + 28} text={critical === 0 ? 'axes meet at φ = 0°' : 'perpendicular at φ = 90°'} />
      <Clipped>
        {imaginary.map((span) => (
          <Box key={span[0]} x={span} fill={hatch} />
        ))}
        <Rule x={now.angle} stroke="var(--rule-strong)" />
        {TERMS.map(({ label, colour, dash }) => (
          <g key={label}>
            <Curves
              lines={[points.map((point) => [point.angle, point[label]])]}
              stroke={colour}
              strokeWidth={1.8}
              strokeDasharray={dash}
            />
            {!side && (
              <At point={[now.angle, now[label]]}>
                <circle className="halo" r={3} fill={colour} />
              </At>
            )}
          </g>
        ))}
      </Clipped>
    </Plot>
  );
}
