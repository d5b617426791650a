import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { InputError, messageOf } from '../../errors.ts';
import { grouped } from '../../format-number.ts';
import { checkFileSize, MAX_ARRAYS } from '../bounds.ts';
import { startsWith } from '../decode.ts';
import { foreignArchive } from '../foreign.ts';
import type { NamedArray } from '../grid.ts';
import { readNpy } from './npy.ts';
import { quoted, type Source } from '../source.ts';

/** Deflate expands at most about a thousandfold, so one step can overshoot a limit by 16 MB at most. */
const STEP_BYTES = 16_384;

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

/** The unpacked size that the archive's directory states for each array. */
function statedSizes(source: Source, bytes: Uint8Array): Map<string, number> {
  const entries: [string, number][] = [];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (entries.push([name, originalSize]) <= MAX_ARRAYS) return false;
      throw source.error(`the archive holds more than ${grouped(MAX_ARRAYS)} entries`);
    },
  });
  const arrays = entries.filter(([name]) => name.endsWith('.npy') && !name.startsWith('__MACOSX/'));
  if (arrays.length === 0) throw source.error(foreignArchive(entries.map(([name]) => name)));
  checkFileSize(
    source.name,
    arrays.reduce((sum, [, size]) => sum + size, 0),
    'unpacked, the archive',
  );
  return new Map(arrays);
}

/** Inflates in steps, and stops as soon as an entry outgrows the size stated for it. */
function unpack(source: Source, bytes: Uint8Array): Map<string, Uint8Array> {
  const sizes = statedSizes(source, bytes);
  const unpacked = new Map<string, Uint8Array>();
  const started = new Set<string>();
  const unzip = new Unzip((entry) => {
    const size = sizes.get(entry.name);
    if (size === undefined) return;
    if (started.has(entry.name)) throw new Error(`${quoted(entry.name)} is in it twice`);
    started.add(entry.name);
    const content = new Uint8Array(size);
    let filled = 0;
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      if (filled + chunk.length > size)
        throw new Error(`${quoted(entry.name)} unpacks to more than its stated size`);
      content.set(chunk, filled);
      filled += chunk.length;
      if (isLast && filled === size) unpacked.set(entry.name, content);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  if (unpacked.size < sizes.size) throw new Error('an array is cut short');
  return unpacked;
}

export function readNpz(source: Source, bytes: Uint8Array): NamedArray[] {
  let entries: Map<string, Uint8Array>;
  try {
    entries = unpack(source, bytes);
  } catch (error) {
    throw error instanceof InputError ? error : source.error(`the archive is damaged: ${messageOf(error)}`);
  }
  const read = [...entries].map(([name, content]) => readNpy(source, name.slice(0, -'.npy'.length), content));
  const arrays = read.filter((entry) => 'array' in entry);
  const causes = read.filter((entry) => 'unreadable' in entry).map(({ unreadable }) => unreadable);
  if (arrays.length === 0) throw source.error(causes[0]);
  for (const cause of causes) source.skip(cause);
  source.preview.format = `NumPy archive (${[...new Set(arrays.map(({ type }) => type))].join(', ')})`;
  return arrays.map(({ array }) => array);
}
