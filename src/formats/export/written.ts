import { InputError } from '../../errors.ts';
import { verdictLines, type Verdict } from '../../verdict.ts';

/** What every export says of itself. `names` are those of the data, such as its files; any text is safe there. */
export type Provenance = { names?: readonly string[]; verdict?: Verdict };

/** OpenCV refuses long strings. */
const MAX_NAME_LENGTH = 255;

/** Control characters could end a comment or a string, or drive a terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');

export const namesOf = ({ names = [] }: Provenance): string[] =>
  names.map((name) => oneLine(name.slice(0, MAX_NAME_LENGTH)));

/** The input and the verdict, a line each, for a format's comments. */
export const provenanceLines = (provenance: Provenance): string[] => [
  ...namesOf(provenance).map((name) => `Input: ${name}`),
  ...(provenance.verdict ? verdictLines(provenance.verdict).map(oneLine) : []),
];

export const lines = (parts: readonly string[]): string => `${parts.join('\n')}\n`;

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('export', 'the result holds a value that is not a finite number');
}
