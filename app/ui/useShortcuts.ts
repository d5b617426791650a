import { useEffect, useEffectEvent } from 'react';

export type Shortcut<Target> = {
  /** As in KeyboardEvent.key, with letters in lower case. A capital does the same. */
  key: string;
  /** With Ctrl, or ⌘ on a Mac. */
  control?: boolean;
  /** Counts only beside `control`. */
  shift?: boolean;
  /** How the list of shortcuts writes the key. */
  shown?: string;
  does: string;
  run: (target: Target) => unknown;
};

/** True if the key already means something to the element that has the focus. */
function isTaken({ target, key, defaultPrevented }: KeyboardEvent, held: boolean): boolean {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  // A number box with nothing typed in it has nothing of its own to undo.
  if (held && target.matches('[data-applied=true]:not(dialog *)')) return false;
  if (target.closest('dialog, textarea, select, input[type=text], input[type=number]')) return true;
  return key.startsWith('Arrow') && target.matches('input[type=range], input[type=radio]');
}

export function useShortcuts<Target>(shortcuts: readonly Shortcut<Target>[], target: Target): void {
  // A new target must not move this listener behind those that were added after it.
  const run = useEffectEvent((shortcut: Shortcut<Target>) => shortcut.run(target));
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const held = event.ctrlKey || event.metaKey;
      if (event.altKey || isTaken(event, held)) return;
      const pressed = event.key.length === 1 ? event.key.toLowerCase() : event.key;
      const shortcut = shortcuts.find(
        ({ key, control = false, shift = false }) =>
          key === pressed && control === held && (!held || shift === event.shiftKey),
      );
      if (!shortcut) return;
      event.preventDefault();
      run(shortcut);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [shortcuts]);
}
