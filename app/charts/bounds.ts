import { clamp } from '../../src/math/statistics.ts';
import type { ScreenPoint } from '../ui/useDrag.ts';
import type { Size } from '../ui/useSize.ts';

/** The edges of a rectangle, in the figure's units. */
export type Bounds = { left: number; right: number; top: number; bottom: number };

export const boundsOf = ({ width, height }: Size): Bounds => ({
  left: 0,
  right: width,
  top: 0,
  bottom: height,
});

/** As the attributes of a `<rect>`. */
export const rectOf = ({ left, right, top, bottom }: Bounds) => ({
  x: left,
  y: top,
  width: Math.max(right - left, 0),
  height: Math.max(bottom - top, 0),
});

/** By the same on every side, or by its own on each. A negative amount moves a side out. */
export function inset(bounds: Bounds, by: number | Partial<Bounds>): Bounds {
  const at = (side: keyof Bounds): number => (typeof by === 'number' ? by : (by[side] ?? 0));
  const { left, right, top, bottom } = bounds;
  return {
    left: left + at('left'),
    right: right - at('right'),
    top: top + at('top'),
    bottom: bottom - at('bottom'),
  };
}

export function boundsOfPoints(points: readonly ScreenPoint[]): Bounds {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

export const around = ({ x, y }: ScreenPoint, halfWidth: number, halfHeight = halfWidth): Bounds => ({
  left: x - halfWidth,
  right: x + halfWidth,
  top: y - halfHeight,
  bottom: y + halfHeight,
});

/** The nearest point that is at least `margin` inside. */
export const inside = (
  { left, right, top, bottom }: Bounds,
  { x, y }: ScreenPoint,
  margin = 0,
): ScreenPoint => ({
  x: clamp(x, left + margin, right - margin),
  y: clamp(y, top + margin, bottom - margin),
});

/** A box in two parts, side by side or one above the other. The first takes `share` of it. */
export function split(size: Size, share: number): [Bounds, Bounds] {
  const [whole, { width, height }] = [boundsOf(size), size];
  return width > 1.25 * height
    ? [
        { ...whole, right: share * width },
        { ...whole, left: share * width },
      ]
    : [
        { ...whole, bottom: share * height },
        { ...whole, top: share * height },
      ];
}

const HEADING = 18;

/** Small multiples inside `area`, in the grid that makes them largest. Each has room above for a heading. */
export function smallMultiples(
  area: Bounds,
  count: number,
  gap: number,
): { areas: Bounds[]; columns: number } {
  const sizeWith = (columns: number) => {
    const rows = Math.ceil(count / columns);
    const width = (area.right - area.left - gap * (columns - 1)) / columns;
    const height = (area.bottom - area.top - 6 * (rows - 1)) / rows - HEADING;
    return { columns, width: Math.max(1, width), height: Math.max(1, height) };
  };
  const side = ({ width, height }: Size): number => Math.min(width, height);
  const { columns, width, height } = Array.from({ length: count }, (_, index) => sizeWith(index + 1)).reduce(
    (best, size) => (side(size) > side(best) ? size : best),
    sizeWith(1),
  );
  const areas = Array.from({ length: count }, (_, index) => {
    const left = area.left + (index % columns) * (width + gap);
    const top = area.top + HEADING + Math.floor(index / columns) * (height + HEADING + 6);
    return { left, right: left + width, top, bottom: top + height };
  });
  return { areas, columns };
}
