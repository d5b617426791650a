import { MAX_COLUMNS } from '../../bounds.ts';
import { quoted, shortened, type Source } from '../source.ts';
import type { ColumnRole } from '../../types.ts';

/** A table of any origin. Cells are read on demand, so that unused ones cost nothing. */
export type Grid = {
  rowCount: number;
  columnCount: number;
  headers?: string[];
  /** NaN unless the cell holds a finite number. */
  value: (row: number, column: number) => number;
  text: (row: number, column: number) => string;
  /** Where to find the cell in the file, such as 'line 7, column 2'. */
  place: (row: number, column: number) => string;
};

/** An array of any dimension. Its elements are numbered with the last index running fastest. */
export type NamedArray = {
  name: string;
  shape: number[];
  /** Names along the last axis. */
  headers?: string[];
  value: (index: number) => number;
  text?: (index: number) => string;
};

/** Up to this many columns, a table of a few rows may as well hold a match in each row. */
export const MAX_USUAL_COLUMNS = 9;
const PREVIEW_ROWS = 5;
const PREVIEW_COLUMNS = 12;

export const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
export const product = (sizes: readonly number[]): number => sizes.reduce((total, size) => total * size, 1);
export const squeezed = ({ shape }: NamedArray): number[] => shape.filter((size) => size !== 1);
export const described = ({ name, shape }: NamedArray): string =>
  `${shortened(name) || 'the array'} (${shape.join('×') || 'one number'})`;

/** The elements of an array, `columnCount` to a row. */
export function gridOf(array: NamedArray, columnCount: number): Grid {
  const { name, shape, headers, value, text = (index) => String(value(index)) } = array;
  return {
    rowCount: product(shape) / columnCount,
    columnCount,
    headers: headers?.length === columnCount ? headers : undefined,
    value(row, column) {
      const number = value(row * columnCount + column);
      return Number.isFinite(number) ? number : NaN;
    },
    text: (row, column) => text(row * columnCount + column),
    place: (row, column) => `${name ? `${shortened(name)}, ` : ''}row ${row + 1}, column ${column + 1}`,
  };
}

/** The inverse of `gridOf`. */
export function arrayOfGrid(name: string, { rowCount, columnCount, headers, value, text }: Grid): NamedArray {
  const cell = (index: number) => [Math.floor(index / columnCount), index % columnCount] as const;
  return {
    name,
    shape: [rowCount, columnCount],
    headers,
    value: (index) => value(...cell(index)),
    text: (index) => text(...cell(index)),
  };
}

/** Columns become rows. A first column of words becomes the header. */
export function transposed(grid: Grid): Grid {
  const rows = range(grid.rowCount);
  const labels = rows.every((row) => Number.isNaN(grid.value(row, 0))) ? 1 : 0;
  return {
    rowCount: grid.columnCount - labels,
    columnCount: grid.rowCount,
    headers: labels ? rows.map((row) => grid.text(row, 0)) : undefined,
    value: (row, column) => grid.value(column, row + labels),
    text: (row, column) => grid.text(column, row + labels),
    place: (row, column) => grid.place(column, row + labels),
  };
}

export function numberAt(source: Source, grid: Grid, row: number, column: number): number {
  const value = grid.value(row, column);
  if (!Number.isNaN(value)) return value;
  const text = grid.text(row, column);
  throw source.error(
    `${grid.place(row, column)} ${text ? `holds ${quoted(text)}, not a finite number` : 'is empty'}`,
  );
}

export function showInPreview(source: Source, grid: Grid, roleOf: (column: number) => ColumnRole): void {
  const columns = range(grid.columnCount > MAX_COLUMNS ? PREVIEW_COLUMNS : grid.columnCount);
  source.preview.columns = columns.map((column) => ({
    ...(grid.headers && { header: shortened(grid.headers[column]) }),
    role: roleOf(column),
  }));
  source.preview.rows = range(Math.min(grid.rowCount, PREVIEW_ROWS)).map((row) =>
    columns.map((column) => shortened(grid.text(row, column))),
  );
}
