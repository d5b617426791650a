import { evenSample } from '../../../math/statistics.ts';
import type { Pair } from '../../../types.ts';
import { range, type Grid } from './grid.ts';
import { areGeneric, inViewOrder, parseColumnName, type Axis } from './names.ts';
import { quoted, shortened, type Source } from '../source.ts';

/** The columns of one image's points; `w` divides the other two. */
export type ImageColumns = { x: number; y: number; w?: number };
export type ColumnKind = 'text' | 'index' | 'ones' | 'small' | 'other';

const SAMPLE_ROWS = 500;
/** Heuristic: whole numbers up to this are labels, and coordinates reach beyond it. */
const MAX_LABEL = 9;
const MAX_OPTIONS = 8;

/** 'small' is a score from −1 to 1 or a label, unless the coordinates are normalised. */
export function columnKinds(grid: Grid): ColumnKind[] {
  const rows = evenSample(range(grid.rowCount), SAMPLE_ROWS);
  return range(grid.columnCount).map((column) => {
    const values = rows.map((row) => grid.value(row, column));
    const numbers = values.filter((value) => !Number.isNaN(value));
    if (numbers.length === 0) return 'text';
    if (numbers.every((value) => value === 1)) return 'ones';
    const counts = Number.isInteger(values[0]) && values.every((value, at) => value === values[0] + rows[at]);
    if (counts && rows.length >= 3) return 'index';
    const isLabel = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= MAX_LABEL;
    return numbers.every(isLabel) || numbers.every((value) => Math.abs(value) <= 1) ? 'small' : 'other';
  });
}

const columnsOf = (views: ImageColumns[]): number[] =>
  views.flatMap(({ x, y, w }) => (w === undefined ? [x, y] : [x, y, w]));

/** Two columns are x y; three, x y w; four, x1 y1 x2 y2; six, x1 y1 w1 x2 y2 w2. */
function viewsOf(columns: number[]): ImageColumns[] {
  const size = columns.length % 3 === 0 ? 3 : 2;
  return range(columns.length / size).map((view) => {
    const [x, y, w] = columns.slice(view * size, (view + 1) * size);
    return { x, y, w };
  });
}

function parseAnswer(source: Source, grid: Grid, answer: string): ImageColumns[] {
  const columns = answer.split(',').map((part) => Number(part) - 1);
  const exist = columns.every(
    (column) => Number.isInteger(column) && column >= 0 && column < grid.columnCount,
  );
  if (exist && [2, 3, 4, 6].includes(columns.length) && new Set(columns).size === columns.length) {
    return viewsOf(columns);
  }
  const expected = `the numbers of the columns that hold x1,y1,x2,y2, each from 1 to ${grid.columnCount}`;
  throw source.error(`columns must be ${expected}, not ${quoted(answer)}`);
}

function question(source: Source, grid: Grid, reason: string, choices: number[][]): Error {
  const options = choices.slice(0, MAX_OPTIONS).map((columns) => {
    const roles = { 2: 'x y', 3: 'x y w', 4: 'x1 y1 x2 y2', 6: 'x1 y1 w1 x2 y2 w2' }[columns.length];
    const names = columns.map((column) => shortened(grid.headers?.[column] || String(column + 1)));
    return {
      value: columns.map((column) => column + 1).join(),
      label: `${roles} are columns ${names.join(', ')}`,
    };
  });
  return source.question('columns', `${reason} Which columns hold the coordinates?`, options);
}

type NamedView = Partial<Record<Axis, number>> & { name: string; x: number; y: number };

/** A name that comes again, as in x y x y, or with other letters, as in x y u v, starts another view. */
function namedViews(headers: string[]): NamedView[] {
  const views: (Partial<NamedView> & { name: string; letters: string })[] = [];
  headers.forEach((header, column) => {
    const parsed = parseColumnName(header);
    if (!parsed) return;
    const { axis, view: name, letter } = parsed;
    const letters = 'uv'.includes(letter) ? 'uv' : 'xy';
    const fits = (view: (typeof views)[number]): boolean =>
      view.name === name && view[axis] === undefined && (view.letters === letters || !'xy'.includes(axis));
    const view = views.find(fits) ?? views[views.push({ name, letters }) - 1];
    view[axis] = column;
  });
  const complete = views.filter((view) => view.x !== undefined && view.y !== undefined);
  // Of x y u v, x and y belong to image 1 wherever they stand.
  return complete.sort((a, b) => b.letters.localeCompare(a.letters)) as NamedView[];
}

