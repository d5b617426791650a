/** Changes of one kind that follow each other this closely are one drag or one held key, and one undo. */
const SAME_GESTURE_MS = 800;
const MAX_UNDOS = 100;

export type Steps = { canUndo: boolean; canRedo: boolean };
export type Undoable = Steps & { undo: () => void; redo: () => void };

/** Undo and redo for a state that lives elsewhere: `read` gives it, and `write` replaces it. */
export function createUndo<State>(read: () => State, write: (state: State, steps: Steps) => void) {
  let past: State[] = [];
  let future: State[] = [];
  let last: { gesture?: string; time: number } = { time: 0 };

  function move(state: State, newPast: State[], newFuture: State[], gesture?: string): void {
    write(state, { canUndo: newPast.length > 0, canRedo: newFuture.length > 0 });
    // Only now, so that a state which `write` refuses leaves the steps as they were.
    [past, future, last] = [newPast, newFuture, { gesture, time: Date.now() }];
  }

  return {
    /** Makes `next` a step, unless it continues a `gesture` of the same name. */
    commit: (next: State, gesture?: string): void => {
      const continued =
        gesture !== undefined && gesture === last.gesture && Date.now() - last.time < SAME_GESTURE_MS;
      move(next, continued ? past : [...past, read()].slice(-MAX_UNDOS), [], gesture);
    },
    undo: (): void => {
      if (past.length > 0) move(past[past.length - 1], past.slice(0, -1), [read(), ...future]);
    },
    redo: (): void => {
      if (future.length > 0) move(future[0], [...past, read()], future.slice(1));
    },
  };
}
