import { create } from 'zustand';
import { InputError, messageOf } from '../../../src/errors.ts';
import {
  checkPairCount,
  evaluationInputs,
  isPairFileName,
  withTruth,
} from '../../../src/experiments/evaluation.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import type { PairFile } from '../../../src/formats/types.ts';
import { evaluationRunner } from './runners.ts';

type Folder = {
  /** The folder whose results are shown, and the files of it that were left out. */
  name: string | null;
  faults: string[];
  reading: boolean;
  /** Why the last folder offered could not be used at all. */
  refusal: string | null;
};

export const useFolder = create<Folder>(() => ({ name: null, faults: [], reading: false, refusal: null }));

type Found = { path: string; file: () => Promise<File> };

async function filesUnder(entry: FileSystemEntry): Promise<Found[]> {
  if (entry.isFile) {
    const file = () =>
      new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  let found: Found[] = [];
  // A reader gives a folder's entries a hundred at a time, and then none.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return found;
    found = found.concat(...(await Promise.all(entries.map(filesUnder))));
  }
}

let newest = 0;

async function evaluate(listing: Promise<Found[]>, name: string): Promise<void> {
  const turn = ++newest;
  useFolder.setState({ reading: true, refusal: null });
  try {
    const { readPairFile } = await import('../../../src/formats/pair-file.ts');
    const found = (await listing).filter(({ path }) => isPairFileName(path));
    checkPairCount(name, found.length);
    const [pairs, faults]: [PairFile[], string[]] = [[], []];
    for (const { path, file } of found.sort((a, b) => (a.path < b.path ? -1 : 1))) {
      try {
        const contents = await file();
        checkFileSize(path, contents.size);
        pairs.push(withTruth(path, readPairFile(path, new Uint8Array(await contents.arrayBuffer()))));
      } catch (error) {
        faults.push(error instanceof InputError ? error.message : `${path}: ${messageOf(error)}`);
      }
      if (turn !== newest) return;
    }
    if (pairs.length === 0) throw new InputError(name, `no file could be used; the first: ${faults[0]}`);
    useFolder.setState({ name, faults, reading: false });
    evaluationRunner.start(evaluationInputs(pairs), String(turn));
  } catch (error) {
    if (turn === newest) useFolder.setState({ reading: false, refusal: messageOf(error) });
  }
}

const LOOSE_FILES = 'The files given';

export function evaluateFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  const found = files.map((file) => ({ path: file.webkitRelativePath || file.name, file: async () => file }));
  void evaluate(Promise.resolve(found), files[0].webkitRelativePath.split('/')[0] || LOOSE_FILES);
}

/** Files that are not on a disk come without entries. */
export function evaluateDrop(entries: readonly FileSystemEntry[], files: readonly File[]): void {
  if (entries.length === 0) return evaluateFiles(files);
  const listing = Promise.all(entries.map(filesUnder)).then((lists) => lists.flat());
  void evaluate(listing, entries.length === 1 ? entries[0].name : LOOSE_FILES);
}
