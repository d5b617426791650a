import { checkFileSize, MAX_ARRAYS } from '../../bounds.ts';
import { foreignArchive } from '../foreign.ts';
import type { NamedArray } from '../tables/grid.ts';
import { quoted, type Source } from '../source.ts';
import { inMemory } from '../stored-file.ts';
import { zipEntries } from '../zip.ts';
import { arraysOf, readNpyArray } from './npy.ts';

export function readNpz(source: Source, bytes: Uint8Array): NamedArray[] {
  const entries = zipEntries(inMemory({ name: source.name, bytes }), MAX_ARRAYS);
  const stored = entries.filter(({ name }) => name.endsWith('.npy'));
  if (stored.length === 0) throw source.error(foreignArchive(entries.map(({ name }) => name)));
  const unpackedSize = stored.reduce((sum, { size }) => sum + size, 0);
  checkFileSize(source.name, unpackedSize, 'unpacked, the archive');
  for (const entry of entries) {
    if (!stored.includes(entry)) source.skip(`${quoted(entry.name)}, which is not a NumPy array`);
    else if (stored.find(({ name }) => name === entry.name) !== entry)
      throw source.error(`${quoted(entry.name)} is in the archive twice`);
  }
  const read = stored.map(({ name, size, read }) =>
    readNpyArray(source, name.slice(0, -'.npy'.length), read(0, size)),
  );
  return arraysOf(source, 'NumPy archive', read);
}
