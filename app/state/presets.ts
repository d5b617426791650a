import { cameraSharing } from '../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import { readLink, type Link } from './link.ts';
import { writeScene } from './scene-link.ts';
import type { Example, Orbit } from './setup.ts';

type Preset = { label: string; link: string };

/** Looks along a baseline that runs along x, so that the angle between the planes is seen as it is. */
export const ALONG_X: Orbit = { azimuth: -78, elevation: 10, zoom: 0.9 };

const scene = (label: string, settings: Partial<Settings>, orbit?: Orbit): Preset => ({
  label,
  link: writeScene({ settings, orbit }),
});

const cloud = (label: string, changes: Partial<Settings>, orbit?: Orbit): Preset =>
  scene(label, { ...DEFAULT_SETTINGS, ...changes }, orbit);

/** With the default prior: 1.2 × the longer side. */
const photos = (label: string, example: Example, prior: number): Preset => ({
  label,
  link: writeScene({ settings: { ...DEFAULT_SETTINGS, priorF1: prior, priorF2: prior }, example }),
});

/** Two cameras that face the same point from either side, on a baseline along x. */
export const EITHER_SIDE = { x1: -900, z1: 700, x2: 900, z2: 700, pan1: -45, pan2: 45 };

const free = { freeCameras: true, y: 0 };

/** Each seed is a typical draw, which presets.test.ts checks against the spread. */
export const PRESETS = {
  opening: scene('Axes well apart', {}),
  'near-degenerate': scene('Near-degenerate', { y: 25, seed: 42 }),
  general: cloud('The paper’s C(0°, 300)', {}),
  degenerate: cloud('The paper’s C(0°, 0)', { y: 0 }),
  // The baseline runs along x, so the angle between the planes is the difference of the tilts.
  perpendicular: cloud(
    'Perpendicular planes',
    { ...free, ...EITHER_SIDE, tilt1: -35, theta: 55, seed: 39 },
    ALONG_X,
  ),
  parallel: scene('Parallel axes', { ...free, x2: 400, z2: 0, pan2: 0, seed: 20 }),
  forward: scene('Forward motion', { ...free, x2: 0, z2: 450, pan2: 0, seed: 68 }),
  // Both centres are 1500 units from the point where the axes meet.
  turntable: scene('Turntable, same camera', {
    ...free,
    ...cameraSharing(true),
    x2: 1299.04,
    z2: 750,
    pan2: 60,
    seed: 14,
  }),
  'bad-prior': scene('Bad prior', {
    y: 100,
    priorF1: 1400,
    priorF2: 900,
    noise: 0.25,
    principalPointError: 2,
    seed: 1,
  }),
  leuven: photos('Photos: Leuven', 'leuven', 901.2),
  books: photos('Photos: books', 'books', 734.4),
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

const read = new Map<PresetName, Link>();

export function readPreset(name: PresetName): Link {
  if (!read.has(name)) read.set(name, readLink(PRESETS[name].link).link);
  return read.get(name)!;
}
