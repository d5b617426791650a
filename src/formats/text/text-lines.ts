import { counted, grouped } from '../../format-number.ts';
import { MAX_MATCHES } from '../../limits.ts';
import { occurrences } from '../bounds.ts';
import { parseNumber } from './numbers.ts';
import type { Source } from '../source.ts';

export type Line = { line: number; text: string };

/** Room for blank lines and comments between the most matches allowed. */
const MAX_LINES = 5 * MAX_MATCHES;

/** "#N/A" and its kin are a spreadsheet's missing values. */
const MARK = String.raw`(?:#(?!N/A|VALUE!|DIV/0|REF!|NUM!|NAME\?)|%|//)`;
/** A spreadsheet quotes a comment that holds a separator. */
const COMMENT = new RegExp(`^"?${MARK}`);
const TRAILING_COMMENT = new RegExp(String.raw`${MARK}(?<=[\d\]);][ \t]{1,40}(?:#|%|//)).*`, 's');
/** Lines that carry no data: Excel's separator hint, and MATLAB's page of a 3×3×n array. */
const DECORATION = /^(?:"?sep=."?|\w{1,60}\(:,:,\d\) =)$/;
const MATLAB_SCALE = /^(\S{1,12}) {1,4}\*$/;

/** Splits text into lines and blanks those that are not data, so that the rest keep their numbers. */
export function contentLines(
  source: Source,
  text: string,
): { lines: string[]; comments: Line[]; scale: number } {
  if (occurrences(text, '\n', MAX_LINES) > MAX_LINES) {
    throw source.error(`more than ${grouped(MAX_LINES)} lines; the limit is ${grouped(MAX_MATCHES)} matches`);
  }
  const comments: Line[] = [];
  let scale: number | undefined;
  const lines = text.split('\n').map((raw, index) => {
    const line = raw.trim();
    if (COMMENT.test(line)) {
      comments.push({ line: index + 1, text: line.replace(/^"?[#%/]+/, '') });
      return '';
    }
    if (/^Columns? \d+(?: (?:through|to|and) \d+)?:?$/.test(line)) {
      throw source.error(
        'MATLAB wrapped this print into blocks of columns; save the array with writematrix instead',
      );
    }
    const factor = line.endsWith('*') ? parseNumber(MATLAB_SCALE.exec(line)?.[1] ?? '') : NaN;
    if (factor > 0) {
      if (scale !== undefined)
        throw source.error(`line ${index + 1} is a second scale factor; give one matrix`);
      scale = factor;
      source.note(`Every number is multiplied by ${factor}, the scale factor on line ${index + 1}.`);
      return '';
    }
    if (DECORATION.test(line)) return '';
    return /[#%/]/.test(raw) ? raw.replace(TRAILING_COMMENT, '') : raw;
  });
  if (comments.length > 0)
    source.skip(`${counted(comments.length, 'comment line')}, from line ${comments[0].line}`);
  return { lines, comments, scale: scale ?? 1 };
}
