import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { ViewsCalibration } from '../../src/multiview/types.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import type { Dataset, Match, Pair } from '../../src/types.ts';
import type { Analysis, Draw } from '../../src/analysis/types.ts';
import { DEFAULT_FOCUS, DEFAULT_SETUP, type Example, type Focus, type Setup } from './setup.ts';
import { createUndoStack } from './undo.ts';

/** Measurements that stand in for the synthetic scene. Replace it to change it; never mutate it. */
export type LabData = {
  dataset: Dataset;
  label: string;
  /** URLs of the two photos, upright and of the dataset's aspect ratios. */
  photos?: Pair<string>;
  credit?: string;
  /** If given, the image panes let the user add, move and delete matches. */
  onEditMatches?: (matches: Match[]) => void;
};

/** The worker's analysis, with the data that it was made from. */
export type Result = Analysis & { example: Example | null; data: LabData | null };

export type Joint = { of: Result; calibration: ViewsCalibration };

export type Pane = 'scene' | 'images' | 'tabs';

/** Degrees round the vertical and above the ground, and the magnification. */
export type Orbit = { azimuth: number; elevation: number; zoom: number };

export type LabState = Setup &
  Focus & {
    data: LabData | null;
    /** The last result stays until the next arrives, so it may be older than the settings. */
    analysis: Result | null;
    pending: boolean;
    /** Why the newest request gave no result. */
    failure: string | null;
    /** The noise draws so far, and the result that they belong to. */
    spread: { of: Result; draws: Draw[] } | null;
    /** The three views calibrated together, and the result that they belong to. */
    joint: Joint | null;
    /** A result kept for comparison; only its setup while a link's pin is being computed. */
    pinned: (Setup & { analysis: Result | null }) | null;
    playing: boolean;
    enlarged: Pane | null;
    /** Where the 3D scene is seen from; null until the reader moves it. */
    orbit: Orbit | null;
    history: Setup[];
    change: (settings: Partial<Settings>) => void;
    /** Replaces parts of the setup, as one step that can be undone. */
    load: (setup: Partial<Setup>) => void;
    undo: () => void;
  };

export type Lab = StoreApi<LabState>;

const MAX_UNDOS = 100;

export const setupOf = ({ settings, methods, example }: Setup): Setup => ({ settings, methods, example });

export function createLab(setup: Setup = DEFAULT_SETUP): Lab {
  const undoStack = createUndoStack<Setup>(MAX_UNDOS);
  return createStore<LabState>((set, get) => {
    const remembered = (gesture?: string) => undoStack.push(get().history, setupOf(get()), gesture);
    return {
      ...setup,
      ...DEFAULT_FOCUS,
      data: null,
      analysis: null,
      pending: true,
      failure: null,
      spread: null,
      joint: null,
      pinned: null,
      playing: false,
      enlarged: null,
      orbit: null,
      history: [],
      change(patch) {
        const { settings } = get();
        const names = Object.keys(patch) as (keyof Settings)[];
        if (names.every((name) => patch[name] === settings[name])) return;
        set({ settings: { ...settings, ...patch }, history: remembered(names.join()) });
      },
      load(next) {
        set({ ...next, history: remembered(), iteration: null, playing: false });
      },
      undo() {
        const [previous, history] = undoStack.pop(get().history);
        set({ ...previous, history });
      },
    };
  });
}

/** The lab of Explore and the lessons, which the link describes. Your data has one of its own. */
export const exploreLab = createLab();

export const LabContext = createContext(exploreLab);

export function useLab<T>(select: (state: LabState) => T): T {
  return useStore(use(LabContext), select);
}

export const useLabStore = (): Lab => use(LabContext);
