import type { Method, TracedMethod } from '../../src/calibration/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';

export const EXAMPLES = ['leuven', 'books'] as const;
export type Example = (typeof EXAMPLES)[number];

/** Everything that decides a result in Explore. With an example, its photos stand in for the synthetic scene. */
export type Setup = { settings: Settings; methods: Method[]; example: Example | null };

/** The two methods that the paper compares, and the only ones on the first screen. */
export const PAPER_METHODS: Method[] = ['iterative', 'bougnoux'];

/** The first screen. It is also what a link means where it is silent, so it never changes. */
export const OPENING_SETUP: Setup = {
  settings: { ...DEFAULT_SETTINGS, house: true, noise: 0.5, priorF1: 800, priorF2: 300, seed: 97 },
  methods: PAPER_METHODS,
  example: null,
};

/** The paper's settings. It is what a link of version 1 means where it is silent, so it never changes either. */
export const DEFAULT_SETUP: Setup = {
  settings: DEFAULT_SETTINGS,
  methods: ['iterative', 'bougnoux', 'guarded', 'refined'],
  example: null,
};

export const TABS = ['cost', 'map', 'plane', 'weight', 'roots', 'bougnoux', 'shape', 'equations'] as const;
export type Tab = (typeof TABS)[number];

/** Degrees round the vertical and above the ground, and the magnification. */
export type Orbit = { azimuth: number; elevation: number; zoom: number };

export const ORBIT_RANGES = { elevation: [-5, 89], zoom: [0.2, 5] } as const;

/**
 * Numbers that change a figure and no result, by their keys in a link, with the values accepted: the f₁ of another
 * world, a point's distance along its ray as a percentage of the true one, and the degrees by which a page is turned.
 */
export const DIALS = { assume: [1, 1e7], along: [60, 150], page: [-30, 30] } as const;
export type Dial = keyof typeof DIALS;

/** Where these dials stand until they are moved. An unmoved `assume` is the true f₁. */
export const RESTING = { along: 100, page: 0 };

/** What the reader is looking at. A null iteration is the last one; any other null has not been moved. */
export type Focus = Record<Dial, number | null> & {
  tab: Tab;
  followed: TracedMethod;
  iteration: number | null;
  /** Where the 3D scene is seen from. */
  orbit: Orbit | null;
};

export const DEFAULT_FOCUS: Focus = {
  tab: 'plane',
  followed: 'iterative',
  iteration: null,
  orbit: null,
  assume: null,
  along: null,
  page: null,
};

export const FOCUS_KEYS = Object.keys(DEFAULT_FOCUS) as (keyof Focus)[];

export const focusOf = (state: Focus): Focus =>
  Object.fromEntries(FOCUS_KEYS.map((key) => [key, state[key]])) as Focus;
