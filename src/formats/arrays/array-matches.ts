import { counted } from '../../format-number.ts';
import { MIN_MATCHES } from '../../limits.ts';
import type { Match, Pair } from '../../types.ts';
import { checkMatchCount, MAX_COLUMNS } from '../bounds.ts';
import { joinPoints, readCoordinates, type Content, type Point } from '../content.ts';
import { described, gridOf, product, range, showInPreview, type Grid, type NamedArray } from '../grid.ts';
import { inViewOrder, namesCoordinate } from '../names.ts';
import { shortened, type Source } from '../source.ts';

/** One way to get matches or points out of a file's arrays. */
type Way = { value: string; label: string; arrays: NamedArray[]; read: () => Content };

const MAX_POINT_SETS = 6;
const POINTS_NAME = /p(?:oin)?ts|kps?/i;

const squeezed = ({ shape }: NamedArray): number[] => shape.filter((size) => size !== 1);

/** The array as a table. N×2×2 and 2×N×2 hold a pair of points for each match. */
export function tableOf(array: NamedArray): Grid | null {
  const shape = squeezed(array);
  if (shape.length === 0 || shape.includes(0)) return null;
  if (shape.length === 1) {
    // OpenCV stores a vector of points as one run of numbers.
    const arePoints = POINTS_NAME.test(array.name) && shape[0] % 2 === 0;
    return gridOf(array, arePoints ? 2 : shape[0]);
  }
  if (shape.length === 2 || (shape.length === 3 && shape[1] === 3 && shape[2] === 3))
    return gridOf(array, shape[shape.length - 1]);
  const [first, second, size] = shape;
  if (shape.length > 3 || size > 3) return null;
  if (second === 2) return gridOf(array, 2 * size);
  if (first !== 2) return null;
  const interleaved = (index: number): number => {
    const point = Math.floor(index / size);
    return ((point % 2) * second + Math.floor(point / 2)) * size + (index % size);
  };
  return gridOf({ name: array.name, shape, value: (index) => array.value(interleaved(index)) }, 2 * size);
}

/** Whether a table is long enough to hold matches, and how many numbers it has for each. */
function breadth(grid: Grid | null): number {
  if (!grid || Math.max(grid.rowCount, grid.columnCount) < MIN_MATCHES) return 0;
  return grid.headers ? grid.columnCount : Math.min(grid.rowCount, grid.columnCount);
}

function pointsOf(source: Source, array: NamedArray, grid: Grid): Point[] {
  // An OpenCV keypoint is x, y, size, angle, response, octave and class.
  const { points } = readCoordinates(source, grid.columnCount === 7 ? { ...grid, columnCount: 2 } : grid);
  if (points) return points;
  throw source.error(`${described(array)} does not hold the points of one image`);
}

/** Matches given by position in two lists of keypoints: as rows (i, j, …), or as j for each i with −1 for none. */
function lookUp(source: Source, indices: NamedArray, points: Pair<Point[]>): Pair<Point[]> {
  const shape = squeezed(indices);
  const inColumns = shape.length === 2 && shape[0] === 2 && shape[1] > 4;
  const count = shape[inColumns ? 1 : 0];
  checkMatchCount(source.name, count);
  const pairs = range(count).map((row) => {
    if (shape.length === 1) return [row, indices.value(row)];
    return [0, 1].map((side) => indices.value(inColumns ? side * count + row : row * shape[1] + side));
  });
  const matched = pairs.filter((pair) => !pair.includes(-1));
  const stray = matched.find(([i, j]) => !points[0][i] || !points[1][j]);
  if (stray)
    throw source.error(
      `${described(indices)} pairs keypoints ${stray.join(' and ')}, which do not both exist`,
    );
  source.note(`${shortened(indices.name)} pairs the keypoints by position, counting from 0.`);
  if (matched.length < count) source.skip(`${counted(count - matched.length, 'keypoint')} without a match`);
  return [matched.map(([i]) => points[0][i]), matched.map(([, j]) => points[1][j])];
}

function isIndexList(array: NamedArray): boolean {
  const shape = squeezed(array);
  if (!/match|ind(?:ex|ices)|idx/i.test(array.name) || /conf|score|mask|dist/i.test(array.name)) return false;
  if (shape.length === 0 || shape.length > 2 || shape.includes(0)) return false;
  const rows = range(Math.min(shape[0], 100));
  const step = shape[1] ?? 1;
  // The third number of an OpenCV DMatch is the image, the same for all.
  const isDMatch = step === 4 && rows.every((row) => array.value(4 * row + 2) === array.value(2));
  return (
    (step <= 3 || shape[0] === 2 || isDMatch) &&
    rows.every((row) => Number.isInteger(array.value(row * step)))
  );
}

