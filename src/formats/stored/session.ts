import * as v from 'valibot';
import { isMethod, type Method } from '../../calibration/methods.ts';
import { InputError } from '../../errors.ts';
import { grouped } from '../../format-number.ts';
import { MAX_SESSION_BYTES, MAX_SET_MATCHES } from '../../limits.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../synthetic/settings.ts';
import {
  countMatches,
  type Camera,
  type Dataset,
  type ImageSize,
  type Match,
  type Pair,
  type View,
  type ViewPair,
} from '../../types.ts';
import { checkFileSize, checkMatchCount } from '../bounds.ts';
import type { Coordinates } from '../coordinates.ts';
import { decodeText } from '../decode.ts';
import type { FocalPrior } from '../read/exif.ts';
import { SESSION } from './session-schema.ts';
import type { NamedFundamental, InputFile } from '../types.ts';

const SESSION_FORMAT = 'focal-lab-session';
/** Version 2 adds `set`. A session without one is still written as version 1, which earlier releases can open. */
const SESSION_VERSION = 2;

/** What the user brought, with their edits and what they said about it. */
export type UserData = {
  /** Of the files, or of the example. */
  names: string[];
  credit?: string;
  images: Pair<ImageSize>;
  /** Upright JPEG data URLs, perhaps smaller than `images`. */
  pictures?: Pair<string>;
  /** The EXIF orientations, 1 to 8, by which the photos were turned upright. */
  orientations?: Pair<number>;
  /** Set when EXIF shows one camera for both photos. */
  cameraName?: string;
  /** As in `SetView`, for when a third photo is added. */
  exifCameras?: Pair<string | null>;
  /** As imported; the priors in use are in the settings. */
  priors: Pair<FocalPrior>;
  matches?: Match[];
  coordinates: Coordinates;
  fundamental?: {
    candidates: NamedFundamental[];
    chosen: number;
    transposed: boolean;
    coordinates: Coordinates;
  };
  truth?: Dataset['truth'];
};

/** `prior`, `logFocalSigma` and `camera` are those in use, which the user may have changed. */
export type SetView = View & {
  name: string;
  prior: Camera;
  imported: FocalPrior;
  /** As in `UserData`. */
  picture?: string;
  orientation?: number;
  /** Equal for photos that EXIF shows to be of one camera at one zoom. */
  exifCamera?: string;
};

/** Views that are calibrated together. In each pair the lower index comes first. */
export type UserSet = {
  /** Of the project. A set that was matched here has none, and every view of it has a picture. */
  names: string[];
  /** What was read, and what was passed over. */
  notes: string[];
  views: SetView[];
  pairs: ViewPair[];
  /** Pixels: how far the prior principal points are trusted. */
  principalPointSigma?: number;
};

/** A pair, a set, or a set and the pair of it that is open. The settings and methods are the pair's. */
export type Session = { data?: UserData; set?: UserSet; settings: Settings; methods: Method[] };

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
  const { settings, methods, ...contents } = parsed.output;
  const { data, set } = contents;
  if (data ? !data.matches && !data.fundamental : !set)
    throw new InputError(name, 'the session has neither matches nor F');
  checkMatchCount(name, data?.matches?.length ?? 0);
  if (set && countMatches(set) > MAX_SET_MATCHES)
    throw new InputError(name, `more than the limit of ${grouped(MAX_SET_MATCHES)} matches in a set`);
  return { ...contents, settings: { ...DEFAULT_SETTINGS, ...settings }, methods: methods.filter(isMethod) };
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

export function sessionToJson({ data, set, settings, methods }: Session) {
  return { format: SESSION_FORMAT, version: set ? SESSION_VERSION : 1, methods, settings, data, set };
}

export const writeSession = (session: Session): string => `${JSON.stringify(sessionToJson(session))}\n`;
