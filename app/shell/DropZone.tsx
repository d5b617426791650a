import { useEffect, useState } from 'react';
import { messageOf } from '../../src/errors.ts';
import { markHistory } from '../state/navigation.ts';
import { setLinkParams, showView, usePage } from '../state/page.ts';
import { droppedFiles, type PathFile } from '../ui/chosen-files.ts';
import { notify } from '../ui/notices.ts';

/** Pair files are evaluated in Experiments: any that are dropped there, and a folder of several. */
async function arePairFiles(files: PathFile[]): Promise<boolean> {
  const jsonCount = files.filter(({ path }) => /\.json$/i.test(path)).length;
  const inExperiments = usePage.getState().view === 'experiments';
  const isFolder = files.some(({ path }) => path.includes('/'));
  if (!(isFolder ? jsonCount > (inExperiments ? 0 : 1) : inExperiments && jsonCount === files.length))
    return false;
  return !(await (await import('../views/data/importing.ts')).holdsProject(files));
}

/** Somebody's own answers to an experiment, known by their columns. In Experiments, one column may be missing. */
async function areResults(files: PathFile[]): Promise<boolean> {
  if (!files.every(({ path }) => /\.(csv|tsv|txt)$/i.test(path))) return false;
  const [header] = (await files[0].file.slice(0, 500).text()).split('\n');
  const named = ['id', 'method', 'f1'].filter((column) => new RegExp(`\\b${column}\\b`, 'i').test(header));
  return named.length >= (usePage.getState().view === 'experiments' ? 2 : 3);
}

async function openDrop(transfer: DataTransfer): Promise<void> {
  const files = await droppedFiles(transfer);
  if (files.length === 0) throw new Error('There are none in what was dropped.');
  const [{ view }, [{ file }]] = [usePage.getState(), files];
  const slides =
    files.length === 1 && /\.json$/i.test(file.name) && (await import('../views/slides/place.ts'));
  if (slides && (await slides.isDeckFile(file))) {
    await slides.openDeckFile(file);
  } else if (
    view === 'weights' &&
    files.length === 1 &&
    /\.(jpe?g|png|webp|hei[cf]|avif)$/i.test(file.name)
  ) {
    await (await import('../views/weights/photo.ts')).takeCameraFrom(file);
  } else if (await areResults(files)) {
    showView('experiments');
    await (await import('../views/experiments/own-methods.ts')).addOwnResults(files.map((each) => each.file));
  } else if (await arePairFiles(files)) {
    if (view === 'experiments') markHistory();
    setLinkParams('exp', { name: 'pairs' });
    showView('experiments');
    (await import('../views/experiments/folder.ts')).evaluateFiles(files);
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
