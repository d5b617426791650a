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

export const TABS = ['cost', 'map', 'plane', 'roots', 'bougnoux', 'shape', 'equations'] as const;
export type Tab = (typeof TABS)[number];

/** What the reader is looking at. A null iteration is the last one, whichever that is. */
export type Focus = { tab: Tab; followed: TracedMethod; iteration: number | null };

export const DEFAULT_FOCUS: Focus = { tab: 'plane', followed: 'iterative', iteration: null };
