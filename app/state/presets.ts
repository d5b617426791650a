import { cameraSharing } from '../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import { OPENING_SETUP, type Example, type Orbit } from './setup.ts';

export type Preset = { label: string; settings: Settings; example: Example | null; orbit?: Orbit };

/** Looks along a baseline that runs along x, so that the angle between the planes is seen as it is. */
export const ALONG_X: Orbit = { azimuth: -78, elevation: 10, zoom: 0.9 };

const cloud = (label: string, changes: Partial<Settings>): Preset => ({
  label,
  settings: { ...DEFAULT_SETTINGS, ...changes },
  example: null,
});

const scene = (label: string, changes: Partial<Settings>): Preset =>
  cloud(label, { ...OPENING_SETUP.settings, ...changes });

/** With the default prior: 1.2 × the longer side. */
const photos = (label: string, example: Example, prior: number): Preset => ({
  ...cloud(label, { priorF1: prior, priorF2: prior }),
  example,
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
  perpendicular: {
    ...cloud('Perpendicular planes', {
      ...free,
      ...EITHER_SIDE,
      tilt1: -35,
      theta: 55,
      seed: 39,
    }),
    orbit: ALONG_X,
  },
  parallel: scene('Parallel axes', { ...free, x2: 400, z2: 0, pan2: 0, seed: 20 }),
  forward: scene('Forward motion', { ...free, x2: 0, z2: 450, pan2: 0, seed: 68 }),
  // Both centres are 1500 units from the point where the axes meet.
  turntable: scene('Turntable, same camera', {
    ...free,
    ...cameraSharing(true),
    x2: 1299.04,
    z2: 750,
    pan2: 60,
    seed: 90,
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
