import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { InputError, messageOf } from '../errors.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { isProjectFileName, LOG_ENDINGS } from '../formats/read/colmap/find.ts';
import { inMemory, type StoredFile } from '../formats/read/stored-file.ts';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission is denied',
};

export function fileFault(path: string, error: unknown, action = 'read'): InputError {
  if (error instanceof InputError) return error;
  const { code = '' } = error as NodeJS.ErrnoException;
  return new InputError(path, FILE_FAULTS[code] ?? `cannot be ${action} (${messageOf(error)})`);
}

/** Opened for each read, so that no descriptor outlives its use. */
function onDisk(path: string, size: number): StoredFile {
  function read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
    if (bytes.length === 0) return bytes;
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
    } catch (error) {
      throw fileFault(path, error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
  return { name: path.replaceAll(sep, '/'), size, read };
}

/** A pipe has no size to check beforehand, and can be read only once. */
async function fromPipe(name: string, pipe: AsyncIterable<Buffer>): Promise<StoredFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of pipe) {
    checkFileSize(name, (size += chunk.length));
    chunks.push(chunk);
  }
  return inMemory({ name, bytes: Buffer.concat(chunks) });
}

async function existing(paths: string[]): Promise<StoredFile[]> {
  const entries = await Promise.all(paths.map((path) => stat(path).catch(() => null)));
  return paths.flatMap((path, at) => (entries[at]?.isFile() ? [onDisk(path, entries[at].size)] : []));
}

/** `files` are a folder's COLMAP files, or the file itself. `logs` are those that SQLite keeps beside a database. */
export type Opened = { path: string; isFolder: boolean; files: StoredFile[]; logs: StoredFile[] };

/** "-" is standard input. */
async function openPath(path: string): Promise<Opened> {
  const opened = { path, isFolder: false, logs: [] };
  try {
    if (path === '-') return { ...opened, files: [await fromPipe('standard input', process.stdin)] };
    const entry = await stat(path);
    if (entry.isDirectory()) {
      const names = (await readdir(path, { recursive: true })).sort();
      const wanted = names.filter((name) => isProjectFileName(name.replaceAll(sep, '/')));
      return { ...opened, isFolder: true, files: await existing(wanted.map((name) => join(path, name))) };
    }
    if (!entry.isFile()) return { ...opened, files: [await fromPipe(path, createReadStream(path))] };
    const logs = await existing(LOG_ENDINGS.map((ending) => path + ending));
    return { ...opened, files: [onDisk(path, entry.size)], logs };
  } catch (error) {
    throw fileFault(path, error);
  }
}

export async function openPaths(paths: string[]): Promise<Opened[]> {
  const opened: Opened[] = [];
  for (const path of paths) opened.push(await openPath(path));
  return opened;
}

export const filesOf = (opened: Opened[]): StoredFile[] =>
  opened.flatMap(({ files, logs }) => [...files, ...logs]);
