import { withOneLens } from '../../../src/project/lenses.ts';
import type { Dataset } from '../../../src/types.ts';
import { warmUpSolver } from '../../state/compute.ts';
import type { Example } from '../../state/setup.ts';
import { publicUrl } from '../../ui/public-url.ts';
import { addPhotos, NO_PHOTOS } from './import-photos.ts';
import { decodePhotos, findFeatures, matchViews } from './matching.ts';
import { openProject } from './store.ts';
import { runImport, useImport, type Task } from './task.ts';
import { matcher } from './workers.ts';

/** Enough to run every loop of the matcher, at a fraction of the cost of a real pair. */
const WARM_UP_PIXELS = 80_000;

async function fetchFile(example: Example, name: string): Promise<File> {
  const response = await fetch(publicUrl(`examples/${example}/${name}`)).catch(() => null);
  if (!response?.ok) throw new Error('The example could not be loaded. Check the connection and try again.');
  return new File([await response.blob()], `${example}-${name}`);
}

const fetchFiles = (example: Example, ...names: string[]) =>
  Promise.all(names.map((name) => fetchFile(example, name)));

export function openExample(example: Example): void {
  void runImport(async (task) => {
    const [first, second, about] = await task.step(fetchFiles(example, '1.jpg', '2.jpg', 'pair.json'));
    const { credit, truth } = JSON.parse(await about.text()) as Pick<Dataset, 'truth'> & { credit: string };
    const { views, pairs } = await addPhotos(task, NO_PHOTOS, [first, second]);
    const known = withOneLens(views, true).map((view, index) => ({ ...view, truth: truth?.cameras[index] }));
    openProject({ views: known, pairs, credit });
  });
}

/**
 * While the user looks for photos, has the browser compile the matcher and the solver on an example that the
 * page shows anyway. It gives way to any import. Returns the function that ends it and frees its workers.
 */
export function warmUp(): () => void {
  let isOver = false;
  const isImporting = () => useImport.getState().progress !== null;
  const task: Task = {
    step: (work) =>
      work.finally(() => {
        if (isOver || isImporting()) throw new Error('The warm-up is over.');
      }),
    report: () => {},
  };
  async function match(): Promise<void> {
    const files = await task.step(fetchFiles('leuven', '1.jpg', '2.jpg'));
    const photos = await findFeatures(task, await decodePhotos(task, files, WARM_UP_PIXELS));
    await matchViews(task, photos, { count: 0, pairs: [] });
  }
  void warmUpSolver();
  match().catch(() => {});
  return () => {
    isOver = true;
    if (!isImporting()) matcher.stop();
  };
}
