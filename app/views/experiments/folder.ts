import { create } from 'zustand';
import { InputError, messageOf } from '../../../src/errors.ts';
import {
  checkPairCount,
  evaluationInputs,
  isPairFileName,
  withTruth,
} from '../../../src/experiments/evaluation.ts';
import type { PairInput } from '../../../src/experiments/evaluate-pair.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import type { PairFile } from '../../../src/formats/types.ts';
import type { PathFile } from '../../ui/chosen-files.ts';

type Folder = {
  /** The folder whose results are shown, and the files of it that were left out. */
  name: string | null;
  inputs: readonly PairInput[] | null;
  faults: string[];
  reading: boolean;
  /** Why the last folder offered could not be used at all. */
  refusal: string | null;
};

export const useFolder = create<Folder>(() => ({
  name: null,
  inputs: null,
  faults: [],
  reading: false,
  refusal: null,
}));

let newest = 0;

async function evaluate(files: readonly PathFile[], name: string): Promise<void> {
  const turn = ++newest;
  useFolder.setState({ reading: true, refusal: null });
  try {
    const { readPairFile } = await import('../../../src/formats/read/pair-file.ts');
    const found = files.filter(({ path }) => isPairFileName(path));
    checkPairCount(name, found.length);
    const [pairs, faults]: [PairFile[], string[]] = [[], []];
    for (const { path, file } of found.sort((a, b) => (a.path < b.path ? -1 : 1))) {
      try {
        checkFileSize(path, file.size);
        pairs.push(withTruth(path, readPairFile(path, new Uint8Array(await file.arrayBuffer()))));
      } catch (error) {
        faults.push(error instanceof InputError ? error.message : `${path}: ${messageOf(error)}`);
      }
      if (turn !== newest) return;
    }
    if (pairs.length === 0) throw new InputError(name, `no file could be used; the first: ${faults[0]}`);
    useFolder.setState({ name, inputs: evaluationInputs(pairs), faults, reading: false });
  } catch (error) {
    if (turn === newest) useFolder.setState({ reading: false, refusal: messageOf(error) });
  }
}

const LOOSE_FILES = 'The files given';

export function evaluateFiles(files: readonly PathFile[]): void {
  const roots = new Set(files.map(({ path }) => (path.includes('/') ? path.split('/')[0] : LOOSE_FILES)));
  if (files.length > 0) void evaluate(files, roots.size === 1 ? [...roots][0] : LOOSE_FILES);
}
