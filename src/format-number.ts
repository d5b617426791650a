const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Stands for a value that does not exist, so that NaN never reaches the screen. */
export const MISSING = '–';

/** The subscripts of the two cameras: f₁ and f₂. */
export const SUBSCRIPTS = ['₁', '₂'] as const;

type Maybe = number | null | undefined;

const exists = (value: Maybe): value is number => Number.isFinite(value);
const withMinus = (text: string): string =>
  Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');

function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** −4.1·10⁴, or 10⁻⁶ for a bare power. */
export function scientific(value: Maybe, digits = 2): string {
  if (!exists(value)) return MISSING;
  if (value === 0) return '0';
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const power = `10${superscript(Number(exponent))}`;
  return Number(mantissa) === 1 ? power : `${withMinus(String(Number(mantissa)))}·${power}`;
}

export function fixed(value: Maybe, decimals = 1): string {
  if (!exists(value)) return MISSING;
  return Math.abs(value) >= 1e6 ? scientific(value) : withMinus(value.toFixed(decimals));
}

/** The ends of an interval: 575 to 683. */
export const fromTo = (ends: readonly number[], decimals = 0): string =>
  ends.map((end) => fixed(end, decimals)).join(' to ');

/** To so many significant digits; in powers of ten only when very large or small. */
export function significant(value: Maybe, digits = 3): string {
  if (!exists(value)) return MISSING;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-3 || size >= 1e5)) return scientific(value, Math.min(digits, 3));
  return withMinus(String(Number(value.toPrecision(digits))));
}

/** A share from 0 to 1, in per cent. */
export function percent(share: Maybe, decimals = 0): string {
  return exists(share) ? `${fixed(100 * share, decimals)}%` : MISSING;
}

export const grouped = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

/** A, B and C. */
export const listed = (items: readonly string[]): string =>
  items.length < 2 ? items.join() : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const withUnit = (text: string, unit: string): string =>
  ['', '°', '%'].includes(unit) ? text + unit : `${text} ${unit}`;

/** A decimal number as people type it, with either minus sign and either decimal mark; otherwise NaN. */
export function parseNumber(text: string): number {
  // "1,000" is a thousand to some and one to others.
  if (/^\s*[-−+]?[1-9]\d{0,2},\d{3}\s*$/.test(text)) return NaN;
  const plain = text.trim().replaceAll('−', '-').replace(',', '.');
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