export function showMatches(source: Source, matches: Match[], headers?: string[]): void {
  const value = (index: number): number => +matches[index >> 2][index & 3].toPrecision(8);
  const grid = gridOf({ name: '', shape: [matches.length, 4], headers, value }, 4);
  showInPreview(source, grid, (column) => (['x1', 'y1', 'x2', 'y2'] as const)[column]);
}

function pairedWay(source: Source, sets: Pair<[NamedArray, Grid]>, indices?: NamedArray): Way {
  const [[first], [second]] = sets;
  const names = `${shortened(first.name)} and ${shortened(second.name)}`;
  return {
    value: `${first.name},${second.name}`,
    label: `${described(first)} in image 1, ${described(second)} in image 2`,
    arrays: indices ? [first, second, indices] : [first, second],
    read() {
      const points: Pair<Point[]> = [pointsOf(source, ...sets[0]), pointsOf(source, ...sets[1])];
      const matches = joinPoints(source, ...(indices ? lookUp(source, indices, points) : points), names);
      showMatches(source, matches, [first.name, first.name, second.name, second.name]);
      return { matches };
    },
  };
}

/** Arrays named x1, y1, x2 and y2 are the columns of one table. */
function columnWays(source: Source, arrays: NamedArray[]): Way[] {
  const columns = arrays.filter((array) => squeezed(array).length === 1 && namesCoordinate(array.name));
  if (columns.length < 2 || columns.length > MAX_COLUMNS) return [];
  const read = (): Content => {
    const length = product(columns[0].shape);
    const unlike = columns.find(({ shape }) => product(shape) !== length);
    if (unlike) throw source.error(`${described(columns[0])} and ${described(unlike)} differ in length`);
    const value = (index: number): number =>
      columns[index % columns.length].value(Math.floor(index / columns.length));
    const headers = columns.map(({ name }) => name);
    return readCoordinates(
      source,
      gridOf({ name: '', shape: [length, columns.length], headers, value }, columns.length),
    );
  };
  return [{ value: 'columns', label: columns.map(described).join(', '), arrays: columns, read }];
}

/** Finds the matches among several arrays, or asks which they are. The arrays read are added to `used`. */
export function matchesAmong(source: Source, arrays: NamedArray[], used: Set<NamedArray>): Content {
  const tables = arrays.flatMap((array): [NamedArray, Grid][] => {
    const grid = tableOf(array);
    return grid && breadth(grid) >= 2 ? [[array, grid]] : [];
  });
  const isPointSet = ([array, grid]: [NamedArray, Grid]): boolean =>
    !isIndexList(array) &&
    (grid.headers
      ? grid.headers.filter(namesCoordinate).length === 2
      : breadth(grid) <= 3 || (breadth(grid) === 7 && POINTS_NAME.test(array.name)));
  const sets = tables.filter(isPointSet).slice(0, MAX_POINT_SETS);
  const indices =
    sets.length >= 2 ? arrays.filter(isIndexList).sort((a, b) => a.name.localeCompare(b.name)) : [];

  const pairs = sets.flatMap((first, at) =>
    sets.slice(at + 1).map((second): Pair<typeof first> => [first, second]),
  );
  const evident = pairs
    .map((pair) => inViewOrder(pair, ([{ name }]) => name))
    .filter((pair) => pair !== null);
  const orders = pairs.flatMap(([a, b]): (typeof pairs)[number][] => [
    [a, b],
    [b, a],
  ]);
  const answered = source.answer('points') !== undefined;
  const ways = [
    ...tables
      .filter((table) => !sets.includes(table) && !indices.includes(table[0]))
      .filter(([, grid]) => (grid.headers ? breadth(grid) >= 4 : breadth(grid) >= 4 && breadth(grid) <= 12))
      .map(([array, grid]) => ({
        value: array.name,
        label: described(array),
        arrays: [array],
        read: () => readCoordinates(source, grid),
      })),
    ...columnWays(source, arrays),
    ...(evident.length > 0 && !answered ? evident : orders).map((pair) =>
      pairedWay(source, pair, indices[0]),
    ),
  ];
  if (ways.length === 0 && sets.length === 1) {
    ways.push({
      value: sets[0][0].name,
      label: '',
      arrays: [sets[0][0]],
      read: () => readCoordinates(source, sets[0][1]),
    });
  }
  if (ways.length === 0) return {};
  const way =
    ways.length === 1 && !answered ? ways[0] : source.ask('points', 'Which arrays hold the matches?', ways);
  for (const array of way.arrays) used.add(array);
  return way.read();
}
