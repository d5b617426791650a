import { InputError } from '../../../errors.ts';
import { grouped } from '../../../format-number.ts';
import { startsWith } from '../../decode.ts';
import { viewOf, type StoredFile } from '../stored-file.ts';

// Reads SQLite's tables page by page, so that what is never asked for, such as descriptors, is never loaded.
// An engine compiled for the browser would hold the whole file in memory. Damage throws a RangeError.

export type Row = {
  id: bigint;
  number: (column: string) => number;
  bytes: (column: string) => Uint8Array;
};
/** Every row in the order of its id, or only the one with this id. */
export type Table = (id?: bigint) => Generator<Row, undefined>;

const FILE_HEADER_BYTES = 100;
const [INTERIOR_PAGE, LEAF_PAGE] = [5, 13];
const MAX_TREE_DEPTH = 20;
const MAX_TABLES = 1000;
/** By serial type. Types 8 and 9 are the numbers 0 and 1, and those from 12 are blobs and text. */
const VALUE_BYTES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];
const FLOAT = 7;
const SCHEMA_COLUMNS = ['type', 'name', 'tbl_name', 'rootpage', 'sql'];

export const isSqlite = (start: Uint8Array): boolean => startsWith(start, 'SQLite format 3\0');
export const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Seven bits a byte, most significant first, and all eight of a ninth. Returns the value and where it ends. */
function varint(view: DataView, start: number): [value: bigint, end: number] {
  let value = 0n;
  for (let at = start; at < start + 8; at++) {
    const byte = view.getUint8(at);
    value = (value << 7n) | BigInt(byte & 0x7f);
    if (byte < 0x80) return [value, at + 1];
  }
  return [BigInt.asIntN(64, (value << 8n) | BigInt(view.getUint8(start + 8))), start + 9];
}

function numberOf(type: number, bytes: Uint8Array): number {
  if (type === FLOAT) return viewOf(bytes).getFloat64(0);
  if (type === 8 || type === 9) return type - 8;
  if (type === 0 || type > 9) return NaN;
  return bytes.reduce((value, byte) => 256 * value + byte, bytes[0] < 0x80 ? 0 : -1);
}

/** Constraints come after the columns, so that taking them for more columns does no harm. */
const columnsOf = (definition: string): string[] =>
  definition
    .slice(definition.indexOf('(') + 1)
    .split(',')
    .map((column) => /\w+/.exec(column)?.[0].toLowerCase() ?? '');

export function readTables(file: StoredFile): Map<string, Table> {
  const header = viewOf(file.read(0, FILE_HEADER_BYTES));
  const pageSize = header.getUint16(16) === 1 ? 65_536 : header.getUint16(16);
  if (pageSize < 512 || !Number.isInteger(Math.log2(pageSize))) throw new RangeError();
  const usable = pageSize - header.getUint8(20);
  const statesSize = header.getUint32(24) === header.getUint32(92);
  const pageCount = statesSize ? header.getUint32(28) : Math.ceil(file.size / pageSize);
  if (file.size < pageCount * pageSize) {
    const sizes = `${grouped(file.size)} of its ${grouped(pageCount * pageSize)} bytes`;
    throw new InputError(
      file.name,
      `the database is cut short: it has ${sizes}. Copy it again once COLMAP has ended`,
    );
  }

  function readPage(number: number): Uint8Array {
    if (number < 1 || number > pageCount) throw new RangeError();
    return file.read((number - 1) * pageSize, usable);
  }

  /** A record that does not fit its page goes on in a chain of others, each starting with the next one's number. */
  function payloadOf(page: Uint8Array, start: number, size: number): (end: number) => Uint8Array {
    const least = Math.floor(((usable - 12) * 32) / 255) - 23;
    const spilled = least + ((size - least) % (usable - 4));
    const local = size <= usable - 35 ? size : spilled <= usable - 35 ? spilled : least;
    if (size < 0 || size > file.size || start + local > usable) throw new RangeError();
    return (end) => {
      if (!(end >= 0 && end <= size)) throw new RangeError();
      if (end <= local) return page.subarray(start, start + end);
      const bytes = new Uint8Array(end);
      bytes.set(page.subarray(start, start + local));
      for (
        let [filled, next] = [local, viewOf(page).getUint32(start + local)];
        filled < end;
        filled += usable - 4
      ) {
        const overflow = readPage(next);
        bytes.set(overflow.subarray(4, 4 + end - filled), filled);
        next = viewOf(overflow).getUint32(0);
      }
      return bytes;
    };
  }

  function rowOf(id: bigint, payload: (end: number) => Uint8Array, columns: string[]): Row {
    function field(column: string): [type: number, bytes: Uint8Array] {
      // The records of these tables list their few types in under 128 bytes.
      const types = viewOf(payload(payload(1)[0]));
      let [at, end, type, size] = [1, types.byteLength, 0, 0];
      for (let index = 0; index <= columns.indexOf(column); index++) {
        const [value, next] = at < types.byteLength ? varint(types, at) : [0n, at];
        [at, type] = [next, Number(value)];
        size = VALUE_BYTES[type] ?? Math.floor((type - 12) / 2);
        end += size;
      }
      return [type, payload(end).subarray(end - size)];
    }
    return { id, number: (column) => numberOf(...field(column)), bytes: (column) => field(column)[1] };
  }

  function tableAt(root: number, columns: string[]): Table {
    function* walk(
      number: number,
      wanted: bigint | undefined,
      seen: Set<number>,
      depth: number,
    ): ReturnType<Table> {
      if (seen.has(number) || depth > MAX_TREE_DEPTH) throw new RangeError();
      seen.add(number);
      const page = readPage(number);
      const view = viewOf(page);
      const start = number === 1 ? FILE_HEADER_BYTES : 0;
      const isLeaf = page[start] === LEAF_PAGE;
      if (!isLeaf && page[start] !== INTERIOR_PAGE) throw new RangeError();
      for (let index = 0; index < view.getUint16(start + 3); index++) {
        const cell = view.getUint16(start + (isLeaf ? 8 : 12) + 2 * index);
        if (isLeaf) {
          const [size, idStart] = varint(view, cell);
          const [id, recordStart] = varint(view, idStart);
          if (wanted === undefined || id === wanted)
            yield rowOf(id, payloadOf(page, recordStart, Number(size)), columns);
        } else if (wanted === undefined || wanted <= varint(view, cell + 4)[0]) {
          yield* walk(view.getUint32(cell), wanted, seen, depth + 1);
          if (wanted !== undefined) return;
        }
      }
      if (!isLeaf) yield* walk(view.getUint32(start + 8), wanted, seen, depth + 1);
    }
    return (id) => walk(root, id, new Set(), 0);
  }

  const tables = new Map<string, Table>();
  for (const { number, bytes } of tableAt(1, SCHEMA_COLUMNS)()) {
    if (textOf(bytes('type')) !== 'table') continue;
    tables.set(textOf(bytes('name')), tableAt(number('rootpage'), columnsOf(textOf(bytes('sql')))));
    if (tables.size > MAX_TABLES) break;
  }
  return tables;
}
