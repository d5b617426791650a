import { useEffect } from 'react';
import { evaluateDrop } from './folder.ts';

/** Evaluates a folder, or files, dropped anywhere on the page, and calls `onDrop`. */
export function useFolderDrop(onDrop: () => void): void {
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type !== 'drop') return;
      evaluateDrop(event.dataTransfer);
      onDrop();
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, [onDrop]);
}
