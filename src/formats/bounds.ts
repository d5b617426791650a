import { InputError } from '../errors.ts';
import { grouped } from '../format-number.ts';
import { MAX_FILE_BYTES, MAX_MATCHES } from '../limits.ts';

/** A table wider than this has a match in each column, or holds something else. */
export const MAX_COLUMNS = 64;
/** Cells or other values in one text file. */
export const MAX_VALUES = 25 * MAX_MATCHES;
/** Arrays in one file. */
export const MAX_ARRAYS = 1000;
/** Levels of brackets or elements. */
export const MAX_NESTING = 16;

export function checkFileSize(name: string, size: number, what = 'the file', limit = MAX_FILE_BYTES): void {
  if (size <= limit) return;
  throw new InputError(name, `${what} is larger than the limit of ${limit / 1e6} MB`);
}

export function checkMatchCount(name: string, count: number): void {
  if (count <= MAX_MATCHES) return;
  throw new InputError(name, `more than the limit of ${grouped(MAX_MATCHES)} matches; keep the best ones`);
}

export function checkArrayCount(name: string, count: number): void {
  if (count <= MAX_ARRAYS) return;
  throw new InputError(name, `more than ${grouped(MAX_ARRAYS)} arrays or fields; keep one pair's data`);
}

/** Splitting text into tens of millions of values would take many seconds and gigabytes. */
export function checkValueCount(name: string, count: number): void {
  if (count <= MAX_VALUES) return;
  const cause = `more than ${grouped(MAX_VALUES)} values or separators`;
  throw new InputError(
    name,
    `${cause}; keep only the coordinates, within the limit of ${grouped(MAX_MATCHES)} matches`,
  );
}

/** How often `character` occurs, counting no further than one past `most`. */
export function occurrences(text: string, character: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= most; at = text.indexOf(character, at + 1))
    count++;
  return count;
}

/** Building millions of nested values takes seconds, so text with that many is refused unparsed. */
export function checkNestedText(name: string, text: string): void {
  // A value is followed by a comma, or else ends a list and its line.
  checkValueCount(name, occurrences(text, ',', MAX_VALUES) + occurrences(text, ']\n', MAX_VALUES));
  checkValueCount(name, occurrences(text, '\n', MAX_VALUES));
  const perMatch = 5;
  for (const bracket of '[{(') {
    checkMatchCount(name, occurrences(text, bracket, perMatch * MAX_MATCHES) / perMatch);
  }
}
