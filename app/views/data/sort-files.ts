import { InputError } from '../../../src/errors.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import { isSessionFile, SESSION_START_BYTES } from '../../../src/project/session.ts';
import { imageKind, isVideo, kindFault } from '../../workers/photos/kind.ts';
import type { PathFile } from '../../ui/chosen-files.ts';

type Sorted = Record<'photos' | 'videos' | 'sessions' | 'documents' | 'others', PathFile[]>;

/** What lies beside photos, and never holds matches: papers, and the sidecars of photo editors. */
const DOCUMENT = /\.(pdf|docx?|odt|pptx?|rtf|html?|xmp|aae)$/i;

/** What file managers leave in a folder. */
const CLUTTER = /\/(\.|Thumbs\.db$|desktop\.ini$)/;

async function startOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, SESSION_START_BYTES).arrayBuffer());
  } catch {
    throw new InputError(file.name, 'it cannot be read. If it is a folder, choose the files in it.');
  }
}

/** By content, except that a folder's thousands of photos are taken at their word until they are used. */
export async function sortFiles(files: PathFile[]): Promise<Sorted> {
  const sorted: Sorted = { photos: [], videos: [], sessions: [], documents: [], others: [] };
  for (const entry of files.filter(({ path }) => !CLUTTER.test(path))) {
    const { name, type } = entry.file;
    const isImage = type.startsWith('image/');
    const bytes = isImage && entry.path.includes('/') ? new Uint8Array() : await startOf(entry.file);
    const kind = isSessionFile({ name, bytes })
      ? 'sessions'
      : isImage || imageKind(bytes)
        ? 'photos'
        : type.startsWith('video/') || isVideo(bytes)
          ? 'videos'
          : DOCUMENT.test(name)
            ? 'documents'
            : 'others';
    sorted[kind].push(entry);
  }
  // A file manager hands over a selection in no fixed order.
  const { compare } = new Intl.Collator('en', { numeric: true });
  sorted.photos.sort((a, b) => compare(a.path, b.path));
  return sorted;
}

/** Refuses, before any is decoded, a photo that is too large or of a kind that cannot be read. */
export async function checkPhotos(files: File[]): Promise<void> {
  for (const file of files) {
    checkFileSize(file.name, file.size);
    const fault = kindFault(imageKind(await startOf(file)));
    if (fault) throw new InputError(file.name, fault);
  }
}
