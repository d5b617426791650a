import { significant } from '../../src/format-number.ts';

/** The edges of a plotting area, in the figure's units. */
export type Frame = { left: number; right: number; top: number; bottom: number };

type Props = {
  frame: Frame;
  scale: (value: number) => number;
  ticks: readonly number[];
  label?: string;
  format?: (value: number) => string;
  grid?: boolean;
};

const plain = (value: number): string => significant(value, 5);

/** Needs 18 units below the frame, or 32 with a label. */
export function AxisBottom({ frame, scale, ticks, label, format = plain, grid = false }: Props) {
  const { left, right, top, bottom } = frame;
  return (
    <g className="axis" textAnchor="middle">
      {grid && <path className="grid" d={ticks.map((tick) => `M${scale(tick)} ${top}V${bottom}`).join('')} />}
      <path d={`M${left} ${bottom}H${right}${ticks.map((tick) => `M${scale(tick)} ${bottom}v3`).join('')}`} />
      {ticks.map((tick) => (
        <text key={tick} x={scale(tick)} y={bottom + 14}>
          {format(tick)}
        </text>
      ))}
      {label && (
        <text x={(left + right) / 2} y={bottom + 28}>
          {label}
        </text>
      )}
    </g>
  );
}

/** Needs 34 units left of the frame, or 48 with a label. */
export function AxisLeft({ frame, scale, ticks, label, format = plain, grid = true }: Props) {
  const { left, right, top, bottom } = frame;
  return (
    <g className="axis" textAnchor="end">
      {grid && <path className="grid" d={ticks.map((tick) => `M${left} ${scale(tick)}H${right}`).join('')} />}
      {ticks.map((tick) => (
        <text key={tick} x={left - 5} y={scale(tick) + 4}>
          {format(tick)}
        </text>
      ))}
      {label && (
        <text textAnchor="middle" transform={`translate(${left - 38} ${(top + bottom) / 2}) rotate(-90)`}>
          {label}
        </text>
      )}
    </g>
  );
}
