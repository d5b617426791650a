import { counted } from '../../../format-number.ts';
import { checkArrayCount } from '../../bounds.ts';
import { startsWith } from '../../decode.ts';
import { product, MAX_USUAL_COLUMNS, type NamedArray } from '../tables/grid.ts';
import { quoted, type Source } from '../source.ts';
import { viewOf } from '../stored-file.ts';
import { columnMajorPosition, numberType, type NumberType } from './number-types.ts';

type Field = { name: string; type: NumberType; offset: number; littleEndian: boolean };
/** An array with the names of its number types and its length in bytes, or why its elements are not numbers. */
type StoredArray = { array: NamedArray; types: string[]; length: number } | { unreadable: string };

const MAX_HEADER_LENGTH = 10_000;
const FIELD = /\('([^']*)', ?'[<>|=]?([a-zA-Z])(\d+)'(?:, ?\((\d),\))?\)/g;

/** The fields that hold numbers, and the bytes of one element. Padding and text take room, and give no field. */
function layoutOf(descriptor: string): { fields: Field[]; stride: number } | null {
  const list = descriptor.startsWith('[') ? descriptor.slice(1, -1) : `('', ${descriptor})`;
  if (/[^, ]/.test(list.replace(FIELD, ''))) return null;
  const fields: Field[] = [];
  let stride = 0;
  for (const [entry, name, kind, size, count] of list.matchAll(FIELD)) {
    const type = numberType(kind + size);
    if (!type && !'VSU'.includes(kind)) return null;
    for (let at = 0; at < Number(count ?? 1); at++) {
      const label = count ? `${name} ${'xyz'[at] ?? at}` : name;
      if (type) fields.push({ name: label, type, offset: stride, littleEndian: !entry.includes("'>") });
      stride += Number(size) * (kind === 'U' ? 4 : 1);
    }
  }
  return fields.length > 0 ? { fields, stride } : null;
}

export const isNpy = (bytes: Uint8Array): boolean => startsWith(bytes, '\x93NUMPY');

/** The array with which `bytes` start. */
export function readNpyArray(source: Source, name: string, bytes: Uint8Array): StoredArray {
  const subject = name ? `the array ${quoted(name)}` : 'the array';
  const damaged = source.error(`the header of ${subject} is damaged`);
  if (!isNpy(bytes) || bytes.length < 12) throw damaged;
  const view = viewOf(bytes);
  const [headerStart, headerLength] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (headerLength > MAX_HEADER_LENGTH) throw damaged;
  const start = headerStart + headerLength;
  const header = new TextDecoder().decode(bytes.subarray(headerStart, start)).replaceAll('"', "'");
  const descriptor = /'descr': ?('[^']*'|\[[^\]]*\])/.exec(header)?.[1];
  const order = /'fortran_order': ?(True|False)/.exec(header)?.[1];
  const sizes = /'shape': ?\(([\d, L]{0,200})\)/.exec(header)?.[1];
  if (!descriptor || !order || sizes === undefined) throw damaged;

  const layout = layoutOf(descriptor);
  if (!layout) {
    const held = descriptor.includes('|O')
      ? 'pickled Python objects'
      : `elements of type ${quoted(descriptor)}`;
    return {
      unreadable: `${subject} holds ${held}; save plain numbers, as with numpy.asarray(a, dtype=float)`,
    };
  }
  const { fields, stride } = layout;
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  const length = start + product(shape) * stride;
  if (!(length <= bytes.length)) {
    throw source.error(`the file is cut short: ${subject} should hold ${shape.join('×')} elements`);
  }
  const value = (index: number): number => {
    const element = Math.floor(index / fields.length);
    const { type, offset, littleEndian } = fields[index % fields.length];
    const position = order === 'True' ? columnMajorPosition(element, shape) : element;
    return type.read(view, start + position * stride + offset, littleEndian);
  };
  const types = fields.map(({ type }) => type.label);
  // The exact value of a float32 shows digits that were never there.
  const text = (index: number): string =>
    String(types[index % types.length] === 'float32' ? +value(index).toPrecision(7) : value(index));
  const form = fields[0].name
    ? { shape: [...shape, fields.length], headers: fields.map((field) => field.name) }
    : { shape };
  return { array: { name, ...form, value, text }, types, length };
}

export function arraysOf(source: Source, format: string, stored: StoredArray[]): NamedArray[] {
  const arrays = stored.filter((entry) => 'array' in entry);
  const causes = stored.filter((entry) => 'unreadable' in entry).map(({ unreadable }) => unreadable);
  if (arrays.length === 0) throw source.error(causes[0]);
  for (const cause of causes) source.skip(cause);
  source.preview.format = `${format} (${[...new Set(arrays.flatMap(({ types }) => types))].join(', ')})`;
  return arrays.map(({ array }) => array);
}

/** One table of the rows of several. */
function stacked(arrays: NamedArray[]): NamedArray {
  const ends: number[] = [];
  for (const { shape } of arrays) ends.push((ends.at(-1) ?? 0) + product(shape));
  const value = (index: number): number => {
    const part = ends.findIndex((end) => index < end);
    return arrays[part].value(index - (ends[part - 1] ?? 0));
  };
  const [{ shape, headers }] = arrays;
  return { name: '', shape: [ends[ends.length - 1] / shape[1], shape[1]], headers, value };
}

/** numpy.save writes one array after another into an open file. */
export function readNpy(source: Source, bytes: Uint8Array): NamedArray[] {
  const stored: StoredArray[] = [];
  let rest = bytes;
  while (isNpy(rest)) {
    const entry = readNpyArray(source, '', rest);
    checkArrayCount(source.name, stored.push(entry));
    rest = rest.subarray('length' in entry ? entry.length : 1);
  }
  const arrays = arraysOf(source, 'NumPy array', stored);
  if (rest.length > 0) source.skip(`the last ${counted(rest.length, 'byte')} of the file`);
  if (arrays.length === 1) return arrays;
  const width = arrays[0].shape[1];
  const areMatches = width >= 4 && width <= MAX_USUAL_COLUMNS;
  if (areMatches && arrays.every(({ shape }) => shape.length === 2 && shape[1] === width)) {
    source.note(
      `The file holds ${arrays.length} arrays, one after another. Their rows are read as one table.`,
    );
    return [stacked(arrays)];
  }
  return arrays.map((array, index) => ({ ...array, name: `array${index + 1}` }));
}
