import { cameraSharing } from '../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import { DEFAULT_SETUP, type Example, type Setup } from './setup.ts';

export type Preset = { label: string; settings: Settings; example: Example | null };

const scene = (label: string, changes: Partial<Settings>): Preset => ({
  label,
  settings: { ...DEFAULT_SETTINGS, ...changes },
  example: null,
});

/** With the default prior: 1.2 × the longer side. */
const photos = (label: string, example: Example, prior: number): Preset => ({
  ...scene(label, { priorF1: prior, priorF2: prior }),
  example,
});

const free = { freeCameras: true, y: 0 };

export const PRESETS = {
  // The seed is a typical draw, which presets.test.ts checks against the spread.
  'near-degenerate': scene('Near-degenerate, C(0°, 25)', { y: 25, seed: 1 }),
  general: scene('The paper’s C(0°, 300)', {}),
  degenerate: scene('The paper’s C(0°, 0): the axes meet', { y: 0 }),
  // The baseline is the x axis; axis 1 lies in the xz plane with it, and axis 2 in the xy plane.
  perpendicular: scene('Perpendicular planes', {
    ...free,
    ...{ x1: -1000, z1: 900, x2: 1000, z2: 900, pan1: -60, pan2: 60, tilt1: -45, theta: 45 },
  }),
  parallel: scene('Parallel axes', { ...free, x2: 400, z2: 0, pan2: 0 }),
  forward: scene('Forward motion', { ...free, x2: 0, z2: 450, pan2: 0 }),
  // Both centres are 1500 units from the point where the axes meet.
  turntable: scene('Turntable, same camera', {
    ...free,
    ...cameraSharing(true),
    ...{ x2: 1299.04, z2: 750, pan2: 60 },
  }),
  'bad-prior': scene('Bad prior', { priorF1: 1400, priorF2: 900, principalPointError: 2 }),
  leuven: photos('Photos: Leuven', 'leuven', 901.2),
  books: photos('Photos: books', 'books', 734.4),
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

export const OPENING_SETUP: Setup = { ...DEFAULT_SETUP, settings: PRESETS['near-degenerate'].settings };
