import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Settings } from '../../src/synthetic/settings.ts';
import type { Dataset, Match, Pair } from '../../src/types.ts';
import type { Analysis } from '../../src/analysis/types.ts';
import { restrain } from './limits.ts';
import { DEFAULT_FOCUS, DEFAULT_SETUP, type Example, type Focus, type Setup } from './setup.ts';
import { createUndo, type Undoable } from './undo.ts';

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

export type Pane = 'scene' | 'images' | 'tabs';

export type Edits = Pick<Undoable, 'undo' | 'redo'> & {
  change: (settings: Partial<Settings>) => void;
  /** Replaces parts of the setup, as one step that can be undone. */
  load: (setup: Partial<Setup>) => void;
};

export type LabState = Setup &
  Focus &
  Edits &
  Undoable & {
    data: LabData | null;
    /** The last result stays until the next arrives, so it may be older than the settings. */
    analysis: Result | null;
    pending: boolean;
    /** Why the newest request gave no result. */
    failure: string | null;
    /** A result kept for comparison; only its setup while a link's pin is being computed. */
    pinned: (Setup & { analysis: Result | null }) | null;
    playing: boolean;
    /** While a slide's question stands, results come without the truth and the errors. */
    concealed: boolean;
    enlarged: Pane | null;
  };

export type Lab = StoreApi<LabState>;

export const setupOf = ({ settings, methods, example }: Setup): Setup => ({ settings, methods, example });

/** The f₁ of the world that the photos were taken in, as far as it is known. */
export const trueFocalOf = ({ analysis, settings }: LabState): number =>
  analysis?.sceneGeometry?.cameras[0].f ?? settings.f1;

export const stepsOf = ({ canUndo, canRedo, undo, redo }: Undoable) => ({ canUndo, canRedo, undo, redo });

/** The edits of a lab that owns its setup. */
function ownEdits({ getState, setState }: Lab): Edits {
  const { commit, undo, redo } = createUndo(
    () => setupOf(getState()),
    (setup, steps) => setState({ ...setup, ...steps }),
  );
  return {
    undo,
    redo,
    change(wanted) {
      const patch = restrain(wanted);
      const setup = setupOf(getState());
      const names = Object.keys(patch) as (keyof Settings)[];
      if (names.every((name) => patch[name] === setup.settings[name])) return;
      commit({ ...setup, settings: { ...setup.settings, ...patch } }, names.join());
    },
    load(next) {
      setState({ iteration: null, playing: false });
      commit({ ...setupOf(getState()), ...next });
    },
  };
}

/** With `edits`, the setup belongs to something else, which takes every change and keeps the lab in step. */
export function createLab(setup: Setup = DEFAULT_SETUP, edits?: Edits): Lab {
  return createStore<LabState>((_set, _get, lab) => {
    return {
      ...setup,
      ...DEFAULT_FOCUS,
      data: null,
      analysis: null,
      pending: true,
      failure: null,
      pinned: null,
      playing: false,
      concealed: false,
      enlarged: null,
      canUndo: false,
      canRedo: false,
      ...(edits ?? ownEdits(lab)),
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
