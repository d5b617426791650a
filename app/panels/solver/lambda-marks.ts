import { scientific, significant } from '../../../src/format-number.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';
import { placeOn, type Axis } from '../../../src/inspect/zero-curve.ts';

type Ticks = { values: number[]; format: (value: number) => string };

/** Round values at least `spacing` apart, as a share of the axis. A linear axis counts from its centre. */
function roundValues(axis: Axis, spacing: number): Ticks {
  const { centre, reach, knee } = axis;
  if (!knee) {
    const decade = 10 ** Math.floor(Math.log10(0.75 * reach));
    const step = decade * Math.floor((0.75 * reach) / decade);
    const format = (value: number): string => significant(value - centre, 2);
    const steps = step / (2 * reach) < spacing ? [-step, step] : [-step, 0, step];
    return { values: steps.map((offset) => centre + offset), format };
  }
  const values = [0];
  let above = Infinity;
  for (let power = Math.floor(Math.log10(reach)); placeOn(axis, 10 ** power) >= 0.5 + spacing; power--) {
    const place = placeOn(axis, 10 ** power);
    if (above - place < spacing) continue;
    values.push(10 ** power, -(10 ** power));
    above = place;
  }
  const format = (value: number): string =>
    value === 0 || (Math.abs(value) > 0.05 && Math.abs(value) < 500)
      ? significant(value)
      : `${value < 0 ? '−' : ''}${scientific(Math.abs(value))}`;
  return { values, format };
}

/** Ticks at places from 0 to 1 along the axis. */
export function ticksOn(axis: Axis, spacing: number) {
  const { values, format } = roundValues(axis, spacing);
  const ticks = values.map((value) => placeOn(axis, value));
  return { ticks, format: (place: number) => format(values[ticks.indexOf(place)]) };
}

/** The indices of points, in groups that are too close to be labelled apart. */
export function clusters(points: readonly ScreenPoint[], radius: number): number[][] {
  const groups: number[][] = [];
  points.forEach(({ x, y }, index) => {
    const near = groups.find(([first]) => Math.hypot(points[first].x - x, points[first].y - y) < radius);
    if (near) near.push(index);
    else groups.push([index]);
  });
  return groups;
}
