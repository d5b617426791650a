import { MIN_MATCHES } from '../../../limits.ts';
import { gridOf, range, squeezed, transposed, type Grid, type NamedArray } from '../tables/grid.ts';

export const POINTS_NAME = /p(?:oin)?ts|kps?|corners|frames|feat/i;
/** A table with more numbers for each match or keypoint holds something else, such as descriptors. */
export const MAX_BREADTH = 12;

/** OpenCV's KeyPoint is x, y, size, angle, response, octave and class; its DMatch is i, j, image and distance. */
const KEYPOINT = { size: 7, whole: [5, 6], constant: 6 };
const DMATCH = { size: 4, whole: [0, 1, 2], constant: 2 };
const SAMPLE_RECORDS = 100;

/** Older OpenCV stores a vector of records as one run of numbers. */
function holdsRecords(array: NamedArray, length: number, { size, whole, constant }: typeof DMATCH): boolean {
  if (length % size !== 0 || length < size * MIN_MATCHES) return false;
  const field = (record: number, at: number): number => array.value(record * size + at);
  const records = range(Math.min(length / size, SAMPLE_RECORDS));
  return (
    records.some((record) => field(record, 0) !== field(0, 0)) &&
    records.every(
      (record) =>
        field(record, constant) === field(0, constant) &&
        [-1, 0].includes(field(0, constant)) &&
        whole.every((at) => Number.isInteger(field(record, at))),
    )
  );
}

/** The array as a table. N×2×2, 2×N×2 and 2×2×N hold a pair of points for each match. */
export function tableOf(array: NamedArray): Grid | null {
  const shape = squeezed(array);
  if (shape.length === 0 || shape.includes(0) || shape.length > 3) return null;
  const [first, second, size] = shape;
  if (shape.length === 1) {
    const record = [KEYPOINT, DMATCH].find((form) => holdsRecords(array, first, form));
    return gridOf(array, record?.size ?? (POINTS_NAME.test(array.name) && first % 2 === 0 ? 2 : first));
  }
  if (shape.length === 2) return gridOf(array, second);
  if ((second === 3 && size === 3) || (first === 2 && second <= 3 && size > 3)) return gridOf(array, size);
  if (size > 3) return null;
  if (second === 2) return gridOf(array, 2 * size);
  if (first !== 2) return null;
  const interleaved = (index: number): number => {
    const point = Math.floor(index / size);
    return ((point % 2) * second + Math.floor(point / 2)) * size + (index % size);
  };
  return gridOf({ name: array.name, shape, value: (index) => array.value(interleaved(index)) }, 2 * size);
}

/** An array with a row for each match, keypoint or index. */
export type List = { array: NamedArray; rows: Grid };

/** Null unless the array is long enough to hold matches. */
export function listOf(array: NamedArray): List | null {
  const table = tableOf(array);
  if (!table) return null;
  const isOnItsSide = !table.headers && table.rowCount < Math.min(table.columnCount, MAX_BREADTH);
  const rows = isOnItsSide ? transposed(table) : table;
  return rows.rowCount >= MIN_MATCHES ? { array, rows } : null;
}
