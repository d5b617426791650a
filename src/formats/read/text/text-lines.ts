import { counted, grouped } from '../../../format-number.ts';
import { MAX_MATCHES } from '../../../limits.ts';
import { occurrences } from '../../bounds.ts';
import { withoutMatlabLayout } from './matlab-print.ts';
import type { Source } from '../source.ts';

export type Line = { line: number; text: string };

/** Room for blank lines and comments between the most matches allowed. */
const MAX_LINES = 5 * MAX_MATCHES;

/** "#N/A" and its kin are a spreadsheet's missing values. */
const MARK = String.raw`(?:#(?!N/A|VALUE!|DIV/0|REF!|NUM!|NAME\?)|%|//)`;
/** A spreadsheet quotes a comment that holds a separator. */
const COMMENT = new RegExp(`^"?${MARK}`);
const TRAILING_COMMENT = new RegExp(String.raw`${MARK}(?<=[\d\]);,}][ \t]{1,40}(?:#|%|//)).*`, 's');
/** Lines that carry no data: Excel's separator hint, and the size that MATLAB or LibTorch prints with an array. */
const DECORATION = /^(?:"?sep=."?|\d{1,9}[×x]\d{1,9} \w{1,9} matrix|\[ \w{1,20}Type\{[\d,]{1,40}\} \])$/;
/** Octave's text files name each variable in a comment. */
const OCTAVE_NAME = /^# name: (\w{1,64})$/;

/** Splits text into lines and blanks those that are not data, so that the rest keep their numbers. */
export function contentLines(source: Source, text: string): { lines: string[]; comments: Line[] } {
  if (occurrences(text, '\n', MAX_LINES) > MAX_LINES) {
    throw source.error(`more than ${grouped(MAX_LINES)} lines; the limit is ${grouped(MAX_MATCHES)} matches`);
  }
  const comments: Line[] = [];
  const isOctave = text.startsWith('# Created by Octave');
  const lines = text.split('\n').map((raw, index) => {
    const line = raw.trim();
    if (isOctave && OCTAVE_NAME.test(line)) return line.replace(OCTAVE_NAME, '$1 =');
    if (COMMENT.test(line)) {
      comments.push({ line: index + 1, text: line.replace(/^"?[#%/]+/, '') });
      return '';
    }
    if (DECORATION.test(line)) return '';
    return /[#%/]/.test(raw) ? raw.replace(TRAILING_COMMENT, '') : raw;
  });
  if (comments.length > 0)
    source.skip(`${counted(comments.length, 'comment line')}, from line ${comments[0].line}`);
  return { lines: withoutMatlabLayout(source, lines), comments };
}
