import { useEffect } from 'react';

export type Shortcut<Target> = {
  /** As in KeyboardEvent.key. */
  key: string;
  /** With Ctrl, or ⌘ on a Mac. */
  control?: boolean;
  /** How the list of shortcuts writes the key. */
  shown?: string;
  does: string;
  run: (target: Target) => unknown;
};

/** True if the key already means something to the element that has the focus. */
function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  if (target.closest('dialog, textarea, select, input[type=text], input[type=number]')) return true;
  return key.startsWith('Arrow') && target.matches('input[type=range], input[type=radio]');
}

export function useShortcuts<Target>(shortcuts: readonly Shortcut<Target>[], target: Target): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.altKey || isTaken(event)) return;
      const held = event.ctrlKey || event.metaKey;
      const shortcut = shortcuts.find(({ key, control = false }) => key === event.key && control === held);
      if (!shortcut) return;
      event.preventDefault();
      shortcut.run(target);
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [shortcuts, target]);
}
