import * as v from 'valibot';
import { isMethod, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import {
  DEFAULT_SETTINGS,
  NUMBER_SETTINGS,
  settingFault,
  SWITCH_SETTINGS,
  type NumberSetting,
  type Settings,
} from '../synthetic/settings.ts';
import type { Dataset, ImageSize, Match, Pair } from '../types.ts';
import { checkFileSize, checkMatchCount } from './bounds.ts';
import { COORDINATE_NAMES, type Coordinates } from './coordinates.ts';
import { decodeText } from './decode.ts';
import type { FocalPrior } from './exif.ts';
import { ORIENTATIONS } from './orientation.ts';
import { isMatch } from './schemas.ts';
import type { Candidate, InputFile } from './types.ts';

export const SESSION_FORMAT = 'focal-lab-session';
export const SESSION_VERSION = 1;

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
  /** As imported; the priors in use are in the settings. */
  priors: Pair<FocalPrior>;
  matches?: Match[];
  coordinates: Coordinates;
  fundamental?: { candidates: Candidate[]; chosen: number; transposed: boolean; coordinates: Coordinates };
  truth?: Dataset['truth'];
};

export type Session = { data: UserData; settings: Settings; methods: Method[] };

const number = v.pipe(v.number(), v.finite());
const size = v.pipe(number, v.gtValue(0));
const vector = v.strictTuple([number, number, number]);
const matrix = v.strictTuple([vector, vector, vector]);
const pairOf = <T extends v.GenericSchema>(item: T) => v.strictTuple([item, item]);
const match = v.custom<Match>(isMatch);
const coordinates = v.picklist(COORDINATE_NAMES);

const DATA = v.object({
  names: v.array(v.string()),
  credit: v.optional(v.string()),
  images: pairOf(v.object({ width: size, height: size })),
  // Any other URL would let a file make the page call a server.
  pictures: v.optional(pairOf(v.pipe(v.string(), v.startsWith('data:image/jpeg;base64,')))),
  orientations: v.optional(pairOf(v.picklist(ORIENTATIONS))),
  cameraName: v.optional(v.string()),
  priors: pairOf(v.object({ f: size, logFocalSigma: v.optional(size), reason: v.string() })),
  matches: v.optional(v.array(match)),
  coordinates,
  fundamental: v.optional(
    v.pipe(
      v.object({
        candidates: v.array(v.object({ label: v.string(), F: matrix })),
        chosen: number,
        transposed: v.boolean(),
        coordinates,
      }),
      v.check(({ candidates, chosen }) => chosen in candidates),
    ),
  ),
  truth: v.optional(
    v.object({
      cameras: pairOf(v.object({ f: size, cx: number, cy: number })),
      pose: v.optional(v.object({ R: matrix, t: vector })),
    }),
  ),
});

const SETTINGS = v.object({
  ...Object.fromEntries(Object.keys(SWITCH_SETTINGS).map((name) => [name, v.exactOptional(v.boolean())])),
  ...Object.fromEntries(
    (Object.keys(NUMBER_SETTINGS) as NumberSetting[]).map((name) => [
      name,
      v.exactOptional(
        v.pipe(
          number,
          v.check((value) => !settingFault(name, value)),
        ),
      ),
    ]),
  ),
});

const ENVELOPE = v.object({ format: v.literal(SESSION_FORMAT), version: v.pipe(number, v.minValue(1)) });
const SESSION = v.object({ data: DATA, settings: SETTINGS, methods: v.array(v.string()) });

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
  const { data, settings, methods } = parsed.output;
  if (!data.matches && !data.fundamental) throw new InputError(name, 'the session has neither matches nor F');
  checkMatchCount(name, data.matches?.length ?? 0);
  return { data, settings: { ...DEFAULT_SETTINGS, ...settings }, methods: methods.filter(isMethod) };
}

/** Looks only at the start of the file, where `writeSession` names the format. */
export function isSessionFile({ bytes }: InputFile): boolean {
  // Without their zero bytes, UTF-16 and UTF-8 agree on ASCII.
  const start = String.fromCharCode(...bytes.subarray(0, 400).filter((byte) => byte !== 0));
  return start.includes(`"${SESSION_FORMAT}"`);
}

export function readSession({ name, bytes }: InputFile): Session {
  checkFileSize(name, bytes.length);
  const { text } = decodeText(name, bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new InputError(name, 'the session is damaged or cut short: it is not valid JSON');
  }
  return sessionFromJson(name, value);
}

export function writeSession({ data, settings, methods }: Session): string {
  return `${JSON.stringify({ format: SESSION_FORMAT, version: SESSION_VERSION, methods, settings, data })}\n`;
}
