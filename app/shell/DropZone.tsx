import { useEffect, useState } from 'react';
import { messageOf } from '../../src/errors.ts';
import { setLinkParams, showView, usePage } from '../state/page.ts';
import { notify } from '../ui/notices.ts';

/** A folder is evaluated in Experiments, as are JSON files dropped there. Anything else is the user's data. */
async function openDrop(transfer: DataTransfer): Promise<void> {
  // The browser empties the transfer once the event is over.
  const files = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const pairFiles =
    usePage.getState().view === 'experiments' && files.every(({ name }) => /\.json$/i.test(name));
  if (pairFiles || entries.some((entry) => entry.isDirectory)) {
    setLinkParams('exp', { name: 'pairs' });
    showView('experiments');
    (await import('../views/experiments/folder.ts')).evaluateDrop(entries, files);
  } else {
    showView('data');
    (await import('../views/data/importing.ts')).openFiles(files);
  }
}

/** Takes files dropped on any view, where the browser would otherwise leave the page to show them. */
export function DropZone() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Entering a child fires before leaving its parent, so the two are counted.
    let depth = 0;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'dragenter') depth++;
      if (event.type === 'dragleave') depth = Math.max(0, depth - 1);
      if (event.type === 'drop') {
        depth = 0;
        openDrop(event.dataTransfer).catch((error: unknown) =>
          notify(`The files could not be opened. ${messageOf(error)}`, 'warning'),
        );
      }
      setHovering(depth > 0);
    };
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return hovering && <div className="drop-zone">Drop to open in this browser</div>;
}
