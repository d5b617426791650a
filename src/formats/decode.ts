import { InputError } from '../errors.ts';
import { MAX_FILE_BYTES, MAX_MATCHES } from '../limits.ts';

export const grouped = (count: number): string => count.toLocaleString('en-US');

export function checkFileSize(name: string, size: number, what = 'the file'): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new InputError(name, `${what} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`);
}

export function checkMatchCount(name: string, count: number): void {
  if (count <= MAX_MATCHES) return;
  throw new InputError(name, `more than the limit of ${grouped(MAX_MATCHES)} matches; keep the best ones`);
}

export function decodeText(_name: string, bytes: Uint8Array): { text: string; encoding: string } {
  return { text: new TextDecoder().decode(bytes), encoding: 'UTF-8' };
}
