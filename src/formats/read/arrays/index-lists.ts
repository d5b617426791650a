import { MAX_MATCHES, MIN_MATCHES } from '../../../limits.ts';
import type { Pair } from '../../../types.ts';
import { hasNamedCoordinates } from '../tables/content.ts';
import { gridOf, range, squeezed, type Grid, type NamedArray } from '../tables/grid.ts';
import { inViewOrder } from '../tables/names.ts';
import type { List } from './tables.ts';

/** Whole numbers that may pair two lists of keypoints by position. A negative one stands for no match. */
export type IndexList = {
  arrays: NamedArray[];
  count: number;
  /** Null if the list has an entry for each keypoint of one image, which is then its own index. */
  first: ((row: number) => number) | null;
  second: (row: number) => number;
};

/** A name only says which lists to try first. */
export const INDEX_NAME = /match|ind(?:ex|ices)|idx|pairs/i;
const MAX_INDEX_LISTS = 6;
/** i, j, and perhaps an image and a distance. */
const MAX_INDEX_COLUMNS = 4;

/** Whole numbers, and more different ones than a mask or a batch number has. */
function areIndices(grid: Grid, column: number): boolean {
  if (grid.rowCount > MAX_MATCHES) return false;
  const seen = new Set<number>();
  for (let row = 0; row < grid.rowCount; row++) {
    const value = grid.value(row, column);
    if (!Number.isInteger(value) || value < -1) return false;
    if (value >= 0 && seen.size < MIN_MATCHES) seen.add(value);
  }
  return seen.size >= MIN_MATCHES;
}

const pairsAmong = <T>(items: readonly T[]): Pair<T>[] =>
  items.flatMap((first, at) => items.slice(at + 1).map((second): Pair<T> => [first, second]));

/** Every two items whose names say which belongs to image 1. */
export const namedPairs = <T>(items: readonly T[], nameOf: (item: T) => string): Pair<T>[] =>
  pairsAmong(items)
    .map((pair) => inViewOrder(pair, nameOf))
    .filter((pair) => pair !== null);

/** Every two items, either way round. */
export const orderedPairs = <T>(items: readonly T[]): Pair<T>[] =>
  pairsAmong(items).flatMap(([a, b]): Pair<T>[] => [
    [a, b],
    [b, a],
  ]);

/** The two columns of indices, if the table has them: those that a header names, or the first two. */
function indexColumns(rows: Grid): Pair<number> | null {
  const { columnCount, headers } = rows;
  if (columnCount < 2 || columnCount > MAX_INDEX_COLUMNS || hasNamedCoordinates(rows)) return null;
  const [columns = [0, 1]] = headers ? namedPairs(range(columnCount), (column) => headers[column]) : [];
  return columns.every((column) => areIndices(rows, column)) ? columns : null;
}

/** Rows (i, j, …), two vectors such as queryIdx and trainIdx, or one j for each i. */
export function indexListsAmong(lists: readonly List[]): IndexList[] {
  const isNamed = ({ array }: List): number => Number(INDEX_NAME.test(array.name));
  const tables: IndexList[] = [];
  const vectors: IndexList[] = [];
  for (const { array, rows } of lists.toSorted((a, b) => isNamed(b) - isNamed(a))) {
    if (tables.length + vectors.length >= MAX_INDEX_LISTS) break;
    const columns = indexColumns(rows);
    if (columns) {
      const [first, second] = columns.map((column) => (row: number) => rows.value(row, column));
      tables.push({ arrays: [array], count: rows.rowCount, first, second });
    }
    const [count, ...more] = squeezed(array);
    if (more.length === 0 && areIndices(gridOf(array, 1), 0))
      vectors.push({ arrays: [array], count, first: null, second: array.value });
  }
  const couples = namedPairs(vectors, ({ arrays }) => arrays[0].name)
    .filter(([a, b]) => a.count === b.count)
    .map(([a, b]) => ({ ...b, arrays: [...a.arrays, ...b.arrays], first: a.second }));
  return [...tables, ...couples, ...vectors];
}

/** Whether a table on its own is surely indices: whole numbers can also be the pixels of one image. */
export function holdsOnlyIndices({ array, rows }: List): boolean {
  const columns = indexColumns(rows);
  if (!columns) return false;
  if (rows.headers)
    return columns.every((column) => /ind(?:ex|ices)|idx/i.test(rows.headers?.[column] ?? ''));
  const later = range(rows.rowCount).slice(1);
  const ascends = (column: number) =>
    later.every((row) => rows.value(row, column) > rows.value(row - 1, column));
  return rows.columnCount === 2 && (columns.some(ascends) || INDEX_NAME.test(array.name));
}
