import { counted } from '../../../format-number.ts';
import { MIN_MATCHES } from '../../../limits.ts';
import type { Match } from '../../../types.ts';
import { checkMatchCount, MAX_COLUMNS } from '../../bounds.ts';
import { columnKinds, findViews, type ColumnKind, type ImageColumns } from './columns.ts';
import {
  gridOf,
  numberAt,
  range,
  showInPreview,
  transposed,
  MAX_USUAL_COLUMNS,
  type Grid,
  type NamedArray,
} from './grid.ts';
import { areGeneric, namesCoordinate } from './names.ts';
import type { Source } from '../source.ts';
import type { NamedFundamental, ColumnRole, InputData } from '../../types.ts';

export type ListedPoint = [x: number, y: number];
/** What one file or array holds. `points` are those of one image. */
export type Content = Partial<InputData> & { points?: ListedPoint[] };

/** A file as its parser leaves it: still to be understood, unless its format says what it holds. */
export type Parsed = { table: Grid } | { arrays: NamedArray[] } | { content: Content };

export const hasNamedCoordinates = ({ headers }: Grid): boolean =>
  headers !== undefined && !areGeneric(headers) && headers.filter(namesCoordinate).length >= 2;

/** One to three matrices: stacked as 3×3 blocks, or with nine entries to a row or in one column. */
export function readMatrices(source: Source, grid: Grid): NamedFundamental[] | null {
  const { rowCount, columnCount } = grid;
  if (rowCount > 9 || columnCount > 10 || (rowCount > 3 && hasNamedCoordinates(grid))) return null;
  const kinds = columnKinds(grid);
  const columns = range(columnCount).filter((column) => kinds[column] !== 'text');
  if (columns.length === 4 && kinds[columns[0]] === 'index' && rowCount === 3) columns.shift();
  const isBlocks =
    columns.length === 3 && rowCount % 3 === 0 && (rowCount === 3 || kinds[columns[2]] !== 'ones');
  const endsInOnes = columns.every((column) => grid.value(rowCount - 1, column) === 1);
  const isFlat =
    (columns.length === 9 && (rowCount === 1 || (rowCount === 3 && !endsInOnes))) ||
    (columns.length === 1 && rowCount === 9);
  if (!isBlocks && !isFlat) return null;

  showInPreview(source, grid, (column) => (columns.includes(column) ? 'F' : 'ignored'));
  // Headers such as f11, f21, … say where each entry belongs.
  const position = (column: number): number =>
    Number(/(?<!\d)[0-3]_?[0-3]\W?$/.exec(grid.headers?.[column] ?? '')?.[0].replace(/\D/g, ''));
  const isLabelled = columns.length === 9 && new Set(columns.map(position)).size === 9;
  if (isLabelled) columns.sort((a, b) => position(a) - position(b));
  else if (isFlat)
    source.note('Nine numbers in a line are taken as F row by row. If they run by column, F is transposed.');
  const entries = range(rowCount).flatMap((row) =>
    columns.map((column) => numberAt(source, grid, row, column)),
  );
  const count = entries.length / 9;
  return range(count).map((index) => ({
    label: count > 1 ? `Solution ${index + 1}` : 'F',
    F: range(3).map((row) => entries.slice(9 * index + 3 * row, 9 * index + 3 * row + 3)),
  }));
}

