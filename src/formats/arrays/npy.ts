import { startsWith } from '../decode.ts';
import { product, type NamedArray } from '../grid.ts';
import { quoted, type Source } from '../source.ts';

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number;
type Field = { name: string; type: string; size: number; read: (view: DataView, offset: number) => number };

const LONGEST_HEADER = 10_000;

function halfPrecision(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  if (exponent === 31) return NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}

const GETTERS: Record<string, Getter> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  f2: (view, at, little) => halfPrecision(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};
const KINDS: Record<string, string> = { u: 'uint', i: 'int', f: 'float' };

function fieldOf(name: string, descriptor: string): Field | null {
  const [, order, code] = /^([<>|=]?)([a-z]\d)$/.exec(descriptor) ?? [];
  const getter = code && GETTERS[code];
  if (!getter) return null;
  const size = Number(code[1]);
  const type = code === 'b1' ? 'bool' : `${KINDS[code[0]]}${8 * size}`;
  return { name, type, size, read: (view, offset) => getter(view, offset, order !== '>') };
}

/** One unnamed field for a plain type, several for a structured one, or null if any is not a real number. */
function fieldsOf(descriptor: string): Field[] | null {
  const fields = descriptor.startsWith('[')
    ? descriptor
        .split('(')
        .slice(1)
        .map((entry) => /^'([^']*)', ?'([^']*)'\)/.exec(entry))
        .map((entry) => entry && fieldOf(entry[1], entry[2]))
    : [fieldOf('', descriptor.slice(1, -1))];
  return fields.length > 0 && fields.every((field) => field !== null) ? fields : null;
}

/** Where the element numbered with the last index fastest lies when the first runs fastest. */
function fortranPosition(index: number, shape: number[]): number {
  let position = 0;
  let rest = index;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    position = position * shape[axis] + (rest % shape[axis]);
    rest = Math.floor(rest / shape[axis]);
  }
  return position;
}

export const isNpy = (bytes: Uint8Array): boolean => startsWith(bytes, '\x93NUMPY');

/** The array with the name of its number type, or why its elements are not numbers. */
export function readNpy(
  source: Source,
  name: string,
  bytes: Uint8Array,
): { array: NamedArray; type: string } | { unreadable: string } {
  const subject = name ? `the array ${quoted(name)}` : 'the array';
  const damaged = source.error(`the header of ${subject} is damaged`);
  if (!isNpy(bytes) || bytes.length < 12) throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [headerStart, headerLength] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (headerLength > LONGEST_HEADER) throw damaged;
  const start = headerStart + headerLength;
  const header = new TextDecoder().decode(bytes.subarray(headerStart, start)).replaceAll('"', "'");
  const descriptor = /'descr': ?('[^']*'|\[[^\]]*\])/.exec(header)?.[1];
  const order = /'fortran_order': ?(True|False)/.exec(header)?.[1];
  const sizes = /'shape': ?\(([\d, L]{0,200})\)/.exec(header)?.[1];
  if (!descriptor || !order || sizes === undefined) throw damaged;

  const fields = fieldsOf(descriptor);
  if (!fields) {
    const held = descriptor.includes('O')
      ? 'pickled Python objects'
      : `elements of type ${quoted(descriptor)}`;
    return {
      unreadable: `${subject} holds ${held}; save plain numbers, as with numpy.asarray(a, dtype=float)`,
    };
  }
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  const offsets = fields.map((_, at) => fields.slice(0, at).reduce((sum, { size }) => sum + size, 0));
  const stride = fields.reduce((sum, { size }) => sum + size, 0);
  if (!(start + product(shape) * stride <= bytes.length)) {
    throw source.error(`the file is cut short: ${subject} should hold ${shape.join('×')} elements`);
  }
  const value = (index: number): number => {
    const [element, field] = [Math.floor(index / fields.length), index % fields.length];
    const position = order === 'True' ? fortranPosition(element, shape) : element;
    return fields[field].read(view, start + position * stride + offsets[field]);
  };
  const type = [...new Set(fields.map((field) => field.type))].join(', ');
  // The exact value of a float32 shows digits that were never there.
  const text = (index: number): string =>
    String(type === 'float32' ? +value(index).toPrecision(7) : value(index));
  const layout = fields[0].name
    ? { shape: [...shape, fields.length], headers: fields.map((field) => field.name) }
    : { shape };
  return { array: { name, ...layout, value, text }, type };
}
