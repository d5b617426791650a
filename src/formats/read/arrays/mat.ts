import { checkArrayCount, checkFileSize, checkValueCount, MAX_NESTING } from '../../bounds.ts';
import { startsWith } from '../../decode.ts';
import { product, range, type NamedArray } from '../tables/grid.ts';
import { shortened, type Source } from '../source.ts';
import { inMemory, joinBytes, orDamaged, viewOf } from '../stored-file.ts';
import { inflate } from '../zip.ts';
import { columnMajorPosition, numberType } from './number-types.ts';

// MATLAB's Level 5 format, which `save -v6` and `-v7` write: a header, then elements of a type and a length.
type Element = { type: number; data: Uint8Array };

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
/** By element type. */
const NUMBER_CODES = ['', 'i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'f4', '', 'f8', '', '', 'i8', 'u8'];
/** Classes of arrays. Those from `double` to `uint64` hold numbers. */
const CLASS = { cell: 1, struct: 2, char: 4, double: 6, uint64: 15, opaque: 17 };
const COMPLEX_FLAG = 0x800;
/** Reading an array costs as much as this many plain values. */
const VALUES_PER_ARRAY = 4;
/** A point, or a lone number: kept as plain values, so that a struct array of them is a table. */
const MAX_PLAIN_LENGTH = 4;

const DECODER = new TextDecoder();
const text = (bytes: Uint8Array): string => (bytes.length > 0 ? DECODER.decode(bytes).split('\0', 1)[0] : '');

export const isMat = (bytes: Uint8Array): boolean =>
  startsWith(bytes, '\0\x01IM', 124) || startsWith(bytes, '\x01\0MI', 124);

/** The variables of a MAT-file by name: structs as records, cells as lists, numbers as arrays. */
export function parseMat(source: Source, bytes: Uint8Array): Record<string, unknown> {
  const littleEndian = startsWith(bytes, 'IM', 126);
  let [unpackedSize, arrayCount] = [0, 0];
  const countArrays = (count: number) =>
    checkValueCount(source.name, (arrayCount += count) * VALUES_PER_ARRAY);

  function* elementsOf(data: Uint8Array): Generator<Element, undefined> {
    const view = viewOf(data);
    for (let at = 0; at < data.length;) {
      const tag = view.getUint32(at, littleEndian);
      // Up to four bytes share their tag's eight.
      const [type, length, start] =
        tag >>> 16 ? [tag & 0xffff, tag >>> 16, at + 4] : [tag, view.getUint32(at + 4, littleEndian), at + 8];
      if (start + length > data.length) throw new RangeError();
      yield { type, data: data.subarray(start, start + length) };
      at = type === COMPRESSED ? start + length : at + 8 * Math.ceil((start - at + length) / 8);
    }
  }

  function numbersOf({ type, data }: Element): { count: number; at: (index: number) => number } {
    const stored = numberType(NUMBER_CODES[type]);
    if (!stored) throw new RangeError();
    const view = viewOf(data);
    const count = Math.floor(data.length / stored.size);
    return { count, at: (index) => stored.read(view, index * stored.size, littleEndian) };
  }

  function numericArray(sizes: number[], element: Element): unknown {
    const { count, at } = numbersOf(element);
    if (count !== product(sizes)) throw new RangeError();
    if (count <= MAX_PLAIN_LENGTH && sizes.includes(count)) return count === 1 ? at(0) : range(count).map(at);
    // MATLAB stacks pages along the last axis, where NumPy does along the first.
    const [rows, columns, ...pages] = sizes;
    const page = rows * columns;
    const value = (index: number): number =>
      at(index - (index % page) + columnMajorPosition(index % page, [rows, columns]));
    return { name: '', shape: [...pages.toReversed(), rows, columns], value } satisfies NamedArray;
  }

  /** The name and the value of an array; the value is undefined if it holds no real numbers. */
  function matrixOf({ type, data }: Element, depth: number, path = ''): [string, unknown] {
    if (type !== MATRIX || depth > MAX_NESTING) throw new RangeError();
    countArrays(1);
    if (data.length === 0) return ['', undefined];
    const parts = elementsOf(data);
    const next = (): Element => parts.next().value ?? { type: 0, data: new Uint8Array() };
    const flags = numbersOf(next()).at(0);
    const kind = flags & 0xff;
    const dimensions = kind === CLASS.opaque ? null : numbersOf(next());
    const sizes = dimensions ? range(Math.min(dimensions.count, MAX_NESTING)).map(dimensions.at) : [0, 0];
    const count = product(sizes);
    if (sizes.length < 2 || !sizes.every((size) => Number.isInteger(size) && size >= 0))
      throw new RangeError();
    const name = text(next().data);
    const inner = (suffix = '') => matrixOf(next(), depth + 1, path + name + suffix)[1];

    if (kind >= CLASS.double && kind <= CLASS.uint64 && !(flags & COMPLEX_FLAG)) {
      return [name, count === 0 ? undefined : numericArray(sizes, next())];
    }
    if (kind === CLASS.cell || kind === CLASS.struct) countArrays(count);
    if (kind === CLASS.cell) return [name, range(count).map(() => inner())];
    if (kind === CLASS.struct) {
      const [width, names] = [numbersOf(next()).at(0), next().data];
      const fieldCount = width > 0 ? Math.floor(names.length / width) : 0;
      checkArrayCount(source.name, fieldCount);
      const keys = range(fieldCount).map((field) => text(names.subarray(field * width, (field + 1) * width)));
      const records = range(count).map(() => Object.fromEntries(keys.map((key) => [key, inner(`.${key}`)])));
      return [name, count === 1 ? records[0] : records];
    }
    if (kind !== CLASS.char) {
      const advice = 'save plain real numbers, such as the Location of a points object';
      source.skip(`${shortened(path + name)}, which is an object, sparse or complex; ${advice}`);
    }
    return [name, undefined];
  }

  function unpacked(element: Element): Element {
    if (element.type !== COMPRESSED) return element;
    const chunks: Uint8Array[] = [];
    inflate(inMemory({ name: source.name, bytes: element.data }), 'zlib', (chunk) => {
      checkFileSize(source.name, (unpackedSize += chunk.length), 'unpacked, the file');
      chunks.push(chunk);
    });
    return elementsOf(joinBytes(chunks)).next().value ?? element;
  }

  return orDamaged(source.name, 'the MAT-file', () => {
    const variables = new Map<string, unknown>();
    let count = 0;
    for (const element of elementsOf(bytes.subarray(HEADER_BYTES))) {
      checkArrayCount(source.name, ++count);
      const [name, value] = matrixOf(unpacked(element), 0);
      if (variables.has(name)) source.skip(`an earlier variable named ${shortened(name)}`);
      // The variable without a name holds the insides of objects.
      if (name) variables.set(name, value);
    }
    return Object.fromEntries(variables);
  });
}
