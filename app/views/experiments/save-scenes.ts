import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { sceneFiles } from '../../../src/experiments/scenes.ts';
import { grouped } from '../../../src/format-number.ts';
import { download } from '../../ui/download.ts';

/** Some 70 MB in a zip, which is built in memory. */
const MAX_MATCHES = 2_000_000;
const SLICE_MS = 30;

/** A zip of pair files, written in slices so that the page stays responsive. */
export async function saveScenes(
  name: string,
  experiment: Experiment,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<void> {
  const { count, fileAt } = sceneFiles(name, experiment);
  if (count * experiment.base.pointCount > MAX_MATCHES)
    throw new Error(
      `The page saves at most ${grouped(MAX_MATCHES)} matches at once. Take fewer samples, or use the command.`,
    );
  const chunks: BlobPart[] = [];
  const zip = new Zip((_error, chunk) => chunks.push(chunk as Uint8Array<ArrayBuffer>));
  for (let index = 0, due = 0; index < count; index++) {
    if (performance.now() > due) {
      onProgress(index / count);
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) return;
      due = performance.now() + SLICE_MS;
    }
    const file = fileAt(index);
    const entry = new ZipDeflate(file.name, { level: 1 });
    zip.add(entry);
    entry.push(strToU8(file.text), true);
  }
  zip.end();
  download(`focal-lab-${name}-scenes.zip`, new Blob(chunks, { type: 'application/zip' }));
}
