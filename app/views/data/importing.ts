import { create } from 'zustand';
import { InputError, messageOf } from '../../../src/errors.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import type { UserData } from '../../../src/formats/session.ts';
import type { Choices, Question, Reading } from '../../../src/formats/types.ts';
import { mapPair, type Pair } from '../../../src/types.ts';
import { imageKind, kindFault, SIGNATURE_BYTES } from '../../workers/photos/kind.ts';
import type { Example } from '../../state/setup.ts';
import { decodePhotos, findFeatures, matchViews, type Progress, type Task } from './photos.ts';
import { storageStarted } from './storage.ts';
import { openData, openSession } from './store.ts';
import { photoData } from './user-data.ts';
import { matcher, reader } from './workers.ts';

/** Files that were read and wait for the user's word. */
export type Draft = {
  files: File[];
  /** The photos that came with them. */
  photos: UserData | null;
  /** Every question so far, the open one included. */
  questions: Question[];
  choices: Choices;
  /** Null if the last answer made the files unreadable. */
  reading: Reading | null;
};

type ImportState = {
  progress: Progress | null;
  draft: Draft | null;
  /** One photo, until the second comes. */
  firstPhoto: File | null;
  /** Why the last import failed. `unmatched` are photos that can still be matched by hand. */
  problem: { message: string; unmatched?: UserData } | null;
};

/** The most pixels in the copy of a photo that is shown and saved. */
const PICTURE_PIXELS = 8_000_000;

const IDLE: ImportState = { progress: null, draft: null, firstPhoto: null, problem: null };

const NO_OVERLAP =
  'These photos do not seem to overlap: no part of one was found in the other. Shoot the same still, textured scene twice, a step or two apart, with at least half of it in both photos.';

export const useImport = create<ImportState>(() => IDLE);

let running = new AbortController();

/** Ends whatever is on its way in. The data on show is only ever replaced by an import that succeeded. */
export function cancelImport(keep: Partial<ImportState> = {}): void {
  running.abort();
  if (useImport.getState().progress) for (const workers of [reader, matcher]) workers.stop();
  useImport.setState({ ...IDLE, ...keep });
}

async function run(work: (task: Task) => Promise<void>, keep: Partial<ImportState> = {}): Promise<void> {
  cancelImport({ ...keep, progress: { step: 'Reading', share: 0 } });
  running = new AbortController();
  const { signal } = running;
  try {
    // A drop on another view can come before the stored data is back, which undo must be able to reach.
    await storageStarted;
    signal.throwIfAborted();
    await work({
      step: (promise) => promise.finally(() => signal.throwIfAborted()),
      report: (progress) => {
        if (!signal.aborted && useImport.getState().progress) useImport.setState({ progress });
      },
    });
  } catch (error) {
    if (!signal.aborted) useImport.setState({ problem: { message: messageOf(error) } });
  }
  if (signal.aborted) return;
  // WebAssembly never gives memory back, so its workers go.
  matcher.stop();
  useImport.setState({ progress: null });
}

const readFiles = (files: File[], choices: Choices) =>
  reader.request(async (api) => api.read(files, choices));

/** The photos as data. With `match` they get their matches, which are none if they do not overlap. */
async function readPhotos(task: Task, files: Pair<File>, match: boolean): Promise<UserData> {
  const [first, second] = await decodePhotos(task, files, PICTURE_PIXELS);
  const data = photoData(
    mapPair(files, ({ name }) => name),
    [first, second],
  );
  if (!match) return data;
  const pairs = await matchViews(task, await findFeatures(task, [first, second]));
  return { ...data, matches: pairs.at(0)?.matches ?? [] };
}

function openMatched(data: UserData, sharedCamera = false): void {
  if (data.matches?.length) openData(data, sharedCamera);
  else useImport.setState({ problem: { message: NO_OVERLAP, unmatched: data } });
}

function withReading(draft: Omit<Draft, 'reading'>, reading: Reading): Draft {
  const open = reading.status === 'question' ? [reading.question] : [];
  return { ...draft, reading, questions: [...draft.questions, ...open] };
}

async function sortFiles(files: File[]): Promise<{ photos: File[]; others: File[] }> {
  const photos: File[] = [];
  for (const file of files) {
    checkFileSize(file.name, file.size);
    const start = await file
      .slice(0, SIGNATURE_BYTES)
      .arrayBuffer()
      .catch(() => {
        throw new InputError(file.name, 'it cannot be read. If it is a folder, choose the files in it.');
      });
    const kind = imageKind(new Uint8Array(start));
    const fault = (kind || file.type.startsWith('image/')) && kindFault(kind);
    if (fault) throw new InputError(file.name, fault);
    if (kind) photos.push(file);
  }
  // A file manager hands over a selection in no fixed order.
  photos.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return { photos, others: files.filter((file) => !photos.includes(file)) };
}

export function openFiles(chosen: File[]): void {
  if (chosen.length === 0) return;
  const { firstPhoto } = useImport.getState();
  void run(
    async (task) => {
      const { photos, others: files } = await task.step(sortFiles(chosen));
      if (photos.length === 1 && firstPhoto) photos.unshift(firstPhoto);
      if (photos.length === 1 && files.length === 0) return useImport.setState({ firstPhoto: photos[0] });
      if (photos.length !== 0 && photos.length !== 2) {
        throw new Error(`Choose exactly two photos, not ${photos.length}.`);
      }
      const read = files.length > 0 ? await task.step(readFiles(files, {})) : null;
      useImport.setState({ firstPhoto: null });
      if (read?.status === 'session') return openSession(read.session);
      const hasMatches = read !== null && (read.status === 'question' || read.data.matches !== undefined);
      const pair = photos.length > 0 ? await readPhotos(task, [photos[0], photos[1]], !hasMatches) : null;
      if (read)
        useImport.setState({ draft: withReading({ files, photos: pair, questions: [], choices: {} }, read) });
      else if (pair) openMatched(pair);
    },
    { firstPhoto },
  );
}

export const openText = (text: string): void => openFiles([new File([text], 'Pasted text')]);

/** Changing an answer withdraws the questions that came after it. */
export function answer(draft: Draft, question: Question, value: string): void {
  const questions = draft.questions.slice(0, draft.questions.indexOf(question) + 1);
  const choices = Object.fromEntries(
    questions.map(({ id }) => [id, id === question.id ? value : draft.choices[id]]),
  );
  const next = { ...draft, questions, choices, reading: null };
  void run(
    async ({ step }) => {
      const read = await step(readFiles(draft.files, choices));
      if (read.status !== 'session') useImport.setState({ draft: withReading(next, read) });
    },
    { draft: next },
  );
}

async function fetchExample(example: Example, name: string): Promise<File> {
  const response = await fetch(`examples/${example}/${name}`).catch(() => null);
  if (!response?.ok) throw new Error('The example could not be loaded. Check the connection and try again.');
  return new File([await response.blob()], `${example}-${name}`);
}

export function openExample(example: Example): void {
  void run(async (task) => {
    const [first, second, about] = await task.step(
      Promise.all(['1.jpg', '2.jpg', 'pair.json'].map((name) => fetchExample(example, name))),
    );
    const { credit, truth } = JSON.parse(await about.text()) as Pick<UserData, 'credit' | 'truth'>;
    openMatched({ ...(await readPhotos(task, [first, second], true)), credit, truth }, true);
  });
}
