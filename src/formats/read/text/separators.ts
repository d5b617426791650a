import Papa from 'papaparse';
import { evenSample } from '../../../math/statistics.ts';
import { checkValueCount, MAX_COLUMNS, MAX_VALUES, occurrences } from '../../bounds.ts';
import { isNumber } from './numbers.ts';
import type { Source } from '../source.ts';

/** A delimiter allows quoted and empty cells; a pattern matches the cells themselves. */
export type Separator = { name: string; delimiter?: string; cell?: RegExp };
export type Row = { line: number; cells: string[] };

const SPACES: Separator = { name: 'spaces', cell: /"[^"]{0,200}"|\S+/g };
export const MIXED: Separator = { name: 'spaces and punctuation', cell: /[^\s,;|"()[\]]+/g };
/** On a tie the earlier wins, since it can hold the later ones inside its cells. */
const SEPARATORS: Separator[] = [
  { name: 'tabs', delimiter: '\t' },
  { name: 'semicolons', delimiter: ';' },
  { name: 'bars', delimiter: '|' },
  { name: 'commas', delimiter: ',' },
  SPACES,
];
/** A few damaged lines must not decide between two separators. */
const NEARLY_ALL = 0.8;
const SAMPLE_LINES = 60;
const SAMPLE_CHARACTERS = 4096;

function unquoted(cell: string): string {
  const text = cell.trim();
  return /^(?:=?"[^"]*"|'[^']*')$/.test(text) ? text.slice(text[0] === '=' ? 2 : 1, -1).trim() : text;
}

export function splitLine(line: string, { delimiter, cell }: Separator): string[] {
  if (cell) return (line.match(cell) ?? []).map(unquoted);
  return (Papa.parse<string[]>(line, { delimiter, newline: '\n' }).data[0] ?? []).map(unquoted);
}

export function mostCommon(values: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  // On a tie the larger value wins: a count line is shorter than the row that it counts.
  const [value, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { value, count };
}

/** Numbers that a wrong separator left joined, such as "5 2" or "1,". */
function isFragment(cell: string): boolean {
  const parts = splitLine(cell, MIXED);
  return !isNumber(cell) && parts.length > 0 && parts.every(isNumber);
}

/** How many lines split cleanly into the same number of numbers, and that number up to the four of a match. */
function fitness(sample: readonly string[], separator: Separator): { lines: number; numbers: number } {
  const counts = sample.map((line) => {
    const cells = splitLine(line.slice(0, SAMPLE_CHARACTERS), separator).slice(0, MAX_COLUMNS);
    return cells.some(isFragment) ? 0 : cells.filter(isNumber).length;
  });
  const { value, count } = mostCommon(counts.filter((numbers) => numbers >= 2));
  return { lines: count, numbers: Math.min(value, 4) };
}

/** `lines` are those that may hold data. */
export function detectSeparator(lines: readonly string[]): Separator {
  const sample = evenSample(lines, SAMPLE_LINES);
  const scores = SEPARATORS.map((separator) => fitness(sample, separator));
  const mostLines = Math.max(...scores.map(({ lines }) => lines));
  const ranks = scores.map(({ lines, numbers }) => (lines >= NEARLY_ALL * mostLines ? numbers : 0));
  if (mostLines > 0) return SEPARATORS[ranks.indexOf(Math.max(...ranks))];
  return sample.every((line) => !/\d[\s,;|]{1,9}[-+.\d]/.test(line.trim())) ? SPACES : MIXED;
}

/** The rows that hold anything, each with the number of the line on which it starts. */
export function splitRows(source: Source, lines: readonly string[], separator: Separator): Row[] {
  const { delimiter } = separator;
  const hasContent = ({ cells }: Row): boolean => cells.some(Boolean);
  if (!delimiter) {
    let count = 0;
    const rows = lines.map((text, index) => {
      const cells = splitLine(text, separator);
      checkValueCount(source.name, (count += cells.length));
      return { line: index + 1, cells };
    });
    return rows.filter(hasContent);
  }
  const text = lines.join('\n');
  // A row has one value more than it has delimiters.
  const rowCount = lines.reduce((count, row) => count + (row ? 1 : 0), 0);
  checkValueCount(source.name, rowCount + occurrences(text, delimiter, MAX_VALUES));
  let line = 1;
  const rows: Row[] = [];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      const breaks = data.reduce((sum, cell) => sum + occurrences(cell, '\n'), 0);
      if (errors.length > 0 && breaks > 0)
        throw source.error(`line ${line} opens a quote that it does not close`);
      rows.push({ line, cells: data.map(unquoted) });
      line += 1 + breaks;
    },
  });
  return rows.filter(hasContent);
}
