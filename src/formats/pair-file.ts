import * as v from 'valibot';
import { InputError, messageOf } from '../errors.ts';
import type { Match } from '../types.ts';
import { checkNestedText, checkFileSize, checkMatchCount } from './bounds.ts';
import { decodeText } from './decode.ts';
import type { PairFile } from './types.ts';

const finite = v.pipe(v.number('must be a number'), v.finite('must be finite'));
const positive = v.pipe(finite, v.gtValue(0, 'must be positive'));
const triple = v.strictTuple([finite, finite, finite], 'must be three numbers');
const two = <T extends v.GenericSchema>(item: T) => v.strictTuple([item, item], 'must be a list of two');
const record = <T extends v.ObjectEntries>(entries: T) => v.object(entries, 'is missing or malformed');
const text = v.nullish(v.string('must be text'));

const PAIR_FILE = record({
  name: text,
  source: text,
  sharedCamera: v.nullish(v.boolean('must be true or false'), false),
  images: two(record({ width: positive, height: positive })),
  truth: v.nullish(
    record({
      cameras: two(record({ f: positive, cx: finite, cy: finite })),
      R: v.nullish(v.strictTuple([triple, triple, triple], 'must be three rows')),
      t: v.nullish(triple),
    }),
  ),
  matches: v.custom<unknown[]>(Array.isArray, 'must be a list'),
});

const isMatch = (row: unknown): row is Match =>
  Array.isArray(row) && row.length === 4 && row.every(Number.isFinite);

/** `value` is the parsed JSON of a pair file. */
export function pairFromJson(fileName: string, value: unknown): PairFile {
  const parsed = v.safeParse(PAIR_FILE, value, { abortEarly: true });
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new InputError(
      fileName,
      `not a pair file: ${v.getDotPath(issue) ?? 'its object'} ${issue.message}`,
    );
  }
  const { name, source, sharedCamera, images, truth, matches } = parsed.output;
  checkMatchCount(fileName, matches.length);
  if (!matches.every(isMatch)) {
    const number = matches.findIndex((row) => !isMatch(row)) + 1;
    throw new InputError(fileName, `match ${number} is not four numbers [x1, y1, x2, y2]`);
  }
  const pose = truth?.R && truth.t ? { pose: { R: truth.R, t: truth.t } } : {};
  return {
    name: name ?? fileName.replace(/\.json$/i, ''),
    source: source ?? '',
    sharedCamera,
    images,
    matches,
    ...(truth ? { truth: { cameras: truth.cameras, ...pose } } : {}),
  };
}

/** `{name, source, sharedCamera, images, truth: {cameras, R, t}, matches}`; only images and matches are required. */
export function readPairFile(name: string, bytes: Uint8Array): PairFile {
  checkFileSize(name, bytes.length);
  const { text } = decodeText(name, bytes);
  checkNestedText(name, text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(name, `not valid JSON (${messageOf(error)})`);
  }
  return pairFromJson(name, value);
}
