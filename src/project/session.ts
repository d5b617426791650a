import * as v from 'valibot';
import { isMethod } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import { grouped } from '../format-number.ts';
import { checkFileSize, checkMatchCount } from '../formats/bounds.ts';
import { decodeText } from '../formats/decode.ts';
import type { InputFile } from '../formats/types.ts';
import { MAX_SESSION_BYTES, MAX_SET_MATCHES } from '../limits.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { withStoredPair } from './migrate.ts';
import { SESSION } from './session-schema.ts';
import { initialSettings, solverSettings } from './settings.ts';
import type { Session } from './types.ts';
import { matchCountOf, withoutViews } from './views.ts';

const SESSION_FORMAT = 'focal-lab-session';
const SESSION_VERSION = 3;

const ENVELOPE = v.object({
  format: v.literal(SESSION_FORMAT),
  version: v.pipe(v.number(), v.finite(), v.minValue(1)),
});

/** `value` is a parsed session file. A setting that it lacks gets its default, and an unknown method is dropped. */
export function sessionFromJson(name: string, value: unknown): Session {
  if (!v.is(ENVELOPE, value)) throw new InputError(name, 'this is not a Focal Lab session');
  if (value.version > SESSION_VERSION) {
    const versions = `version ${value.version}, and this Focal Lab reads up to version ${SESSION_VERSION}`;
    throw new InputError(name, `the session is of ${versions}; open it in a newer one`);
  }
  const parsed = v.safeParse(SESSION, value, { abortEarly: true });
  if (!parsed.success) {
    throw new InputError(
      name,
      `the session is damaged: ${v.getDotPath(parsed.issues[0])} is missing or invalid`,
    );
  }
  const { data, set, open, settings } = parsed.output;
  const methods = parsed.output.methods.filter(isMethod);
  const stored = parsed.output.project ?? set;
  let session: Session | undefined;
  if (stored) {
    const { names, ...rest } = stored;
    const project = withoutViews({ ...rest, ...(names?.length && { name: names.join(', ') }) }, []);
    // Version 2 kept the settings of an earlier pair beside a set, and never used them.
    const solver = set ? initialSettings(project) : { ...DEFAULT_SETTINGS, ...solverSettings(settings) };
    session = {
      project,
      settings: solver,
      methods,
      ...(open !== undefined && open in project.pairs && { open }),
    };
  }
  if (data) session = withStoredPair(session?.project, data, settings, methods);
  if (!session || session.project.pairs.some(({ matches, fundamental }) => !matches && !fundamental))
    throw new InputError(name, 'the session has neither matches nor F');
  const { project } = session;
  if (project.views.length === 2) checkMatchCount(name, matchCountOf(project));
  if (matchCountOf(project) > MAX_SET_MATCHES)
    throw new InputError(name, `more than the limit of ${grouped(MAX_SET_MATCHES)} matches in a set`);
  return session;
}

/** How many bytes of a file `isSessionFile` looks at. */
export const SESSION_START_BYTES = 400;

/** Looks only at the start of the file, where `writeSession` names the format. */
export function isSessionFile({ bytes }: InputFile): boolean {
  // Without their zero bytes, UTF-16 and UTF-8 agree on ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, SESSION_START_BYTES).filter((byte) => byte !== 0));
  return start.includes(`"${SESSION_FORMAT}"`);
}

export const checkSessionSize = (name: string, size: number): void =>
  checkFileSize(name, size, 'the session', MAX_SESSION_BYTES);

export function readSession({ name, bytes }: InputFile): Session {
  checkSessionSize(name, bytes.length);
  const { text } = decodeText(name, bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new InputError(name, 'the session is damaged or cut short: it is not valid JSON');
  }
  return sessionFromJson(name, value);
}

export function sessionToJson({ project, open, settings, methods }: Session) {
  const version = SESSION_VERSION;
  return { format: SESSION_FORMAT, version, methods, settings: solverSettings(settings), open, project };
}

export const writeSession = (session: Session): string => `${JSON.stringify(sessionToJson(session))}\n`;
