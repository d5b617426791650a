import { scaleLinear } from 'd3-scale';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { polyline } from '../../charts/labels.ts';
import { fixed, significant } from '../../../src/format-number.ts';
import type { BougnouxPicture } from '../../../src/inspect/bougnoux-field.ts';
import { boxOf, Clipped } from '../../charts/Clipped.tsx';
import { inset } from '../../charts/frames.ts';

export const TERMS = [
  { label: 'numerator', colour: 'var(--series-1)', dash: undefined },
  { label: 'denominator', colour: 'var(--ink)', dash: '1.5 2' },
] as const;

type Props = { picture: BougnouxPicture; area: Frame; hatch: string };

/** Bougnoux's numerator and denominator as the rig passes through a critical configuration. */
export function SweepPlot({ picture: { sweep, imaginary }, area, hatch }: Props) {
  const { points, now, critical } = sweep;
  const frame = inset(area, { left: 42, right: 6, top: 17, bottom: 32 });
  const [first, last] = [points[0].angle, points[points.length - 1].angle];
  const largest = Math.max(
    1e-12,
    ...points.flatMap((point) => TERMS.map(({ label }) => Math.abs(point[label]))),
  );
  // In coarse steps, so that the axis seldom moves.
  const limit = 2 ** Math.ceil(Math.log2(largest));
  const x = scaleLinear([first, last], [frame.left, frame.right]);
  const y = scaleLinear([-limit, limit], [frame.bottom, frame.top]);
  const side = now.angle < first ? '← ' : now.angle > last ? '→ ' : '';
  return (
    <>
      <text x={frame.right} y={frame.top - 5} textAnchor="end" fill="var(--muted)">
        {side}this rig: φ = {fixed(now.angle)}°
      </text>
      <AxisLeft frame={frame} scale={y} ticks={y.ticks(3)} format={(value) => significant(value, 2)} />
      <AxisBottom
        frame={frame}
        scale={x}
        ticks={[-1, 0, 1].map((step) => critical + step * Math.round((last - critical) / 1.5))}
        format={(angle) => `${significant(angle)}°`}
        grid
      />
      <text x={frame.right} y={frame.bottom + 28} textAnchor="end" fill="var(--muted)">
        {critical === 0 ? 'axes meet at φ = 0°' : 'perpendicular at φ = 90°'}
      </text>
      <Clipped frame={frame}>
        {imaginary.map(([from, to]) => (
          <rect key={from} {...boxOf({ ...frame, left: x(from), right: x(to) })} fill={hatch} />
        ))}
        <path d={`M${x(now.angle)} ${frame.top}V${frame.bottom}`} stroke="var(--rule-strong)" />
        {TERMS.map(({ label, colour, dash }) => (
          <g key={label}>
            <path
              d={polyline(points.map((point) => [x(point.angle), y(point[label])]))}
              fill="none"
              stroke={colour}
              strokeWidth={1.8}
              strokeDasharray={dash}
            />
            <circle className="halo" cx={x(now.angle)} cy={y(now[label])} r={3} fill={colour} />
          </g>
        ))}
      </Clipped>
    </>
  );
}
