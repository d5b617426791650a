import { InputError } from '../../../errors.ts';
import { MAX_PROJECT_BYTES, MAX_UNPACKED_PROJECT_BYTES } from '../../../limits.ts';
import type { ImportedProject } from '../projects/project.ts';
import type { StoredFile } from '../stored-file.ts';
import { isZip, zipEntries } from '../zip.ts';
import { readDatabase } from './database.ts';
import { readModel, type Model } from './model.ts';
import { isSqlite } from './sqlite.ts';

/** A model, a database or both, not yet read. `size` is that of the model's images. */
export type Found = { size: number; model?: () => Model; database?: () => ImportedProject };

const MAX_ZIP_ENTRIES = 200_000;
const MODEL_FILE = /(?:^|\/)(?:cameras|images)\.(?:bin|txt)$/;
const DATABASE_NAME = /(?:^|\/)(?!\._|Thumbs\.db)[^/]*\.(?:db|sqlite3?)$/i;
export const LOG_ENDINGS = ['-wal', '-journal'];

/** Which files of a folder are worth opening. */
export const isProjectFileName = (path: string): boolean =>
  MODEL_FILE.test(path) || DATABASE_NAME.test(path.replace(/-wal$|-journal$/, ''));

const folderOf = ({ name }: StoredFile): string => name.slice(0, name.lastIndexOf('/') + 1);

function withinLimit(file: StoredFile & { isPacked?: boolean }): StoredFile {
  const limit = file.isPacked ? MAX_UNPACKED_PROJECT_BYTES : MAX_PROJECT_BYTES;
  if (file.size <= limit) return file;
  const advice = file.isPacked ? ' inside a zip; unpack it first' : '';
  throw new InputError(file.name, `the file is larger than the limit of ${limit / 1e9} GB${advice}`);
}

/** Each model among the files, or in a zip among them, with the database nearest to it; the largest first. */
export function findColmapFiles(given: readonly StoredFile[]): Found[] {
  const files = given.flatMap((file) =>
    !isProjectFileName(file.name) && isZip(file.read(0, 4))
      ? zipEntries(file, MAX_ZIP_ENTRIES).filter(({ name }) => isProjectFileName(name))
      : [file],
  );
  const named = (name: string) => files.find((file) => file.name === name);
  const databases = files
    .filter(
      (file) =>
        DATABASE_NAME.test(file.name) || (!isProjectFileName(file.name) && isSqlite(file.read(0, 16))),
    )
    .sort((a, b) => Number(b.name.endsWith('database.db')) - Number(a.name.endsWith('database.db')));
  const opener = (file: StoredFile) => () => {
    const logs = LOG_ENDINGS.map((ending) => named(file.name + ending));
    return readDatabase(
      withinLimit(file),
      logs.find((log) => log?.size),
    );
  };

  const folders = new Set(files.filter(({ name }) => MODEL_FILE.test(name)).map(folderOf));
  const models = [...folders].flatMap((folder): Found[] => {
    // As in COLMAP, the binary files count where there are both.
    const [cameras, images] = ['cameras', 'images'].map(
      (part) => named(`${folder}${part}.bin`) ?? named(`${folder}${part}.txt`),
    );
    if (!cameras || !images) return [];
    const nearness = (file: StoredFile): number =>
      folder.startsWith(folderOf(file)) ? folderOf(file).length : -1;
    const [nearest] = databases.toSorted((a, b) => nearness(b) - nearness(a));
    const isItsOwn = nearest && (nearness(nearest) >= 0 || (databases.length === 1 && folders.size === 1));
    const model = () => readModel({ cameras: withinLimit(cameras), images: withinLimit(images) });
    return [{ size: images.size, model, database: isItsOwn ? opener(nearest) : undefined }];
  });
  if (models.length > 0) return models.sort((a, b) => b.size - a.size);
  const part = files.find(({ name }) => /(?:^|\/)(?:cameras|images|points3D)\.bin$/.test(name));
  if (part && databases.length === 0)
    throw new InputError(
      part.name,
      'part of a COLMAP model; give its folder, or both cameras.bin and images.bin',
    );
  return databases.map((file) => ({ size: file.size, database: opener(file) }));
}

/** For each view of the model, the one of the database with its name and size; −1 if there is none. */
export function counterparts(model: Model, database: ImportedProject): number[] {
  const keyOf = ({ name, width, height }: ImportedProject['views'][number]) => `${width} ${height} ${name}`;
  const places = new Map(database.views.map((view, index) => [keyOf(view), index]));
  return model.views.map((view) => places.get(keyOf(view)) ?? -1);
}

/** The matches of the database, with the model's intrinsics to compare with; or whichever of the two there is. */
export function openColmapFiles(found: Found): ImportedProject {
  const [model, database] = [found.model?.(), found.database?.()];
  if (!model || !database) return (model ?? database)!;
  const places = counterparts(model, database);
  if (places.filter((place) => place >= 0).length < 2) {
    const note = `${database.name} is not used: its images differ from the model's in name or size.`;
    return { ...model, notes: [...model.notes, note] };
  }
  const truths = new Map(places.map((place, view) => [place, model.views[view].truth]));
  return {
    ...database,
    views: database.views.map((view, index) => ({
      ...view,
      ...(truths.get(index) && { truth: truths.get(index) }),
    })),
    notes: [...database.notes, `The intrinsics beside ${model.name} are only shown, to compare with.`],
  };
}
