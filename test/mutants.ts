import { zipSync } from 'fflate';
import { createRandom } from '../src/math/random.ts';
import {
  colmapFile,
  columnsOf,
  F,
  file,
  fixture,
  MATCHES,
  npy,
  openCvXml,
  openCvYaml,
  pointsOf,
  table,
} from './samples.ts';

const images = [
  { width: 640, height: 480 },
  { width: 640, height: 480 },
];
const SEEDS = [
  file(
    `title\nid,x1,y1,x2,y2,note\n${table(
      MATCHES.map((row, i) => [i, ...row, '"a b"']),
      ',',
    )}`,
  ),
  file(`12\n# x1 y1 x2 y2\n${table(MATCHES)}`),
  file(
    table(
      MATCHES.map((row) => [...row, row[0] * 2]),
      ';',
    ).replaceAll('.', ','),
  ),
  file(table(columnsOf(MATCHES), '\t')),
  file(`F =\n 1.0e-03 *\n${table(F)}`),
  file(
    `F = np.array(${JSON.stringify(F)}, dtype=float).T\npts = [${table(MATCHES).replaceAll('\n', ';\n')}]'`,
  ),
  file(JSON.stringify({ images, truth: null, matches: MATCHES })),
  file(JSON.stringify({ F, images, kp0: pointsOf(0), kp1: pointsOf(1), matches: [...MATCHES.keys()] })),
  file(JSON.stringify(MATCHES.map(([x, y, u, v]) => ({ a: { x, y }, b: [u, v] })))),
  file(openCvYaml({ K1: F, K2: F, F, points1: pointsOf(0), points2: pointsOf(1) })),
  file(openCvXml({ A: F, F, matches: MATCHES })),
  file(npy(MATCHES.flat(), [12, 2, 2])),
  ...`structured.npy opencv-shapes.npz indexed.npz struct-subarrays.npy two-saves.npy octave-v6.mat octave-v7.mat
    scipy-cell.mat scipy-struct-array.mat octave-text.mat octave-wrapped-columns.txt opencv-base64.json
    opencv-base64-append.yml opencv-base64-append.xml hugin-control-points.pto cpp-push-back-points.txt
    eigen-comma-initialiser-F.txt torch-dict-printout.txt matlab-two-point-lists-two-factors.txt`
    .split(/\s+/)
    .map(fixture),
];
const INSERTS = [
  ...'[](){}<>,;:"\'#%*&!|-+.e0 \t\n\r\0'.split(''),
  ...'... nan null 1e999 -1 [] {} [[]] __proto__ constructor \ufeff x1 99999999999'.split(' '),
].map((text) => Buffer.from(text));

const SET = {
  views: [...images, images[0]],
  pairs: [
    [0, 1],
    [2, 1],
  ].map((views) => ({ views, matches: MATCHES })),
};
const MODELS = [
  ['text/cameras.txt', 'text/images.txt'],
  ['binary/cameras.bin', 'binary/images.bin'],
].map((names) => names.map(colmapFile));
const zipOf = (level) =>
  zipSync(Object.fromEntries([colmapFile('old.db'), ...MODELS[1]].map(({ name, bytes }) => [name, bytes])), {
    level,
    mtime: '2024-01-01',
  });
/** The first file of each is the one to damage. */
const PROJECT_SEEDS = [
  [colmapFile('database.db')],
  [colmapFile('old.db'), ...MODELS[1]],
  ...MODELS.flatMap((files) => [files, files.toReversed()]),
  ...[0, 6].map((level) => [file(zipOf(level), 'project.zip')]),
  [file(JSON.stringify(SET), 'set.json')],
];

/** A few bytes changed, cut, repeated or put in. `inPlace` only changes them, so that offsets still lead on. */
export function damaged(original: Uint8Array, random, inPlace = false): Buffer {
  const below = (limit) => Math.floor(random() * limit);
  let bytes = Buffer.from(original);
  for (let edits = 1 + below(inPlace ? 40 : 4); edits > 0; edits--) {
    const from = below(bytes.length);
    const to = from + below(random() < 0.8 ? 6 : bytes.length);
    const middles = [
      Buffer.alloc(0),
      INSERTS[below(INSERTS.length)],
      Buffer.from(bytes.subarray(from, Math.min(to, from + 4)).map(() => below(256))),
      Buffer.concat(Array(2 + below(3)).fill(bytes.subarray(from, to))),
    ];
    const kind = inPlace ? 2 : below(middles.length);
    bytes = Buffer.concat([
      bytes.subarray(0, from),
      middles[kind],
      bytes.subarray(kind === 2 ? from + middles[2].length : to),
    ]);
  }
  return bytes;
}

/** Damaged sample files of every format of a pair. */
export function* mutants(seed: number, count: number) {
  const random = createRandom(seed);
  for (let index = 0; index < count; index++) {
    yield file(damaged(SEEDS[index % SEEDS.length].bytes, random), `mutant ${index}`);
  }
}

/** The files of set files and COLMAP projects, with one of each damaged. */
export function* projectMutants(seed: number, count: number) {
  const random = createRandom(seed);
  for (let index = 0; index < count; index++) {
    const [{ name, bytes }, ...rest] = PROJECT_SEEDS[index % PROJECT_SEEDS.length];
    yield [file(damaged(bytes, random, random() < 0.6), name), ...rest];
  }
}
