import { Inflate, Unzlib } from 'fflate';
import { InputError, messageOf } from '../../errors.ts';
import { grouped } from '../../format-number.ts';
import { startsWith } from '../decode.ts';
import { quoted } from './source.ts';
import { orDamaged, viewOf, type StoredFile } from './stored-file.ts';

/** An entry is unpacked when it is first read. A stored one is read in place. */
export type ZipEntry = StoredFile & { isPacked: boolean };

/** Deflate expands at most about a thousandfold, so one step can overshoot a limit by 16 MB at most. */
const STEP_BYTES = 16_384;
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 65_535;
const MAX_DIRECTORY_BYTES = 50_000_000;
/** In a 32-bit field: the value is in the Zip64 record. */
const ZIP64 = 0xffffffff;

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

/** Inflates in steps, so that `take` can stop it by throwing as soon as there is too much. */
export function inflate(
  packed: StoredFile,
  wrapper: 'raw' | 'zlib',
  take: (chunk: Uint8Array) => void,
): void {
  const stream = new (wrapper === 'raw' ? Inflate : Unzlib)(take);
  try {
    for (let at = 0; at < packed.size; at += STEP_BYTES) {
      stream.push(packed.read(at, STEP_BYTES), at + STEP_BYTES >= packed.size);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(packed.name, `its compressed data is damaged (${messageOf(error)})`);
  }
}

function directoryOf(archive: StoredFile): Uint8Array {
  const from = Math.max(0, archive.size - END_RECORD_BYTES - MAX_COMMENT_BYTES);
  const tail = archive.read(from, archive.size - from);
  const end = tail.findLastIndex((byte, at) => byte === 0x50 && startsWith(tail, 'PK\x05\x06', at));
  const view = viewOf(tail);
  let [size, start] = [view.getUint32(end + 12, true), view.getUint32(end + 16, true)];
  if (end < 0) throw new RangeError();
  if (startsWith(tail, 'PK\x06\x07', end - 20)) {
    const record = viewOf(archive.read(Number(view.getBigUint64(end - 12, true)), 56));
    [size, start] = [40, 48].map((at) => Number(record.getBigUint64(at, true)));
  }
  if (size > MAX_DIRECTORY_BYTES || start + size > archive.size) throw new RangeError();
  return archive.read(start, size);
}

/** Replaces those of the size, the packed size and the offset that the entry's Zip64 field holds. */
function widened(values: number[], extra: Uint8Array): number[] {
  if (!values.includes(ZIP64)) return values;
  const view = viewOf(extra);
  let at = 0;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  at -= 4;
  return values.map((value) => (value === ZIP64 ? Number(view.getBigUint64((at += 8), true)) : value));
}

function entryOf(archive: StoredFile, name: string, method: number, sizes: number[]): ZipEntry {
  const [size, packedSize, offset] = sizes;
  const fault = (cause: string) => new InputError(archive.name, `${quoted(name)} in the archive ${cause}`);
  function open(): StoredFile['read'] {
    if (method !== 0 && method !== 8)
      throw fault('is encrypted or packed in an unusual way; unpack it first');
    const header = viewOf(archive.read(offset, 30));
    const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
    if (start + packedSize > archive.size || (method === 0 && size !== packedSize)) throw new RangeError();
    const read: StoredFile['read'] = (at, length) =>
      archive.read(start + at, Math.max(0, Math.min(length, packedSize - at)));
    if (method === 0) return read;
    const bytes = new Uint8Array(size);
    let filled = 0;
    inflate({ name: archive.name, size: packedSize, read }, 'raw', (chunk) => {
      if (filled + chunk.length > size) throw fault('unpacks to more than its stated size');
      bytes.set(chunk, filled);
      filled += chunk.length;
    });
    if (filled < size) throw fault('is cut short');
    return (at, length) => bytes.subarray(at, at + length);
  }
  let read: StoredFile['read'] | undefined;
  return {
    name,
    size,
    isPacked: method !== 0,
    read: (at, length) => (read ??= orDamaged(archive.name, 'the archive', open))(at, length),
  };
}

/** The files of a zip archive, without what macOS adds. Check an entry's `size` before reading it. */
export function zipEntries(archive: StoredFile, maxEntries: number): ZipEntry[] {
  return orDamaged(archive.name, 'the archive', () => {
    const directory = directoryOf(archive);
    const view = viewOf(directory);
    const entries: ZipEntry[] = [];
    for (let at = 0; at < directory.length;) {
      if (!startsWith(directory, 'PK\x01\x02', at)) throw new RangeError();
      const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
        view.getUint16(at + field, true),
      );
      const extra = at + 46 + nameLength;
      const name = new TextDecoder().decode(directory.subarray(at + 46, extra)).replaceAll('\\', '/');
      const sizes = widened(
        [24, 20, 42].map((field) => view.getUint32(at + field, true)),
        directory.subarray(extra, extra + extraLength),
      );
      const isEncrypted = flags & 1;
      if (entries.push(entryOf(archive, name, isEncrypted ? -1 : method, sizes)) > maxEntries) {
        throw new InputError(archive.name, `the archive holds more than ${grouped(maxEntries)} entries`);
      }
      at = extra + extraLength + commentLength;
    }
    return entries.filter(({ name }) => !name.endsWith('/') && !name.startsWith('__MACOSX/'));
  });
}