function withMatchesInRows(source: Source, grid: Grid): Grid {
  const { rowCount, columnCount } = grid;
  const fitsColumns = rowCount >= 2 && rowCount <= MAX_USUAL_COLUMNS && columnCount >= MIN_MATCHES;
  if (!fitsColumns || hasNamedCoordinates(grid)) return grid;
  const flipped = transposed(grid);
  const fitsRows =
    rowCount < MIN_MATCHES
      ? rowCount >= 4 && columnCount <= MAX_USUAL_COLUMNS
      : columnCount <= 2 * MAX_USUAL_COLUMNS;
  if (fitsRows && !hasNamedCoordinates(flipped)) {
    if (rowCount >= columnCount && source.answer('layout') === undefined) return grid;
    showInPreview(source, grid, () => 'ignored');
    const { value } = source.ask(
      'layout',
      `Is each match of this ${rowCount}×${columnCount} table a row or a column?`,
      [
        { value: 'columns', label: `A column: ${columnCount} matches` },
        { value: 'rows', label: `A row: ${rowCount} matches` },
      ],
    );
    if (value === 'rows') return grid;
  }
  source.note('Each column of the file is one point or match; the preview shows it as a row.');
  return flipped;
}

function roleOf(column: number, views: ImageColumns[], kinds: ColumnKind[]): ColumnRole {
  for (const [index, { x, y, w }] of views.entries()) {
    const suffix = views.length === 1 ? '' : index === 0 ? '1' : '2';
    if (column === x) return `x${suffix}`;
    if (column === y) return `y${suffix}`;
    if (column === w) return 'w';
  }
  return kinds[column] === 'index' ? 'index' : 'ignored';
}

export function readPoints(source: Source, grid: Grid, { x, y, w }: ImageColumns): ListedPoint[] {
  return range(grid.rowCount).map((row) => {
    const divisor = w === undefined ? 1 : numberAt(source, grid, row, w);
    const point: ListedPoint = [
      numberAt(source, grid, row, x) / divisor,
      numberAt(source, grid, row, y) / divisor,
    ];
    if (point.every(Number.isFinite)) return point;
    throw source.error(`${grid.place(row, w ?? x)} puts the point at infinity`);
  });
}

export function joinPoints(
  source: Source,
  first: ListedPoint[],
  second: ListedPoint[],
  names: string,
): Match[] {
  if (first.length !== second.length) {
    const counts = `${counted(first.length, 'point')} and ${counted(second.length, 'point')}`;
    throw source.error(`${names} hold ${counts}, but row n of one must match row n of the other`);
  }
  if (first.length < MIN_MATCHES) {
    throw source.error(
      `only ${counted(first.length, 'match', 'matches')}; every method needs at least ${MIN_MATCHES}`,
    );
  }
  return first.map(([x, y], row) => [x, y, second[row][0], second[row][1]]);
}

export function showMatches(source: Source, matches: Match[], headers?: string[]): void {
  const value = (index: number): number => +matches[index >> 2][index & 3].toPrecision(8);
  const grid = gridOf({ name: '', shape: [matches.length, 4], headers, value }, 4);
  showInPreview(source, grid, (column) => (['x1', 'y1', 'x2', 'y2'] as const)[column]);
}

/** Matches, or the points of one image. */
export function readCoordinates(source: Source, table: Grid): Content {
  const grid = withMatchesInRows(source, table);
  checkMatchCount(source.name, grid.rowCount);
  if (grid.columnCount > MAX_COLUMNS || grid.rowCount < 2) {
    throw source.error(`a ${grid.rowCount}×${grid.columnCount} table is neither matches (N×4) nor F (3×3)`);
  }
  const kinds = columnKinds(grid);
  showInPreview(source, grid, (column) => roleOf(column, [], kinds));
  const views = findViews(source, grid, kinds);
  showInPreview(source, grid, (column) => roleOf(column, views, kinds));
  if (views.some(({ w }) => w !== undefined && kinds[w] !== 'ones')) source.note('x and y are divided by w.');
  const [first, second] = views.map((view) => readPoints(source, grid, view));
  return second ? { matches: joinPoints(source, first, second, 'the columns') } : { points: first };
}

/** Decides from its shape what a table holds, and reads it. */
export function readGrid(source: Source, grid: Grid): Content {
  const candidates = source.answer('columns') === undefined && readMatrices(source, grid);
  return candidates ? { candidates } : readCoordinates(source, grid);
}
