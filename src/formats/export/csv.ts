export type CsvCell = string | number | boolean | null | undefined;

/** The header, then the rows. */
export type Table = CsvCell[][];

/** What a table's numbers are, and what they were computed from. */
export type About = { measure: string; unit: string; settings: string };

/** The table with three more columns. One row for each sample would repeat them for megabytes, so it says them `once`. */
export function described([header, ...rows]: Table, about: About, once = false): Table {
  const cells = [about.measure, about.unit, about.settings];
  return [
    [...header, 'measure', 'unit', 'settings'],
    ...rows.map((row, index) => [...row, ...(once && index > 0 ? [null, null, null] : cells)]),
  ];
}

/** A spreadsheet runs a cell that starts with one of these, even after blanks, as a formula. */
const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
/** Semicolons and tabs separate cells in some locales. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function writeCell(cell: CsvCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = String(cell ?? '');
  const inert = FORMULA_START.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * Rows, the header first, with a final newline. Pass numbers as numbers: text that a spreadsheet would run
 * gets a leading apostrophe. A missing or non-finite value is an empty cell.
 */
export function writeCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(',')}\n`).join('');
}
