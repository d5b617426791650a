import { useEffect } from 'react';
import { withPaths } from '../../ui/chosen-files.ts';
import { openFiles, openText } from './importing.ts';

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, input[type="text"]');

function onPaste(event: ClipboardEvent): void {
  if (!event.clipboardData || isTyping(event) || document.querySelector('dialog[open]')) return;
  const files = [...event.clipboardData.files];
  const text = event.clipboardData.getData('text/plain');
  // A spreadsheet offers its cells as text and as a picture; a file manager, a file and its name.
  if (text.trim() && (files.length === 0 || text.includes('\t'))) openText(text);
  else openFiles(withPaths(files));
}

/** Takes files or text pasted anywhere on the page. */
export function usePaste(): void {
  useEffect(() => {
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
}
