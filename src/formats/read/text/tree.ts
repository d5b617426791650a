import { counted } from '../../../format-number.ts';
import { isRecord } from '../../../types.ts';
import { checkArrayCount, checkMatchCount, MAX_NESTING, MAX_COLUMNS } from '../../bounds.ts';
import { product, type NamedArray } from '../tables/grid.ts';
import { BASE64_MARK, fromBase64 } from './base64.ts';
import { parseNumber } from './numbers.ts';
import { shortened, type Source } from '../source.ts';

type Tree = Record<string, unknown>;

/** A list this short may hold unlike things, such as F and its inlier mask. */
const MAX_TUPLE_LENGTH = 4;

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
/** A binary file's parser leaves its arrays unread. */
const isArray = (value: unknown): value is NamedArray => isRecord(value) && typeof value.value === 'function';
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

function arrayOf(name: string, shape: number[], cells: unknown[], headers?: string[]): NamedArray {
  const value = (index: number): number => {
    const cell = cells[index];
    return typeof cell === 'number' ? cell : typeof cell === 'string' ? parseNumber(cell.trim()) : NaN;
  };
  const text = (index: number): string => {
    const cell = cells[index];
    return typeof cell === 'string'
      ? cell
      : typeof cell === 'number' || typeof cell === 'boolean'
        ? String(cell)
        : '';
  };
  return { name, shape, headers, value, text };
}

/** Nested lists as one array, or the number of the first item that is unlike the first. */
function regularArray(name: string, list: unknown[], headers?: string[]): NamedArray | number {
  const shape: number[] = [];
  for (let item: unknown = list; isList(item) && shape.length < MAX_NESTING; item = item[0])
    shape.push(item.length);
  const cells: unknown[] = [];
  const collect = (item: unknown, axis: number): boolean => {
    if (axis === shape.length) return isScalar(item) && cells.push(item) > 0;
    return isList(item) && item.length === shape[axis] && item.every((inner) => collect(inner, axis + 1));
  };
  const unlike = list.findIndex((item) => !collect(item, 1));
  return unlike < 0 ? arrayOf(name, shape, cells, headers) : unlike;
}

/** The fields of a record, with those of its points: {a: {x, y}} and {a: [x, y]} both give "a x" and "a y". */
function fieldsOf(record: unknown): Map<string, unknown> {
  const fields = new Map<string, unknown>();
  for (const [key, value] of isScalar(record) ? [] : Object.entries(record as Tree).slice(0, MAX_COLUMNS)) {
    if (isScalar(value)) fields.set(key, value);
    else if (isRecord(value)) {
      for (const axis of 'xyuvwz') if (axis in value) fields.set(`${key} ${axis}`, value[axis]);
    } else if (isList(value) && value.length <= 3)
      value.forEach((cell, at) => fields.set(`${key} ${'xyz'[at]}`, cell));
  }
  return fields;
}

function recordTable(name: string, records: unknown[]): NamedArray {
  const headers = [...fieldsOf(records[0]).keys()].slice(0, MAX_COLUMNS);
  const cells = records.flatMap((record) => {
    const fields = fieldsOf(record);
    return headers.map((header) => fields.get(header));
  });
  return arrayOf(name, [records.length, headers.length], cells, headers);
}

/** OpenCV's {rows, cols, dt, data}, where dt may count channels, and the same without dt as ROS writes it. */
function storedMatrix(
  source: Source,
  name: string,
  { rows, cols, sizes, dt, data }: Tree,
): NamedArray | null {
  const stated = isList(sizes) ? sizes : [rows, cols];
  const numbers = typeof data === 'string' && data.startsWith(BASE64_MARK) ? fromBase64(source, data) : data;
  if (!isList(numbers) || !stated.every((size) => typeof size === 'number')) return null;
  const channels = typeof dt === 'string' ? Number.parseInt(dt) : 1;
  const shape = channels > 1 ? [...stated, channels] : stated;
  const cells = numbers.flat();
  if (shape.every((size) => Number.isInteger(size) && size >= 0) && product(shape) === cells.length) {
    return arrayOf(name, shape, cells);
  }
  const expected = `${stated.slice(0, 4).join('×')} but holds ${counted(cells.length, 'number')}`;
  throw source.error(`${shortened(name) || 'the matrix'} is stated to be ${expected}`);
}

const isWords = (row: unknown): row is string[] =>
  isList(row) &&
  row.length > 0 &&
  row.every((cell) => typeof cell === 'string' && Number.isNaN(parseNumber(cell)));

/** Every array and lone value in parsed JSON, YAML, XML, a MAT-file or pasted code, named by its path. */
export function arraysIn(source: Source, root: unknown): NamedArray[] {
  const arrays: NamedArray[] = [];
  let visited = 0;

  function visitList(name: string, list: unknown[], depth: number, columns?: string[]): void {
    const visitItems = () => list.forEach((item, index) => visit(`${name}[${index}]`, item, depth + 1));
    if (list.some(isArray)) return visitItems();
    const holdsRecords = isRecord(list[0]) || (isList(list[0]) && isRecord(list[0][0]));
    if (!isScalar(list[0])) checkMatchCount(source.name, list.length - 1);
    const holdsArrays = isRecord(list[0]) && Object.values(list[0]).some(isArray);
    if (holdsRecords && !holdsArrays && list.length > MAX_TUPLE_LENGTH)
      return void arrays.push(recordTable(name, list));
    const hasHeader = isWords(list[0]) && list.length > 1;
    const array = hasHeader
      ? regularArray(name, list.slice(1), list[0] as string[])
      : regularArray(name, list, columns);
    if (typeof array !== 'number') return void arrays.push(array);
    const isTuple =
      (holdsArrays || list.length <= MAX_TUPLE_LENGTH) &&
      list.some((item) => isRecord(item) || (isList(item) && !isScalar(item[0])));
    if (isTuple) return visitItems();
    const row = `row ${array + (hasHeader ? 2 : 1)}${name && ` of ${shortened(name)}`}`;
    throw source.error(`${row} does not have as many numbers as the first row`);
  }

  function visit(name: string, value: unknown, depth: number): void {
    if (depth > MAX_NESTING) throw source.error(`it is nested more than ${MAX_NESTING} levels deep`);
    checkArrayCount(source.name, ++visited);
    if (isArray(value)) return void arrays.push({ ...value, name });
    if (typeof value === 'string' && value.startsWith(BASE64_MARK))
      return visit(name, fromBase64(source, value), depth);
    if (isList(value)) return visitList(name, value, depth);
    if (!isRecord(value)) return void arrays.push(arrayOf(name, [], [value]));
    const matrix = storedMatrix(source, name, value);
    if (matrix) return void arrays.push(matrix);
    const keys = Object.keys(value);
    // pandas writes a column as {"0": …, "1": …}, and a table as {columns, data}.
    if (keys.length > 2 && keys.every((key) => /^\d+$/.test(key)))
      return visitList(name, Object.values(value), depth);
    const columns = isWords(value.columns) ? value.columns : undefined;
    for (const key of keys) {
      const [path, child] = [name ? `${name}.${key}` : key, value[key]];
      if (columns && isList(child) && isList(child[0])) visitList(path, child, depth + 1, columns);
      else visit(path, child, depth + 1);
    }
  }

  visit('', root, 0);
  return arrays;
}