function viewsByName(source: Source, grid: Grid, kinds: ColumnKind[], views: NamedView[]): ImageColumns[] {
  const plain = (chosen: NamedView[]): number[] => chosen.flatMap(({ x, y }) => [x, y]);
  if (views.length > 2) {
    const pairs = views.flatMap((first, at) => views.slice(at + 1).map((second) => plain([first, second])));
    throw question(source, grid, `The header names ${views.length} sets of points.`, pairs);
  }
  const ordered = views.length === 2 ? inViewOrder(views as Pair<NamedView>, ({ name }) => name) : views;
  if (!ordered && views[0].name !== views[1].name) {
    const choices = [plain(views), plain(views.toReversed())];
    throw question(source, grid, 'The header does not say which image is the first.', choices);
  }
  const chosen = ordered ?? views;
  // Beside an h, w is a width; z may be a depth.
  const divisors = chosen.map(({ w, z, h }) => (h === undefined ? (w ?? z) : z));
  const homogeneous = chosen.map(({ x, y }, at) => ({ x, y, w: divisors[at] }));
  if (divisors.includes(undefined)) return viewsOf(plain(chosen));
  if (chosen.some(({ z }, at) => z !== undefined && z === divisors[at] && kinds[z] !== 'ones')) {
    throw question(source, grid, 'z may be a depth or a homogeneous coordinate.', [
      plain(chosen),
      columnsOf(homogeneous),
    ]);
  }
  return homogeneous;
}

/** The layouts that need no header: coordinates side by side, with only indices, scores or labels around them. */
function evidentColumns(kinds: ColumnKind[], numeric: number[]): number[] | null {
  const letters = { text: 't', index: 'i', ones: '1', small: 's', other: 'c' };
  const pattern = numeric.map((column) => letters[kinds[column]]).join('');
  const layout =
    /^(i?)([cs]{2}1[cs]{2}1)/.exec(pattern) ??
    /^(i?)([cs]{2}1?|ssss)$/.exec(pattern) ??
    /^()([ci]{2})$/.exec(pattern) ??
    /^([is1]*)(cccc)[is1]*$/.exec(pattern) ??
    /^(i?)(c[ci]{3})$/.exec(pattern) ??
    /^(i?)(cc)s$/.exec(pattern);
  return layout && numeric.slice(layout[1].length, layout[1].length + layout[2].length);
}

function plausibleColumns(kinds: ColumnKind[], numeric: number[]): number[][] {
  const rest = kinds[numeric[0]] === 'index' && numeric.length > 2 ? numeric.slice(1) : numeric;
  const windows = (size: number): number[][] =>
    range(Math.max(0, numeric.length - size + 1)).map((from) => numeric.slice(from, from + size));
  if (numeric.length < 4) return [...windows(2), ...windows(3)];
  const half = Math.floor(rest.length / 2);
  const choices = [
    rest.slice(0, 4),
    ...(half >= 3 ? [[rest[0], rest[1], rest[half], rest[half + 1]], rest.slice(0, 6)] : []),
    ...(rest.length === 4
      ? [
          [rest[0], rest[2], rest[1], rest[3]],
          [rest[1], rest[0], rest[3], rest[2]],
        ]
      : []),
    ...(numeric.length === 6 ? [[1, 2, 4, 5].map((at) => numeric[at])] : []),
    ...windows(4),
    rest.slice(0, 2),
  ];
  return [...new Map(choices.map((columns) => [columns.join(), columns])).values()];
}

/** The columns of one view or of two: by the user's answer, by the header, or by what the columns hold. */
export function findViews(source: Source, grid: Grid, kinds: ColumnKind[]): ImageColumns[] {
  const answer = source.answer('columns');
  if (answer !== undefined) return parseAnswer(source, grid, answer);
  const numeric = range(grid.columnCount).filter((column) => kinds[column] !== 'text');
  const headers = grid.headers && !areGeneric(grid.headers) ? grid.headers : undefined;
  const views = headers ? namedViews(headers) : [];
  const unnamed = numeric.filter((column) => kinds[column] === 'other').length - 2 * views.length;
  if (views.length > 1 || (views.length === 1 && unnamed < 2)) return viewsByName(source, grid, kinds, views);
  if (numeric.length < 2)
    throw source.error('fewer than two columns of numbers; a match is a row of x1 y1 x2 y2');

  const evident = headers ? null : evidentColumns(kinds, numeric);
  if (evident) {
    source.note(
      `No header names the columns, so they are taken in order: ${evident.length > 3 ? 'x1 y1 x2 y2' : 'x y'}.`,
    );
    return viewsOf(evident);
  }
  const reason = headers
    ? 'The header does not name x1, y1, x2 and y2.'
    : `There are ${numeric.length} columns of numbers and no header to name them.`;
  throw question(source, grid, reason, plausibleColumns(kinds, numeric));
}
