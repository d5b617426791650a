import { InputError, messageOf } from '../../../src/errors.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import type { Choices, Question, Reading } from '../../../src/formats/types.ts';
import { MAX_PHOTOS } from '../../../src/limits.ts';
import { checkSessionSize } from '../../../src/project/session.ts';
import { withPaths, type PathFile } from '../../ui/chosen-files.ts';
import { openPhotos, readPair, reportSkipped } from './import-photos.ts';
import { openViews, readViews } from './import-project.ts';
import { openVideo } from './import-video.ts';
import { checkPhotos, sortFiles } from './sort-files.ts';
import { openSession } from './store.ts';
import { runImport, useImport, type Draft, type Task } from './task.ts';
import { reader } from './workers.ts';

const readFiles = (files: File[], choices: Choices) =>
  reader.request(async (api) => api.read(files, choices));

function withReading(draft: Omit<Draft, 'reading'>, reading: Reading): Draft {
  const open = reading.status === 'question' ? [reading.question] : [];
  return { ...draft, reading, questions: [...draft.questions, ...open] };
}

/** Matches or F, with two photos or none. Among other photos, files that hold neither are passed over. */
async function openMeasurements(task: Task, files: File[], photos: File[], added: boolean): Promise<void> {
  for (const { name, size } of files) checkFileSize(name, size);
  const reading = readFiles(files, {});
  if (photos.length !== 0 && photos.length !== 2) {
    const fault = await task.step(reading.then(() => null, messageOf));
    if (!fault)
      throw new Error(
        `Matches and F belong to two photos, not ${photos.length}. Choose the photos alone, or two.`,
      );
    reportSkipped(files.map(({ name }) => `${name} is not a photo`));
    return openPhotos(task, photos, added);
  }
  const read = await task.step(reading);
  const hasMatches = read.status === 'question' || read.data.matches !== undefined;
  const pair = photos.length > 0 ? await readPair(task, photos, !hasMatches) : null;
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
      const { photos: found, videos, sessions, documents, others } = await task.step(sortFiles(chosen));
      const isFolder = chosen.some(({ path }) => path.includes('/'));
      if (others.length > 0 && (await openViews(task, others, found)))
        return useImport.setState({ firstPhoto: null });
      const photos = found.map(({ file }) => file);
      await task.step(checkPhotos(photos.slice(0, MAX_PHOTOS)));
      // Alone, a document gets the reader's advice on it.
      const data = (photos.length > 0 ? others : [...others, ...documents]).map(({ file }) => file);
      if (photos.length > 0 && !isFolder)
        reportSkipped([...videos, ...documents].map(({ file }) => `${file.name} is not a photo`));
      // A folder of many photos may hold anything else as well.
      if (isFolder && photos.length > 2) await openPhotos(task, photos, added);
      else if (sessions.length > 0) await openSessionFile(task, sessions[0].file, chosen.length === 1);
      else if (videos.length > 0 && photos.length === 0) {
        if (videos.length > 1) throw new Error(`Open one video at a time, not ${videos.length}.`);
        reportSkipped(data.map(({ name }) => `${name} is not a video`));
        await openVideo(task, videos[0].file);
      } else if (data.length > 0) await openMeasurements(task, data, photos, added);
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
