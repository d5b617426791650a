import { expose } from 'comlink';
import { InputError } from '../../src/errors.ts';
import { readInput } from '../../src/formats/read.ts';
import { isSessionFile, readSession, writeSession, type Session } from '../../src/formats/session.ts';
import type { Choices, Reading } from '../../src/formats/types.ts';
import { writeResultsJson } from '../../src/formats/write.ts';
import { estimateFundamental } from '../../src/fundamental/estimate.ts';
import { writeCloud, writeModelZip } from './cloud.ts';
import type { PathFile, ViewsReading } from './views.ts';

async function read(
  files: File[],
  choices: Choices,
): Promise<Reading | { status: 'session'; session: Session }> {
  const inputs = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const session = inputs.find(isSessionFile);
  if (!session) return readInput(inputs, estimateFundamental, choices);
  if (inputs.length > 1) throw new InputError(session.name, 'a session is complete, so open it by itself');
  return { status: 'session', session: readSession(session) };
}

const readViews = async (files: PathFile[], chosen?: number[]): Promise<ViewsReading | null> =>
  (await import('./views.ts')).readViews(files, chosen);

const api = { read, readViews, writeSession, writeResultsJson, writeCloud, writeModelZip };
export type Files = typeof api;
expose(api);
