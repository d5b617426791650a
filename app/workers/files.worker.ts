import { expose } from 'comlink';
import { readInput } from '../../src/formats/read/read.ts';
import { readSession, writeSession } from '../../src/project/session.ts';
import type { Choices } from '../../src/formats/types.ts';
import { writeResultsJson, writeSetResultsJson } from '../../src/formats/export/write.ts';
import { estimateFundamental } from '../../src/fundamental/estimate.ts';
import type { PathFile } from '../ui/chosen-files.ts';
import { writeCloud, writeModelZip } from './cloud.ts';
import type { ViewsReading } from './views.ts';

const inputOf = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });

const read = async (files: File[], choices: Choices) =>
  readInput(await Promise.all(files.map(inputOf)), estimateFundamental, choices);

const readViews = async (files: PathFile[], chosen?: number[]): Promise<ViewsReading | null> =>
  (await import('./views.ts')).readViews(files, chosen);

const api = {
  read,
  readViews,
  readSession: async (file: File) => readSession(await inputOf(file)),
  writeSession,
  writeResultsJson,
  writeSetResultsJson,
  writeCloud,
  writeModelZip,
};
export type Files = typeof api;
expose(api);
