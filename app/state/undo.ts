/** Changes of one kind that follow each other this closely are one drag or one held key, and one undo. */
const SAME_GESTURE_MS = 800;

/** Keeps the states that undo goes back to, newest last. The list itself lives in the caller's store. */
export function createUndoStack<State>(maxSteps: number) {
  let last: { gesture?: string; time: number } = { time: 0 };
  return {
    /** Adds the state that a change replaces, unless the change continues a `gesture` of the same name. */
    push(past: State[], replaced: State, gesture?: string): State[] {
      const time = Date.now();
      const continued =
        gesture !== undefined && gesture === last.gesture && time - last.time < SAME_GESTURE_MS;
      last = { gesture, time };
      return continued ? past : [...past, replaced].slice(-maxSteps);
    },
    pop(past: State[]): [previous: State | undefined, rest: State[]] {
      last = { time: 0 };
      return [past.at(-1), past.slice(0, -1)];
    },
  };
}
