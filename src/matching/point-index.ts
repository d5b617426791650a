import { distance, type Point } from './image.ts';

export type PointIndex<T> = {
  add: (point: Point, item: T) => void;
  /** The items within the index's reach of a point. */
  near: (point: Point) => T[];
};

/** More cells than a row of any photo has. */
const ROW = 2 ** 15;

/** A grid of cells as wide as `reach`. */
export function createPointIndex<T>(reach: number): PointIndex<T> {
  const cells = new Map<number, { point: Point; item: T }[]>();
  const cellOf = ({ x, y }: Point): number => Math.floor(y / reach) * ROW + Math.floor(x / reach);
  return {
    add(point, item) {
      const cell = cellOf(point);
      if (!cells.get(cell)?.push({ point, item })) cells.set(cell, [{ point, item }]);
    },
    near(point) {
      const [middle, found] = [cellOf(point), [] as T[]];
      for (let row = middle - ROW; row <= middle + ROW; row += ROW) {
        for (let cell = row - 1; cell <= row + 1; cell++)
          for (const entry of cells.get(cell) ?? [])
            if (distance(entry.point, point) < reach) found.push(entry.item);
      }
      return found;
    },
  };
}
