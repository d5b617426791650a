import { readFileSync } from 'node:fs';
import { zipSync, zlibSync } from 'fflate';
import { readInput } from '../src/formats/read/read.ts';
import { estimateFundamental } from '../src/fundamental/estimate.ts';

/** The numbers of every sample file, here and in fixtures/formats. Each is exact in half precision. */
export const MATCHES = Array.from({ length: 12 }, (_, i) => [
  100.5 + 37 * i,
  20.25 + ((i * 53) % 400),
  90.75 + 35 * i,
  31.5 + ((i * 59) % 400),
]);
export const F = [
  [2.5e-7, 1.5e-6, -1.25e-3],
  [2.25e-6, -3e-7, 8e-3],
  [-1.5e-3, -9e-3, 1],
];

export const file = (content, name = 'data') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});
export const fixture = (name) =>
  file(readFileSync(new URL(`fixtures/formats/${name}`, import.meta.url)), name);
export const table = (rows, separator = ' ') => `${rows.map((row) => row.join(separator)).join('\n')}\n`;
export const columnsOf = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
export const pointsOf = (image) => MATCHES.map((match) => match.slice(2 * image, 2 * image + 2));

export const readAll = (files, choices?) => readInput(files, estimateFundamental, choices);
export const read = (content, choices?) => readAll([content.bytes ? content : file(content)], choices);

/** The data of a file that must read without a question. */
export function dataOf(content, choices?) {
  const reading = read(content, choices);
  if (reading.status === 'question') throw new Error(`asked: ${reading.question.text}`);
  return reading.data;
}

export function npy(values, shape, { type = '<f8', fortran = false } = {}) {
  const order = fortran ? 'True' : 'False';
  const header = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape.join(', ')},), }\n`;
  const size = Number(type[2]);
  const view = new DataView(new ArrayBuffer(size * values.length));
  const isBig = size === 8 && type[1] !== 'f';
  const setter = `set${isBig ? 'Big' : ''}${{ f: 'Float', i: 'Int', u: 'Uint' }[type[1]]}${8 * size}`;
  values.forEach((value, index) =>
    view[setter](size * index, isBig ? BigInt(value) : value, type[0] !== '>'),
  );
  const start = Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, 'latin1');
  return Buffer.concat([start, new Uint8Array(view.buffer)]);
}

export const npz = (arrays) =>
  zipSync(Object.fromEntries(Object.entries(arrays).map(([name, bytes]) => [`${name}.npy`, bytes])), {
    mtime: '2024-01-01',
  });

function matElement(type, ...parts) {
  const data = Buffer.concat(
    parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength)),
  );
  const padding = Buffer.alloc(type === 15 ? 0 : -data.length & 7);
  return Buffer.concat([new Uint8Array(Uint32Array.of(type, data.length).buffer), data, padding]);
}

/** One variable of a MAT-file: of class 6 (double) with its values column by column, or 1 (cell) with its arrays. */
export const matArray = (name, sizes, content, kind = 6) =>
  matElement(
    14,
    matElement(6, Uint32Array.of(kind, 0)),
    matElement(5, Int32Array.from(sizes)),
    matElement(1, Buffer.from(name)),
    ...(kind === 6 ? [matElement(9, Float64Array.from(content))] : content),
  );

export const mat = (arrays, compressed = false) =>
  Buffer.concat([
    Buffer.from(`${'MATLAB 5.0 MAT-file'.padEnd(124)}\0\x01IM`),
    ...arrays.map((array) => (compressed ? matElement(15, zlibSync(array)) : array)),
  ]);

const matrixYaml = (name, rows) =>
  `${name}: !!opencv-matrix\n   rows: ${rows.length}\n   cols: ${rows[0].length}\n   dt: d\n` +
  `   data: [ ${rows.map((row) => row.join(', ')).join(',\n       ')} ]\n`;
export const openCvYaml = (matrices) =>
  `%YAML:1.0\n---\n${Object.entries(matrices)
    .map(([name, rows]) => matrixYaml(name, rows))
    .join('')}`;

const matrixXml = (name, rows) =>
  `<${name} type_id="opencv-matrix">\n  <rows>${rows.length}</rows>\n  <cols>${rows[0].length}</cols>\n` +
  `  <dt>d</dt>\n  <data>\n${table(rows)}</data></${name}>\n`;
export const openCvXml = (matrices) =>
  `<?xml version="1.0"?>\n<opencv_storage>\n<!-- a <comment> -->\n` +
  `${Object.entries(matrices)
    .map(([name, rows]) => matrixXml(name, rows))
    .join('')}</opencv_storage>\n`;

/** Sixty matches of a real geometry, for readings that a fundamental matrix must tell apart. */
export const REFERENCE = dataOf(fixture('small-reference.csv')).matches;

export const colmapFile = (name) =>
  file(readFileSync(new URL(`fixtures/colmap/${name}`, import.meta.url)), name);
