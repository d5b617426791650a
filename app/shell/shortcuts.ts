import { linkParams } from '../state/page.ts';
import { setPresenting, displayOptionsOf } from '../state/display.ts';
import { toggleTheme } from '../ui/theme.ts';
import type { Shortcut } from '../ui/useShortcuts.ts';

export type DialogName = 'slide' | 'share' | 'export' | 'help';

const presenting = (): boolean => displayOptionsOf(linkParams('show')).presenting;

export const PAGE_SHORTCUTS: Shortcut<(dialog: DialogName) => void>[] = [
  { key: 'p', does: 'Start or stop presenting', run: () => setPresenting(!presenting()) },
  { key: 'Escape', shown: 'Esc', does: 'Stop presenting', run: () => presenting() && setPresenting(false) },
  { key: 't', does: 'Switch between light and dark', run: toggleTheme },
  { key: '?', does: 'This list', run: (openDialog) => openDialog('help') },
];
