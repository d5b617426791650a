import * as v from 'valibot';
import { InputError, messageOf } from '../../errors.ts';
import { checkNestedText, checkFileSize, checkMatchCount } from '../bounds.ts';
import { decodeText } from '../decode.ts';
import {
  CAMERA,
  checkMatches,
  describeIssue,
  finite,
  IMAGE_SIZE,
  optionalText,
  record,
  two,
} from '../schemas.ts';
import type { PairFile } from '../types.ts';

const triple = v.strictTuple([finite, finite, finite], 'must be three numbers');

const PAIR_FILE = record({
  name: optionalText,
  source: optionalText,
  sharedCamera: v.nullish(v.boolean('must be true or false'), false),
  images: two(IMAGE_SIZE),
  truth: v.nullish(
    record({
      cameras: two(CAMERA),
      R: v.nullish(v.strictTuple([triple, triple, triple], 'must be three rows')),
      t: v.nullish(triple),
    }),
  ),
  matches: v.custom<unknown[]>(Array.isArray, 'must be a list'),
});

/** `value` is the parsed JSON of a pair file. */
export function pairFromJson(fileName: string, value: unknown): PairFile {
  const parsed = v.safeParse(PAIR_FILE, value, { abortEarly: true });
  if (!parsed.success) throw new InputError(fileName, `not a pair file: ${describeIssue(parsed.issues[0])}`);
  const { name, source, sharedCamera, images, truth, matches } = parsed.output;
  checkMatchCount(fileName, matches.length);
  checkMatches(fileName, matches);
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
