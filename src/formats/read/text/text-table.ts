import { counted, grouped } from '../../../format-number.ts';
import { evenSample } from '../../../math/statistics.ts';
import { MAX_MATCHES } from '../../../limits.ts';
import { checkMatchCount, MAX_COLUMNS } from '../../bounds.ts';
import { TRUNCATED_PRINT } from '../foreign.ts';
import type { Grid } from '../tables/grid.ts';
import { namesCoordinate, parseColumnName, withoutUnits } from '../tables/names.ts';
import { decimalMark, isNumber, parseNumber } from './numbers.ts';
import {
  detectSeparator,
  MIXED,
  mostCommon,
  splitLine,
  splitRows,
  type Row,
  type Separator,
} from './separators.ts';
import { quoted, type Source } from '../source.ts';
import type { Line } from './text-lines.ts';

/** Titles, headers and footers. */
const MAX_OTHER_LINES = 200;
const MAX_LINE_LENGTH = 30 * MAX_MATCHES;
const MAX_HEADER_LENGTH = 4096;
const SAMPLE_ROWS = 500;
const SUMMARY_ROW = /^(?:totals?|sum|mean|average)\b/i;
const MISSING_VALUE = /^(?:[+-]?(?:nan|inf)|#?n\/?a|null|none)$/i;
const NO_TABLE = 'no rows of numbers; expected matches as rows of x1 y1 x2 y2, or a 3×3 fundamental matrix';

const filledWidth = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
const numberCount = ({ cells }: Row): number => cells.slice(0, MAX_COLUMNS).filter(isNumber).length;

const isCoordinateInProse = (word: string): boolean =>
  namesCoordinate(word) && !/^(?:row|column)\W*$/i.test(word);

/** A damaged row must count as data, so that it is reported and not skipped as a title. */
function dataTest(rows: readonly Row[]): (row: Row) => boolean {
  const sample = evenSample(rows, SAMPLE_ROWS).filter((row) => numberCount(row) > 0);
  const width = mostCommon(sample.map(filledWidth)).value;
  const numbers = mostCommon(sample.map(numberCount)).value;
  return (row) => {
    const filled = row.cells.slice(0, MAX_COLUMNS).filter(Boolean);
    const count = numberCount(row);
    if (filled.length > 1 && filled.every((cell) => MISSING_VALUE.test(cell))) return true;
    if (count === 0 || SUMMARY_ROW.test(filled[0])) return false;
    if (isNumber(filled[0]) && count >= Math.min(filled.length, Math.max(2, filled.length / 2))) return true;
    return count >= numbers || (filledWidth(row) === width && count >= numbers - 1);
  };
}

/** Drops a first row that counts the others, or that numbers the columns as pandas does. */
function withoutNumericHeading(source: Source, rows: Row[]): Row[] {
  if (rows.length < 4) return rows;
  const [{ line, cells }, ...rest] = rows;
  const filled = cells.filter(Boolean);
  const width = rest[1].cells.filter(Boolean).length;
  // COLMAP's features state the length of the descriptor, which follows x, y, scale and angle.
  const shapes = [width, width - 4].map((columns) => `${rest.length},${columns}`);
  const isCount =
    /^\d+$/.test(filled[0]) && (filled.length === 1 ? width > 1 : shapes.includes(filled.join()));
  if (isCount) {
    const body = withoutNumericHeading(
      source,
      rest.filter((row, index) => index > 1 || numberCount(row) > 0),
    );
    if (Number(filled[0]) !== body.length) {
      const follow = `${counted(body.length, 'row')} follow; correct or remove it`;
      throw source.error(`line ${line} looks like a count of ${grouped(Number(filled[0]))}, but ${follow}`);
    }
    source.skip(`line ${line}: the number of rows`);
    return body;
  }
  const numbersColumns = [0, 1].some((from) => filled.every((cell, index) => cell === String(from + index)));
  if (!numbersColumns || filled.length < Math.max(2, width - 1)) return rows;
  source.skip(`line ${line}: column numbers`);
  return rest;
}

/** The names of `width` columns on a line above the data, which may be a comment or have words around them. */
function namesOn(text: string, separator: Separator, width: number): string[] | undefined {
  const bare = withoutUnits(text.slice(0, MAX_HEADER_LENGTH));
  const words = splitLine(bare.slice(bare.indexOf(':') + 1), MIXED);
  const cells = splitLine(bare, separator);
  const spaced = bare.trim().split(/\s{2,}|\t/);
  return [
    cells.slice(0, cells.findLastIndex(Boolean) + 1),
    spaced,
    words,
    words.filter(isCoordinateInProse),
  ].find((names) => names.length === width && names.filter(namesCoordinate).length >= 2);
}

function findHeader(source: Source, above: Line[], separator: Separator, body: Row[], width: number) {
  // R and pandas leave out the name of the index column.
  const firstCells = body.slice(0, SAMPLE_ROWS).map(({ cells }) => cells[0]);
  const hasIndex = firstCells.every((cell, row) => /^\d+$/.test(cell) && !(+cell <= +firstCells[row - 1]));
  for (const { line, text } of above.toReversed()) {
    const names = namesOn(text, separator, width);
    if (names) return { line, names };
    const shorter = hasIndex && namesOn(text, separator, width - 1);
    if (shorter) return { line, names: ['', ...shorter] };
    const coordinates = splitLine(text.slice(0, MAX_HEADER_LENGTH), MIXED).filter(isCoordinateInProse);
    // Names in the usual order lose nothing if they are passed over, unless decimal commas doubled the columns.
    const isUsual =
      coordinates.every((name, at) => parseColumnName(name)?.axis === 'xy'[at % 2]) && width < 8;
    if (coordinates.length >= 4 && width > 3 && !isUsual && source.answer('columns') === undefined) {
      throw source.error(
        `the names on line ${line} do not line up with the ${width} columns of line ${body[0].line}`,
      );
    }
  }
  return undefined;
}

/** Reads lines of separated numbers, with whatever stands above and below them. */
export function readTextTable(source: Source, lines: string[], comments: Line[]): Grid {
  const candidates = lines.filter((line) => /\d/.test(line));
  checkMatchCount(source.name, candidates.length - MAX_OTHER_LINES);
  if (lines.some((line) => line.length > MAX_LINE_LENGTH)) {
    throw source.error(`a line is too long for the limit of ${grouped(MAX_MATCHES)} matches`);
  }
  const separator = detectSeparator(candidates);
  source.preview.separator = separator.name;
  const rows = splitRows(source, lines, separator);
  const isData = dataTest(rows);
  const start = rows.slice(0, MAX_OTHER_LINES).findIndex(isData);
  if (start < 0) throw source.error(NO_TABLE);
  const end = rows.findLastIndex(isData) + 1;
  if (rows.slice(start).some(({ cells }) => cells.includes('...') || cells.includes('…'))) {
    throw source.error(TRUNCATED_PRINT);
  }
  const body = withoutNumericHeading(source, rows.slice(start, end));
  const sample = evenSample(body, SAMPLE_ROWS);

  const titles = rows
    .slice(0, start + MAX_OTHER_LINES)
    .filter((row) => row.line < body[0].line && !isData(row));
  const lastTitle = titles.at(-1);
  let width = mostCommon(sample.map(filledWidth)).value;
  // An optional last column, such as remarks, may be empty in most rows.
  const fullWidth = mostCommon(sample.map(({ cells }) => cells.length)).value;
  if (lastTitle && filledWidth(lastTitle) <= fullWidth) width = Math.max(width, filledWidth(lastTitle));

  const above = [
    ...comments.slice(0, MAX_OTHER_LINES),
    ...titles.map(({ line }) => ({ line, text: lines[line - 1] })),
  ]
    .filter(({ line }) => line < body[0].line)
    .sort((a, b) => a.line - b.line);
  const isFullRow = lastTitle && separator.delimiter && filledWidth(lastTitle) === width && width > 1;
  const plain = isFullRow ? { line: lastTitle.line, names: lastTitle.cells.slice(0, width) } : undefined;
  const isNamed = plain && plain.names.filter(namesCoordinate).length >= 2;
  const header = isNamed ? plain : (findHeader(source, above, separator, body, width) ?? plain);
  for (const { line } of [...titles, ...rows.slice(end, end + MAX_OTHER_LINES)]) {
    if (line !== header?.line) source.skip(`line ${line}: ${quoted(lines[line - 1].trim())}`);
  }

  const ragged = body.find((row) => row.cells.length < width || filledWidth(row) > width);
  if (ragged) {
    const found = `${counted(filledWidth(ragged), 'column')} where the others have ${width}`;
    throw source.error(`line ${ragged.line} has ${found}: ${quoted(lines[ragged.line - 1].trim())}`);
  }
  // Whole numbers say nothing of the decimal mark, so the sample is drawn from rows with other numbers.
  const marked = body.filter(({ cells }) => cells.some((cell) => /\d[.,]|[.,]\d/.test(cell)));
  const cells = evenSample(marked, SAMPLE_ROWS).flatMap((row) => evenSample(row.cells, SAMPLE_ROWS));
  const mark = decimalMark(source, cells, separator.delimiter === ',');
  if (mark === 'comma') source.note('The decimal mark is a comma.');
  return {
    rowCount: body.length,
    columnCount: width,
    headers: header?.names,
    value: (row, column) => parseNumber(body[row].cells[column], mark),
    text: (row, column) => body[row].cells[column],
    place: (row, column) => `line ${body[row].line}, column ${column + 1}`,
  };
}
