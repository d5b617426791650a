import * as v from 'valibot';
import { InputError, messageOf } from '../../../errors.ts';
import { isRecord, type Match } from '../../../types.ts';
import { checkFileSize, checkMatchCount, checkValueCount, occurrences } from '../../bounds.ts';
import { decodeText } from '../../decode.ts';
import {
  CAMERA,
  checkMatches,
  describeIssue,
  IMAGE_SIZE,
  optionalText,
  positive,
  record,
  two,
} from '../../schemas.ts';
import { checkProjectSize, type ImportedProject } from './project.ts';
import type { StoredFile } from '../stored-file.ts';

const START_BYTES = 65_536;
/** A string, which is kept, or else a comment as in JavaScript or Python, a Markdown fence or a trailing comma. */
const STRING_OR_COMMENT =
  /("[^"\\\n]*(?:\\.[^"\\\n]*){0,999}"?)|(?:\/\/|#|```).*|,(?=\s{0,99}[\]}])|\/\*[^]*?(?:\*\/|$)/g;

const withoutComments = (json: string): string => json.replace(STRING_OR_COMMENT, '$1');

const SET_FILE = record({
  views: v.array(
    record({
      ...IMAGE_SIZE.entries,
      name: optionalText,
      camera: v.nullish(v.union([v.string(), v.number()], 'must be text or a number')),
      prior: v.nullish(CAMERA),
      logFocalSigma: v.nullish(positive),
      truth: v.nullish(CAMERA),
    }),
  ),
  pairs: v.array(
    record({
      views: two(v.pipe(v.number('must be a number'), v.integer('must be a whole number'))),
      matches: v.custom<unknown[]>(Array.isArray, 'must be a list'),
    }),
  ),
});

/** The parsed JSON of a set file; null for any other file. */
function parseSet({ name, size, read }: StoredFile): { views: unknown[]; pairs: unknown[] } | null {
  // Without their zero bytes, UTF-16 and UTF-8 agree on ASCII.
  const start = withoutComments(
    new TextDecoder('latin1').decode(read(0, START_BYTES).filter((byte) => byte !== 0)),
  );
  if (!/^.{0,3}\s*\{/.test(start) || !/"(?:views|pairs)"\s*:\s*\[\s*\{/.test(start)) return null;
  checkFileSize(name, size);
  const { text } = decodeText(name, read(0, size));
  for (const opener of '[{') checkValueCount(name, 2 * occurrences(text, opener));
  let value: unknown;
  try {
    value = JSON.parse(withoutComments(text));
  } catch (error) {
    if (!text.includes('"pairs"') || !text.includes('"views"')) return null;
    throw new InputError(name, `the set file is damaged or cut short: not valid JSON (${messageOf(error)})`);
  }
  if (!isRecord(value) || !Array.isArray(value.views) || !Array.isArray(value.pairs)) return null;
  return { views: value.views, pairs: value.pairs };
}

/** `{views: [{width, height, name, camera, prior, logFocalSigma, truth}], pairs: [{views: [i, j], matches}]}`; null for another file. */
export function readSetFile(file: StoredFile): ImportedProject | null {
  const { name } = file;
  const value = parseSet(file);
  if (!value) return null;
  checkProjectSize(name, value.views.length);
  const parsed = v.safeParse(SET_FILE, value, { abortEarly: true });
  if (!parsed.success) throw new InputError(name, `not a set file: ${describeIssue(parsed.issues[0])}`);
  const views = parsed.output.views.map(
    ({ width, height, name: viewName, camera, prior, logFocalSigma, truth }) => ({
      width,
      height,
      ...(viewName && { name: viewName }),
      ...(camera !== undefined && camera !== null && { camera: String(camera) }),
      ...(prior && { prior }),
      ...(logFocalSigma && { logFocalSigma }),
      ...(truth && { truth }),
    }),
  );
  const overlaps = views.map(() => new Map<number, number>());
  const lists = new Map<string, Match[]>();
  parsed.output.pairs.forEach(({ views: [a, b], matches }, index) => {
    const fault = (cause: string) => new InputError(name, `pair ${index + 1} ${cause}`);
    if (!views[a] || !views[b] || a === b)
      throw fault(`must name two different views from 0 to ${views.length - 1}`);
    if (overlaps[a].has(b)) throw fault(`repeats views ${a} and ${b}`);
    checkMatchCount(name, matches.length);
    checkMatches(name, matches, ` of pair ${index + 1}`);
    overlaps[a].set(b, matches.length);
    overlaps[b].set(a, matches.length);
    if (a < b) lists.set(`${a} ${b}`, matches);
    else
      lists.set(
        `${b} ${a}`,
        matches.map(([x, y, u, w]) => [u, w, x, y]),
      );
  });
  return {
    name,
    views,
    notes: [],
    overlaps: (view) => overlaps[view],
    matches: (a, b) => lists.get(`${a} ${b}`) ?? [],
  };
}
