import { quoted, type Source } from '../source.ts';

export type DecimalMark = 'point' | 'comma';

const MAX_NUMBER_LENGTH = 100;
/** Heuristic: no image is this wide, so a mark that would make a coordinate as large is not for thousands. */
const IMPLAUSIBLE_COORDINATE = 100_000;

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const THOUSANDS = {
  point: /^[+-]?[1-9]\d{0,2}(?:[, '’]\d{3})+(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}(?:[. '’]\d{3})+(?:,\d*)?$/,
};

/** Typeset minus signs and spaces, and full-width digits, as ASCII. */
export const plainCharacters = (text: string): string =>
  text
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
    .replace(/[\uff01-\uff5e]{1,1000}/g, (wide) => wide.normalize('NFKC'));

/** The finite number that a cell holds, or NaN. Allows thousands marks, Fortran's exponent and "px". */
export function parseNumber(cell: string, mark: DecimalMark = 'point'): number {
  if (cell.length > MAX_NUMBER_LENGTH) return NaN;
  let text = cell;
  if (mark === 'comma' || !PLAIN.test(text)) {
    text = text.replace(/^'| ?px$/g, '').replace(/d(?=[+-]\d+$)/i, 'e');
    if (THOUSANDS[mark].test(text)) text = text.replace(mark === 'point' ? /[, '’]/g : /[. '’]/g, '');
    if (mark === 'comma') text = text.includes('.') ? '' : text.replace(',', '.');
    if (!PLAIN.test(text)) return NaN;
  }
  const value = Number(text);
  return Number.isFinite(value) ? value : NaN;
}

export const isNumber = (cell: string): boolean =>
  !Number.isNaN(parseNumber(cell)) || !Number.isNaN(parseNumber(cell, 'comma'));

/** Decides from cells that read only one way, and asks if there are none but some that read both ways. */
export function decimalMark(source: Source, cells: readonly string[], commaSeparated: boolean): DecimalMark {
  const votes = { point: 0, comma: 0 };
  let doubtful: { cell: string; point: number; comma: number } | undefined;
  for (const cell of cells) {
    const point = parseNumber(cell);
    const comma = parseNumber(cell, 'comma');
    if (Object.is(point, comma)) continue;
    if (Number.isNaN(comma) || (commaSeparated && !cell.includes(','))) votes.point++;
    else if (Number.isNaN(point) || Math.abs(point) >= IMPLAUSIBLE_COORDINATE) votes.comma++;
    else if (Math.abs(comma) >= IMPLAUSIBLE_COORDINATE) votes.point++;
    else doubtful ??= { cell, point, comma };
  }
  const isClear = !doubtful || votes.point > 0 !== votes.comma > 0;
  if (isClear && source.answer('decimal') === undefined) return votes.comma > votes.point ? 'comma' : 'point';
  const example = doubtful ?? { cell: '1,234', point: 1234, comma: 1.234 };
  return source.ask<{ value: DecimalMark; label: string }>(
    'decimal',
    `Is ${quoted(example.cell)} ${example.point} or ${example.comma}?`,
    [
      { value: 'point', label: `${example.point}: the decimal mark is a point` },
      { value: 'comma', label: `${example.comma}: the decimal mark is a comma` },
    ],
  ).value;
}
