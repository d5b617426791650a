import type { Frame } from './Axes.tsx';

const HEADING = 18;

/** Frames for small multiples inside `area`, in the grid that makes them largest. Each has room above for a heading. */
export function panelFrames(area: Frame, count: number, gap: number): { frames: Frame[]; columns: number } {
  const sizeWith = (columns: number) => {
    const rows = Math.ceil(count / columns);
    const width = (area.right - area.left - gap * (columns - 1)) / columns;
    const height = (area.bottom - area.top - 6 * (rows - 1)) / rows - HEADING;
    return { columns, width: Math.max(1, width), height: Math.max(1, height) };
  };
  const side = ({ width, height }: { width: number; height: number }): number => Math.min(width, height);
  const { columns, width, height } = Array.from({ length: count }, (_, index) => sizeWith(index + 1)).reduce(
    (best, size) => (side(size) > side(best) ? size : best),
    sizeWith(1),
  );
  const frames = Array.from({ length: count }, (_, index) => {
    const left = area.left + (index % columns) * (width + gap);
    const top = area.top + HEADING + Math.floor(index / columns) * (height + HEADING + 6);
    return { left, right: left + width, top, bottom: top + height };
  });
  return { frames, columns };
}
