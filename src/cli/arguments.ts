import { parseArgs } from 'node:util';
import { InputError } from '../errors.ts';
import { NUMBER_SETTINGS } from '../synthetic/settings.ts';

type Kinds = Record<string, 'string' | 'boolean'>;
export type Flags<T extends Kinds> = { [Name in keyof T]?: T[Name] extends 'string' ? string : boolean };

/**
 * Splits arguments into the flags named in `kinds` and the rest. An unknown flag, a repeated one or a missing
 * value throws an InputError, which the command prints as one line.
 */
export function parseArguments<const T extends Kinds>(
  args: string[],
  kinds: T,
): { flags: Flags<T>; positionals: string[] } {
  const options = Object.fromEntries(Object.entries(kinds).map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(kinds, name)) throw new InputError(rawName, 'unknown option; see focal-lab --help');
    if (seen.has(name)) throw new InputError(rawName, 'is given twice');
    seen.add(name);
    if (kinds[name] === 'boolean' && value !== undefined) throw new InputError(rawName, 'takes no value');
    if (kinds[name] === 'string' && (!value || value.startsWith('--'))) {
      throw new InputError(rawName, 'needs a value');
    }
  }
  return { flags: values as Flags<T>, positionals };
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function positiveNumber(flag: string, text: string): number {
  const value = DECIMAL.test(text.trim()) ? Number(text) : NaN;
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InputError(flag, `must be a positive number, not "${text}"`);
}

export function pointOf(flag: string, text: string): [x: number, y: number] {
  const [x, y, ...more] = text.split(',').map((part) => (DECIMAL.test(part.trim()) ? Number(part) : NaN));
  if (Number.isFinite(x) && Number.isFinite(y) && more.length === 0) return [x, y];
  throw new InputError(flag, `must be x and y in pixels, such as 320,240, not "${text}"`);
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new InputError(flag, `must be a whole number from ${least} to ${most}, not "${text}"`);
}

export const seedOf = (text: string): number => wholeNumber('--seed', text, ...NUMBER_SETTINGS.seed.range);

export function oneOf<T extends string>(flag: string, text: string, names: readonly T[]): T {
  const name = names.find((candidate) => candidate === text);
  if (name !== undefined) return name;
  throw new InputError(flag, `"${text}" is not one of ${names.join(', ')}`);
}
