import * as v from 'valibot';
import { MAX_VIEWS } from '../limits.ts';
import { NUMBER_SETTINGS, settingFault, SWITCH_SETTINGS, type NumberSetting } from '../synthetic/settings.ts';
import type { Match } from '../types.ts';
import { COORDINATE_NAMES } from '../formats/coordinates.ts';
import { ORIENTATIONS } from '../formats/orientation.ts';
import { COLMAP_ORIGIN, isMatch } from '../formats/schemas.ts';

const number = v.pipe(v.number(), v.finite());
const size = v.pipe(number, v.gtValue(0));
const vector = v.strictTuple([number, number, number]);
const matrix = v.strictTuple([vector, vector, vector]);
const pairOf = <T extends v.GenericSchema>(item: T) => v.strictTuple([item, item]);
const match = v.custom<Match>(isMatch);
const coordinates = v.picklist(COORDINATE_NAMES);
/** Any other URL would let a file make the page call a server. */
const picture = v.pipe(v.string(), v.startsWith('data:image/jpeg;base64,'));
const orientation = v.picklist(ORIENTATIONS);
const focalPrior = v.object({ f: size, logFocalSigma: v.optional(size), reason: v.string() });
const camera = v.object({ f: size, cx: number, cy: number });

const pose = v.object({ R: matrix, t: vector });
const texts = v.array(v.string());

const fundamental = v.pipe(
  v.object({
    candidates: v.array(v.object({ label: v.string(), F: matrix })),
    chosen: number,
    transposed: v.boolean(),
    coordinates,
  }),
  v.check(({ candidates, chosen }) => chosen in candidates),
);

const view = v.object({
  name: v.optional(v.string()),
  width: size,
  height: size,
  camera: v.optional(v.string()),
  prior: camera,
  logFocalSigma: v.optional(size),
  imported: focalPrior,
  truth: v.optional(camera),
  picture: v.optional(picture),
  orientation: v.optional(orientation),
  exifCamera: v.optional(v.string()),
  cameraName: v.optional(v.string()),
  colmap: v.optional(COLMAP_ORIGIN),
});

const pair = v.object({
  views: pairOf(number),
  matches: v.optional(v.array(match)),
  coordinates: v.optional(coordinates),
  fundamental: v.optional(fundamental),
  files: v.optional(texts),
  edited: v.optional(v.boolean()),
  truePose: v.optional(pose),
});

const PROJECT = v.pipe(
  v.object({
    name: v.optional(v.string()),
    // Version 2's form of the name.
    names: v.optional(texts),
    notes: v.optional(texts),
    credit: v.optional(v.string()),
    views: v.pipe(v.array(view), v.minLength(2), v.maxLength(MAX_VIEWS)),
    pairs: v.array(pair),
    principalPointSigma: v.optional(size),
  }),
  v.forward(
    v.check(({ views, pairs }) => pairs.every(({ views: [a, b] }) => a < b && a in views && b in views)),
    ['pairs'],
  ),
);

/** A pair, as versions 1 and 2 held it. */
const DATA = v.object({
  names: texts,
  credit: v.optional(v.string()),
  images: pairOf(v.object({ width: size, height: size })),
  pictures: v.optional(pairOf(picture)),
  orientations: v.optional(pairOf(orientation)),
  cameraName: v.optional(v.string()),
  exifCameras: v.optional(pairOf(v.nullable(v.string()))),
  priors: pairOf(focalPrior),
  matches: v.optional(v.array(match)),
  coordinates,
  fundamental: v.optional(fundamental),
  truth: v.optional(v.object({ cameras: pairOf(camera), pose: v.optional(pose) })),
});

export type StoredPair = v.InferOutput<typeof DATA>;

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

export const SESSION = v.object({
  project: v.optional(PROJECT),
  open: v.optional(number),
  data: v.optional(DATA),
  set: v.optional(PROJECT),
  settings: SETTINGS,
  methods: v.array(v.string()),
});
