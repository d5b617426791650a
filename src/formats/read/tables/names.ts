import type { Pair } from '../../../types.ts';

export type Axis = 'x' | 'y' | 'w' | 'z' | 'h';
/** `view` is what is left of the name without its axis: '1' for x1, 'left' for left_y. */
export type ColumnName = { axis: Axis; view: string; letter: string };

const MAX_NAME_LENGTH = 200;
const AXES = new Map<string, Axis>(
  Object.entries({
    x: 'x',
    u: 'x',
    col: 'x',
    column: 'x',
    y: 'y',
    v: 'y',
    row: 'y',
    w: 'w',
    z: 'z',
    h: 'h',
  } as const),
);
const ORDERED_WORDS = [
  ['a', 'b'],
  ['l', 'r'],
  ['i', 'j'],
  ['left', 'right'],
  ['first', 'second'],
  ['one', 'two'],
  ['src', 'dst'],
  ['src', 'dest'],
  ['src', 'tgt'],
  ['source', 'target'],
  ['source', 'destination'],
  ['from', 'to'],
  ['query', 'train'],
  ['prev', 'next'],
  ['prev', 'curr'],
  ['old', 'new'],
];
const VIEW_WORD = [...new Set(ORDERED_WORDS.flat()), 'p', 'prime'].join('|');
const AXIS_THEN_VIEW = new RegExp(`^([xyuvwz])(${VIEW_WORD})$`);
const VIEW_THEN_AXIS = new RegExp(`^(${VIEW_WORD}|pt|kp)([xy])$`);

export const withoutUnits = (text: string): string =>
  text.replace(/[([] ?(?:px|pix|pixels?) ?[)\]]|(?<![a-z])(?:px|pix|pixels?)(?![a-z])/gi, '');

/** The words, numbers and primes of a name, in lower case. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, MAX_NAME_LENGTH)
    .normalize('NFKC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/['′’]/g, ' prime ');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** What a header says of its column, or null if it names no coordinate. */
export function parseColumnName(header: string): ColumnName | null {
  const words = wordsOf(withoutUnits(header.slice(0, MAX_NAME_LENGTH))).flatMap(
    (word) => (AXIS_THEN_VIEW.exec(word) ?? VIEW_THEN_AXIS.exec(word))?.slice(1) ?? word,
  );
  const letters = words.filter((word) => AXES.has(word));
  const axis = letters.length === 1 && AXES.get(letters[0]);
  return axis ? { axis, letter: letters[0], view: words.filter((word) => !AXES.has(word)).join(' ') } : null;
}

export const namesCoordinate = (header: string): boolean => /[xy]/.test(parseColumnName(header)?.axis ?? '');

/** Names that a program made up and that say nothing: V1, V2, …, or A, B, …. */
export function areGeneric(headers: readonly string[]): boolean {
  const named = headers.filter(Boolean).map((header) => header.toLowerCase());
  const stems = new Set(named.map((header) => header.replace(/\d{1,9}$/, '#')));
  const isNumbered = stems.size === 1 && [...stems][0].endsWith('#');
  return isNumbered || named.every((header, index) => header === String.fromCharCode(97 + index));
}

/** The two items with image 1 first, or null unless their names differ in one telling word. */
export function inViewOrder<T>([a, b]: Pair<T>, nameOf: (item: T) => string): Pair<T> | null {
  const [first, second] = [a, b].map((item) => wordsOf(nameOf(item)));
  const comesFirst = (one: string[], other: string[]): boolean => {
    if (one.length + 1 === other.length) {
      return /^(?:prime|p|1|2)$/.test(other[one.length]) && one.every((word, at) => word === other[at]);
    }
    const differences = one.flatMap((word, at) => (word === other[at] ? [] : [[word, other[at]]]));
    if (one.length !== other.length || differences.length !== 1) return false;
    const [word, otherWord] = differences[0];
    return Number(word) < Number(otherWord) || ORDERED_WORDS.some(([x, y]) => x === word && y === otherWord);
  };
  if (comesFirst(first, second)) return [a, b];
  return comesFirst(second, first) ? [b, a] : null;
}
