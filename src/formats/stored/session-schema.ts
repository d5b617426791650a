import * as v from 'valibot';
import { MAX_VIEWS } from '../../limits.ts';
import {
  NUMBER_SETTINGS,
  settingFault,
  SWITCH_SETTINGS,
  type NumberSetting,
} from '../../synthetic/settings.ts';
import type { Match } from '../../types.ts';
import { COORDINATE_NAMES } from '../coordinates.ts';
import { ORIENTATIONS } from '../orientation.ts';
import { isMatch } from '../schemas.ts';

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

const DATA = v.object({
  names: v.array(v.string()),
  credit: v.optional(v.string()),
  images: pairOf(v.object({ width: size, height: size })),
  pictures: v.optional(pairOf(picture)),
  orientations: v.optional(pairOf(orientation)),
  cameraName: v.optional(v.string()),
  exifCameras: v.optional(pairOf(v.nullable(v.string()))),
  priors: pairOf(focalPrior),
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
      cameras: pairOf(camera),
      pose: v.optional(v.object({ R: matrix, t: vector })),
    }),
  ),
});

const SET = v.pipe(
  v.object({
    names: v.array(v.string()),
    notes: v.array(v.string()),
    views: v.pipe(
      v.array(
        v.object({
          name: v.string(),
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
        }),
      ),
      v.minLength(2),
      v.maxLength(MAX_VIEWS),
    ),
    pairs: v.array(v.object({ views: pairOf(number), matches: v.array(match) })),
    principalPointSigma: v.optional(size),
  }),
  v.forward(
    v.check(({ views, pairs }) => pairs.every(({ views: [a, b] }) => a < b && a in views && b in views)),
    ['pairs'],
  ),
);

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
  data: v.optional(DATA),
  set: v.optional(SET),
  settings: SETTINGS,
  methods: v.array(v.string()),
});
