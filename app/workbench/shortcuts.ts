import { resample, togglePin } from '../state/actions.ts';
import { toggleFlight } from '../state/flight.ts';
import type { Lab } from '../state/lab.ts';
import { seek, stepBy, togglePlaying } from '../state/playback.ts';
import type { Undoable } from '../state/undo.ts';
import { useShortcuts, type Shortcut } from '../ui/useShortcuts.ts';

export const UNDO_SHORTCUTS: Shortcut<{ getState: () => Undoable }>[] = [
  { key: 'z', control: true, shown: 'Ctrl Z', does: 'Undo', run: (store) => store.getState().undo() },
  {
    key: 'z',
    control: true,
    shift: true,
    shown: 'Ctrl Shift Z',
    does: 'Redo',
    run: (store) => store.getState().redo(),
  },
  { key: 'y', control: true, shown: 'Ctrl Y', does: 'Redo', run: (store) => store.getState().redo() },
];

export const LAB_SHORTCUTS: Shortcut<Lab>[] = [
  { key: 'ArrowRight', shown: '→', does: 'Next iteration', run: (lab) => stepBy(lab, 1) },
  { key: 'ArrowLeft', shown: '←', does: 'Previous iteration', run: (lab) => stepBy(lab, -1) },
  { key: '0', does: 'Back to the prior', run: (lab) => seek(lab, 0) },
  { key: 'k', does: 'Play or pause the iterations', run: togglePlaying },
  { key: 'r', does: 'Resample the noise', run: resample },
  {
    key: 'f',
    does: 'Fly into the degeneracy and out',
    run: (lab) => !lab.getState().data && toggleFlight(lab),
  },
  { key: 'c', does: 'Pin the result to compare, or unpin it', run: togglePin },
  ...UNDO_SHORTCUTS,
];

export const useLabShortcuts = (lab: Lab): void => useShortcuts(LAB_SHORTCUTS, lab);
