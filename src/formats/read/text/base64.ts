import { numberType } from '../arrays/number-types.ts';
import { checkValueCount } from '../../bounds.ts';
import type { Source } from '../source.ts';
import { viewOf } from '../stored-file.ts';

/** How OpenCV's JSON starts a Base64 string. The YAML and XML parsers mark theirs likewise. */
export const BASE64_MARK = '$base64$';

const HEADER_BYTES = 24;
const OPENCV_TYPES: Record<string, string> = {
  u: 'u1',
  c: 'i1',
  w: 'u2',
  s: 'i2',
  i: 'i4',
  h: 'f2',
  f: 'f4',
  d: 'f8',
};

/** A header such as "2f" or "5f2i" gives the types of one record, and the records follow without gaps. */
export function fromBase64(source: Source, marked: string): number[] {
  const damaged = source.error("a block of OpenCV's Base64 is damaged or cut short");
  const code = marked.slice(BASE64_MARK.length).replace(/\s/g, '');
  if (/[^A-Za-z0-9+/]/.test(code.replace(/={1,2}$/, '')) || code.length % 4 !== 0) throw damaged;
  const binary = atob(code);
  const header = binary.slice(0, HEADER_BYTES).trim();
  if (!/^(?:(?:[1-9]\d{0,2})?[ucwsihfd])+$/.test(header)) throw damaged;
  const types = [...header.matchAll(/(\d*)(\D)/g)]
    .flatMap(([, count, letter]) => Array<string>(Number(count || 1)).fill(OPENCV_TYPES[letter]))
    .flatMap((type) => numberType(type) ?? []);
  const records = (binary.length - HEADER_BYTES) / types.reduce((sum, { size }) => sum + size, 0);
  if (!Number.isInteger(records) || records < 0) throw damaged;
  checkValueCount(source.name, records * types.length);
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  const view = viewOf(bytes);
  const values: number[] = [];
  for (let at = HEADER_BYTES; at < bytes.length;) {
    const { read, size } = types[values.length % types.length];
    values.push(read(view, at, true));
    at += size;
  }
  return values;
}
