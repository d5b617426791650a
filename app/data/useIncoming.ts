import { useEffect, useState } from 'react';
import { openFiles, openText } from './importing.ts';

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('textarea, input[type="text"]');

/** Takes files dropped, and files or text pasted, anywhere on the page. True while files hover over it. */
export function useIncoming(): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // Entering a child fires before leaving its parent, so the two are counted.
    let depth = 0;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        openFiles([...event.dataTransfer.files]);
      }
      setHovering(depth > 0);
    };
    const onPaste = (event: ClipboardEvent) => {
      if (!event.clipboardData || isTyping(event) || document.querySelector('dialog[open]')) return;
      const files = [...event.clipboardData.files];
      const text = event.clipboardData.getData('text/plain');
      // A spreadsheet offers its cells as text and as a picture; a file manager, a file and its name.
      if (text.trim() && (files.length === 0 || text.includes('\t'))) openText(text);
      else openFiles(files);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal });
    }
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return hovering;
}
