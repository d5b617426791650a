import { InputError } from '../../errors.ts';
import type { InputFile } from '../types.ts';

/** A file that is read in parts, so that its size costs no memory. `name` may be a path with "/". */
export type StoredFile = {
  name: string;
  size: number;
  /** Fewer bytes than asked for at the end of the file. */
  read: (offset: number, length: number) => Uint8Array;
};

export const inMemory = ({ name, bytes }: InputFile): StoredFile => ({
  name,
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let filled = 0;
  for (const part of parts) {
    joined.set(part, filled);
    filled += part.length;
  }
  return joined;
}

/** Runs a reader of binary data, for which an offset that leads outside its bytes means a damaged file. */
export function orDamaged<T>(name: string, what: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new InputError(name, `${what} is damaged or cut short`) : error;
  }
}
