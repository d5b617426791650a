import { memo } from 'react';
import { significant } from '../../src/format-number.ts';
import { textWidth } from './labels.ts';
import { usePlot } from './Plot.tsx';

type Props = {
  /** The values, or about how many round ones. */
  ticks: number | readonly number[];
  label?: string;
  format?: (value: number) => string;
  grid?: boolean;
};

const plain = (value: number): string => significant(value, 5);

const inThousands = (value: number): string => (value === 0 ? '0' : `${plain(value / 1000)}k`);

/** Every tick, or every second or third: as many as have room for their labels. */
function legible(
  ticks: readonly number[],
  place: (tick: number) => number,
  format: (tick: number) => string,
): readonly number[] {
  const collide = (a: number, b: number): boolean =>
    2 * Math.abs(place(a) - place(b)) < textWidth(`${format(a)}  ${format(b)}`);
  for (let stride = 1; ; stride++) {
    const kept = ticks.filter((_, k) => k % stride === 0);
    if (!kept.some((tick, k) => k > 0 && collide(kept[k - 1], tick))) return kept;
  }
}

/** Needs 18 units below the plot, or 32 with a label. `offset` moves it further down. */
export const XAxis = memo(function XAxis({
  ticks,
  label,
  format = plain,
  grid = false,
  offset = 0,
}: Props & { offset?: number }) {
  const { area, x } = usePlot();
  const { left, right, top } = area;
  const bottom = area.bottom + offset;
  const values = typeof ticks === 'number' ? x.ticks(ticks) : ticks;
  return (
    <g className="axis" textAnchor="middle">
      {grid && <path className="grid" d={values.map((tick) => `M${x(tick)} ${top}V${bottom}`).join('')} />}
      <path d={`M${left} ${bottom}H${right}${values.map((tick) => `M${x(tick)} ${bottom}v3`).join('')}`} />
      {legible(values, x, format).map((tick) => (
        <text key={tick} x={x(tick)} y={bottom + 14}>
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
});

/** Needs 34 units left of the plot, or `labelOffset` and 10 more with a label. */
export const YAxis = memo(function YAxis({
  ticks,
  label,
  format,
  grid = true,
  labelOffset = 38,
}: Props & { labelOffset?: number }) {
  const { area, y } = usePlot();
  const { left, right, top, bottom } = area;
  const values = typeof ticks === 'number' ? y.ticks(ticks) : ticks;
  // The focal lengths of a large image would run into the label.
  const isCrowded = label && labelOffset < 40 && Math.max(...values) >= 2000;
  const text = format ?? (isCrowded ? inThousands : plain);
  return (
    <g className="axis" textAnchor="end">
      {grid && <path className="grid" d={values.map((tick) => `M${left} ${y(tick)}H${right}`).join('')} />}
      {values.map((tick) => (
        <text key={tick} x={left - 5} y={y(tick) + 4}>
          {text(tick)}
        </text>
      ))}
      {label && (
        <text
          textAnchor="middle"
          transform={`translate(${left - labelOffset} ${(top + bottom) / 2}) rotate(-90)`}
        >
          {label}
        </text>
      )}
    </g>
  );
});
