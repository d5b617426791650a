import { InputError } from '../../../src/errors.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import { checkSessionSize } from '../../../src/formats/stored/session.ts';
import type { Choices, Question, Reading } from '../../../src/formats/types.ts';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import { withPaths, type PathFile } from '../../ui/chosen-files.ts';
import { extensibleSet, NO_OVERLAP, openMatched, readPair, readSet } from './import-photos.ts';
import { openProject, readViews } from './import-project.ts';
import { checkPhotos, sortFiles } from './sort-files.ts';
import { openSession, openSet } from './store.ts';
import { runImport, useImport, type Draft, type Task } from './task.ts';
import { reader } from './workers.ts';

const readFiles = (files: File[], choices: Choices) =>
  reader.request(async (api) => api.read(files, choices));

function withReading(draft: Omit<Draft, 'reading'>, reading: Reading): Draft {
  const open = reading.status === 'question' ? [reading.question] : [];
  return { ...draft, reading, questions: [...draft.questions, ...open] };
}

/** One photo joins those on show, or else waits for a second. More replace them, unless they are `added`. */
async function openPhotos(task: Task, photos: File[], added: boolean): Promise<void> {
  const base = added || photos.length === 1 ? extensibleSet() : null;
  if (!base && photos.length === 2) return openMatched(await readPair(task, [photos[0], photos[1]], true));
  const set = base || photos.length > 2 ? await readSet(task, photos, base) : null;
  if (set) openSet(set);
  else if (photos.length === 1)
    useImport.setState({ firstPhoto: { file: photos[0], stranger: base !== null } });
  else throw new Error(NO_OVERLAP);
}

/** Matches or F, with two photos or none. */
async function openMeasurements(task: Task, files: File[], photos: File[]): Promise<void> {
  if (photos.length !== 0 && photos.length !== 2)
    throw new Error(
      `Matches and F belong to two photos, not ${photos.length}. Choose the photos alone, or two.`,
    );
  for (const { name, size } of files) checkFileSize(name, size);
  const read = await task.step(readFiles(files, {}));
  const hasMatches = read.status === 'question' || read.data.matches !== undefined;
  const pair = photos.length > 0 ? await readPair(task, [photos[0], photos[1]], !hasMatches) : null;
  useImport.setState({ draft: withReading({ files, photos: pair, questions: [], choices: {} }, read) });
}

async function openSessionFile(task: Task, file: File, isAlone: boolean): Promise<void> {
  if (!isAlone) throw new InputError(file.name, 'a session is complete, so open it by itself');
  checkSessionSize(file.name, file.size);
  openSession(await task.step(reader.request(async (api) => api.readSession(file))));
}

/** Opens whatever the files are. With `added`, photos join those on show. */
export function openFiles(chosen: PathFile[], added = false): void {
  if (chosen.length === 0) return;
  const { firstPhoto } = useImport.getState();
  void runImport(
    async (task) => {
      const { photos: found, sessions, others } = await task.step(sortFiles(chosen));
      const isFolder = chosen.some(({ path }) => path.includes('/'));
      if (others.length > 0 && (await openProject(task, others, found)))
        return useImport.setState({ firstPhoto: null });
      const photos = found.map(({ file }) => file);
      await task.step(checkPhotos(photos.slice(0, MAX_PHOTOS)));
      if (photos.length === 1 && firstPhoto && !added) photos.unshift(firstPhoto.file);
      // A folder of many photos may hold anything else as well.
      if (isFolder && photos.length > 2) await openPhotos(task, photos, added);
      else if (sessions.length > 0) await openSessionFile(task, sessions[0].file, chosen.length === 1);
      else if (others.length > 0)
        await openMeasurements(
          task,
          others.map(({ file }) => file),
          photos,
        );
      else if (photos.length > 0) await openPhotos(task, photos, added);
      else throw new Error('The folder holds nothing that can be read.');
      const { firstPhoto: waiting, problem } = useImport.getState();
      if (waiting === firstPhoto && !problem) useImport.setState({ firstPhoto: null });
    },
    { firstPhoto },
  );
}

/** A damaged project counts too, so that opening it names the damage. */
export const holdsProject = (files: PathFile[]): Promise<boolean> =>
  readViews(files.filter(({ file }) => !file.type.startsWith('image/'))).then(Boolean, () => true);

export const openText = (text: string): void => openFiles(withPaths([new File([text], 'Pasted text')]));

/** Changing an answer withdraws the questions that came after it. */
export function answer(draft: Draft, question: Question, value: string): void {
  const questions = draft.questions.slice(0, draft.questions.indexOf(question) + 1);
  const choices = Object.fromEntries(
    questions.map(({ id }) => [id, id === question.id ? value : draft.choices[id]]),
  );
  const next = { ...draft, questions, choices, reading: null };
  void runImport(
    async ({ step }) =>
      useImport.setState({ draft: withReading(next, await step(readFiles(draft.files, choices))) }),
    { draft: next },
  );
}
