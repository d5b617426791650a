import { checkValueCount } from '../../bounds.ts';
import type { Source } from '../source.ts';
import { parseNumber } from './numbers.ts';

const FACTOR = /^(\S{1,12}) {1,4}\*$/;
const COLUMN_BLOCK = /^Columns? (\d+)(?: (?:through|to|and) \d+)?:?$/;
/** The page of a 3×3×n array: its matrices are stacked. */
const PAGE = /^\w{1,60}\(:,:,\d\) =$/;
const NUMBERS = /^[-+.\d][-+.\deE\s]*$/;

/**
 * Undoes what MATLAB and Octave do to print an array: a common factor above it, which holds until the next
 * line of words, and its columns wrapped into blocks. Every line keeps its number.
 */
export function withoutMatlabLayout(source: Source, printed: readonly string[]): string[] {
  const lines = [...printed];
  let [factor, characters] = [1, 0];
  /** The lines of the first block of columns, and how many of them the current block has continued. */
  let wrapped: { rows: number[]; continued: number | null } | null = null;
  function endBlock(): void {
    if (wrapped && wrapped.continued !== null && wrapped.continued !== wrapped.rows.length)
      throw source.error(
        `the blocks of columns from line ${wrapped.rows[0] + 1} differ in their number of rows`,
      );
  }

  printed.forEach((raw, index) => {
    const line = raw.trim();
    if (!line) return;
    const stated = line.endsWith('*') ? parseNumber(FACTOR.exec(line)?.[1] ?? '') : NaN;
    const block = line[0] === 'C' && COLUMN_BLOCK.exec(line);
    if (stated > 0) {
      source.note(`The numbers below line ${index + 1} are multiplied by its scale factor, ${stated}.`);
      [factor, lines[index]] = [stated, ''];
    } else if (block) {
      endBlock();
      wrapped = wrapped && block[1] !== '1' ? { ...wrapped, continued: 0 } : { rows: [], continued: null };
      lines[index] = '';
    } else if (factor === 1 && !wrapped) {
      if (line.endsWith('=') && PAGE.test(line)) lines[index] = '';
    } else if (/^\p{L}|^>>/u.test(line) && !/^(?:NaN|Inf)\b/.test(line)) {
      endBlock();
      [factor, wrapped] = [1, null];
      if (PAGE.test(line)) lines[index] = '';
    } else {
      // A number and its gap take at least two characters.
      checkValueCount(source.name, (characters += line.length) / 2);
      const scaled = line.replace(/[^\s,;[\]]+/g, (cell) =>
        NUMBERS.test(cell) ? String(Number((factor * Number(cell)).toPrecision(15))) : cell,
      );
      lines[index] = scaled;
      if (wrapped?.continued === null) wrapped.rows.push(index);
      else if (wrapped) {
        lines[wrapped.rows[wrapped.continued++] ?? index] += ` ${scaled}`;
        lines[index] = '';
      }
    }
  });
  endBlock();
  return lines;
}
