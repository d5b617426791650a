import { InputError } from '../errors.ts';
import type { Choices } from '../formats/types.ts';
import { oneOf, parseArguments, type Flags } from './arguments.ts';
import { ANSWER_FLAGS } from './input.ts';

const ANY_VIEWS = {
  views: 'string',
  prior: 'string',
  'prior-width': 'string',
  'same-camera': 'boolean',
  'two-cameras': 'boolean',
  seed: 'string',
  errors: 'string',
  json: 'boolean',
  colmap: 'boolean',
  opencv: 'boolean',
  'colmap-model': 'string',
} as const;

export const TWO_VIEWS = {
  size: 'string',
  size2: 'string',
  'principal-point': 'string',
  'principal-point2': 'string',
  'principal-point-width': 'string',
  method: 'string',
  weight: 'string',
  threshold: 'string',
  'real-focal-check': 'boolean',
  transposed: 'boolean',
  solution: 'string',
  coordinates: 'string',
  'f-coordinates': 'string',
} as const;

export type EstimateFlags = Flags<typeof ANY_VIEWS & typeof TWO_VIEWS>;

export const errorsOf = ({ errors = 'photo' }: EstimateFlags) =>
  oneOf('--errors', errors, ['photo', 'ideal'] as const);

const EXCLUSIVE_FLAGS = [
  ['json', 'colmap', 'opencv'],
  ['same-camera', 'two-cameras'],
] as const;

export function parseEstimateArguments(args: string[]): {
  flags: EstimateFlags;
  choices: Choices;
  paths: string[];
} {
  const answerKinds = Object.fromEntries(ANSWER_FLAGS.map((flag) => [flag, 'string' as const]));
  const parsed = parseArguments(args, { ...answerKinds, ...ANY_VIEWS, ...TWO_VIEWS });
  const flags: EstimateFlags = parsed.flags;
  for (const group of EXCLUSIVE_FLAGS) {
    const [first, second] = group.filter((flag) => flags[flag]);
    if (second) throw new InputError(`--${first}`, `cannot be combined with --${second}`);
  }
  const answers = Object.entries(parsed.flags).filter(([flag]) => ANSWER_FLAGS.includes(flag));
  const choices = Object.fromEntries(answers.map(([flag, value]) => [flag, String(value)]));
  return { flags, choices, paths: parsed.positionals };
}
