import { useId } from 'react';

type Props = {
  x: number;
  top: number;
  bottom: number;
  label: string;
  /** Each at a position from 0 (bottom) to 1 (top). */
  ticks: readonly { position: number; label: string }[];
  colour: (position: number) => string;
};

const STOPS = Array.from({ length: 17 }, (_, index) => index / 16);

/** Takes 62 units to the right of x. */
export function ColourBar({ x, top, bottom, label, ticks, colour }: Props) {
  const id = useId();
  return (
    <g className="axis">
      <linearGradient id={id} x1={0} x2={0} y1={1} y2={0}>
        {STOPS.map((stop) => (
          <stop key={stop} offset={stop} stopColor={colour(stop)} />
        ))}
      </linearGradient>
      <rect x={x} y={top} width={9} height={bottom - top} fill={`url(#${id})`} />
      {ticks.map((tick) => (
        <text key={tick.label} x={x + 13} y={bottom - tick.position * (bottom - top) + 4}>
          {tick.label}
        </text>
      ))}
      <text textAnchor="middle" transform={`translate(${x + 58} ${(top + bottom) / 2}) rotate(-90)`}>
        {label}
      </text>
    </g>
  );
}
