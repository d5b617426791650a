import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import startHeif from 'libheif-js/libheif-wasm/libheif-bundle.js';
import { checkHeader, isCutShort, readExif } from '../app/workers/photos/header.ts';
import { InputError } from '../src/errors.ts';
import { openProject } from '../src/formats/read/projects/open-project.ts';
import { connectedViews, viewGraphOf } from '../src/formats/read/projects/project.ts';
import { readSession } from '../src/project/session.ts';
import { inMemory } from '../src/formats/read/stored-file.ts';
import type { InputFile } from '../src/formats/types.ts';
import { MAX_FILE_BYTES, MAX_MATCHES, MAX_PROJECT_VIEWS } from '../src/limits.ts';
import { createRandom } from '../src/math/random.ts';
import { damaged, mutants, projectMutants } from '../test/mutants.ts';
import {
  colmapFile,
  columnsOf,
  file,
  fixture,
  mat,
  matArray,
  npy,
  npz,
  openCvXml,
  openCvYaml,
  readAll,
  table,
} from '../test/samples.ts';

// `npm run bench -- fuzz [MUTANTS] [SEED] [PART]`. Each part runs in a process of its own, under the caps.
const [count = 30_000, seed = 2, part] = process.argv.slice(2).map(Number);
/** CPU seconds for any one input. */
const MAX_SECONDS = 10;
/** For a whole part, which ends one that hangs. */
const MAX_PART_MINUTES = 30;
const MAX_HEAP_MEGABYTES = 1500;
const MAX_MEGABYTES = 2000;

function assertFinite(numbers: number[][]): void {
  if (!numbers.every((row) => row.every(Number.isFinite))) throw new Error('a number is not finite');
}

/** Follows the first option of every question. */
function readPair(input: InputFile): string {
  const choices: Record<string, string> = {};
  for (;;) {
    const reading = readAll([input], choices);
    if (reading.status === 'read') {
      assertFinite([...(reading.data.matches ?? []), ...reading.data.candidates.flatMap(({ F }) => F)]);
      return Object.keys(choices).length > 0 ? 'read after a question' : 'read';
    }
    const { id, options } = reading.question;
    if (id in choices) throw new Error(`${id} is asked twice`);
    choices[id] = options[0].value;
  }
}

function readProject(files: InputFile[]): string {
  const project = openProject(files.map(inMemory));
  if (!project) return 'not a project';
  for (const { matches } of viewGraphOf(project, connectedViews(project)).pairs) assertFinite(matches);
  return 'read';
}

/** As far as a photo gets without a browser: the checks of its header, its EXIF, and libheif. */
async function readPhoto({ name, bytes }: InputFile): Promise<string> {
  checkHeader(name, bytes);
  readExif(bytes);
  if (isCutShort(bytes)) return 'refused';
  if (!name.endsWith('.heic')) return 'passed on to the browser';
  const [image] = heif.decode(bytes);
  const data = image && new Uint8ClampedArray(4 * image.get_width() * image.get_height());
  const pixels = image && (await new Promise((done) => image.display({ data }, done)));
  image?.free();
  return pixels ? 'read' : 'refused';
}
const heif = new (startHeif({ print() {}, printErr() {} }).HeifDecoder)();

/** Anything but an InputError is a crash, and ends the run. */
async function summarise(title: string, read, inputs: Iterable<InputFile | InputFile[]>, listed: number) {
  const runs = [];
  const { log } = console;
  // libheif logs each failure.
  console.log = () => {};
  for (const input of inputs) {
    const { name } = [input].flat()[0];
    const start = process.cpuUsage();
    let outcome = 'refused';
    try {
      outcome = await read(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(`${name} crashes the reader`, { cause: error });
    }
    const { user, system } = process.cpuUsage(start);
    runs.push({ name, outcome, seconds: (user + system) / 1e6 });
  }
  runs.sort((a, b) => b.seconds - a.seconds);
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1000);
  if (runs[0].seconds > MAX_SECONDS || megabytes > MAX_MEGABYTES) process.exitCode = 1;
  const tally = new Map<string, number>();
  for (const { outcome } of runs) tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  const outcomes = [...tally].map(([outcome, files]) => `${files} ${outcome}`).join(', ');
  log(`${title}: ${outcomes}; ${megabytes} MB at most. Slowest:`);
  for (const { name, seconds, outcome } of runs.slice(0, listed))
    log(`  ${seconds.toFixed(2)} s  ${name}: ${outcome}`);
}

const FORMS: Record<string, (rows: number[][]) => string | Uint8Array> = {
  CSV: (rows) => `x1,y1,x2,y2\n${table(rows, ',')}`,
  spaces: (rows) => table(rows),
  'decimal commas': (rows) => table(rows, ';').replaceAll('.', ','),
  '4×N text': (rows) => table(columnsOf(rows)),
  JSON: (rows) => JSON.stringify(rows),
  'JSON records': (rows) => JSON.stringify(rows.map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2 }))),
  MATLAB: (rows) => `[${table(rows)}]`,
  YAML: (rows) => openCvYaml({ matches: rows }),
  XML: (rows) => openCvXml({ matches: rows }),
  'C++': (rows) =>
    rows.map(([x, y, u, v]) => `a.push_back({${x},${y}});b.push_back({${u},${v}});`).join('\n'),
  Hugin: (rows) => rows.map(([x, y, u, v]) => `c n0 N1 x${x} y${y} X${u} Y${v} t0`).join('\n'),
  Base64: (rows) => {
    const bytes = Buffer.concat([
      Buffer.from('1d'.padEnd(24)),
      new Uint8Array(Float64Array.from(rows.flat()).buffer),
    ]);
    return JSON.stringify({
      matches: { rows: rows.length, cols: 4, dt: 'd', data: `$base64$${bytes.toString('base64')}` },
    });
  },
  'MAT-file': (rows) => mat([matArray('matches', [rows.length, 4], columnsOf(rows).flat())], true),
  'keypoints and indices': (rows) =>
    npz({
      kp1: npy(
        rows.flatMap((row) => row.slice(0, 2)),
        [rows.length, 2],
      ),
      kp2: npy(
        rows.flatMap((row) => row.slice(2)),
        [rows.length, 2],
      ),
      matches: npy([...rows.keys()].toReversed(), [rows.length]),
    }),
  npy: (rows) => npy(rows.flat(), [rows.length, 4]),
  npz: (rows) => npz({ matches: npy(rows.flat(), [rows.length, 4]) }),
};

function* everyForm(matchCount: number): Generator<InputFile> {
  const random = createRandom(seed);
  const rows = Array.from({ length: matchCount }, () =>
    [0, 1, 2, 3].map(() => Math.round(4e5 * random()) / 100),
  );
  for (const [name, write] of Object.entries(FORMS)) yield file(write(rows), name);
}

/** One piece over and over, up to the size limit, after a start that picks the parser. */
function* repetitions(size: number): Generator<InputFile> {
  const starts = [
    '',
    '1 2 3 4\n',
    'F = [1 ',
    '{"a":[',
    '%YAML:1.0\nF: ',
    '<opencv_storage><F>',
    '# hugin project file\n',
    'a =\n1e3 *\nColumns 1 through 2\n',
    'F << 1, ',
  ];
  const pieces = [
    ' ',
    '\n',
    '1',
    '1,',
    '1 ',
    '1\n',
    '"',
    'a',
    'x ',
    '[',
    '[1]',
    '{}',
    '<',
    '<!--',
    '#\n',
    ';',
    '- ',
    'a: 1\n',
    ',,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,\n',
    '１',
    'a<',
    '- [1]\n',
    'p[1]=1;',
    '---\n',
  ];
  for (const start of starts) {
    for (const piece of pieces) {
      const body = piece.repeat((size - start.length) / Buffer.byteLength(piece));
      yield file(
        start + body,
        `${JSON.stringify(start)}, then ${JSON.stringify(piece.slice(0, 8))} repeated`,
      );
    }
  }
}

/** Small files that claim or unpack to a great deal, and large ones made of the least that counts. */
function* pairBombs(): Generator<InputFile> {
  const empty = matArray('', [0, 0], []);
  yield file(mat([Buffer.alloc(400e6)], true), 'a MAT-file that unpacks to 400 MB');
  yield file(mat([matArray('c', [2e9, 2e9], [], 1)]), 'a cell array of 4·10¹⁸');
  yield file(
    mat([matArray('c', [1, 800_000], [Buffer.concat(Array(800_000).fill(empty))], 1)], true),
    '800,000 empty cells',
  );
  yield file(mat(Array(100_000).fill(empty)), '100,000 variables');
  yield file(Buffer.concat(Array(100_000).fill(npy([1], [1]))), '100,000 arrays in one .npy');
  const random = createRandom(seed);
  const whole = () =>
    npy(
      Array.from({ length: 4000 }, () => Math.floor(2000 * random())),
      [2000, 2],
      { type: '<i2' },
    );
  yield file(
    npz(Object.fromEntries(Array.from({ length: 999 }, (_, at) => [`matches${at}`, whole()]))),
    '999 arrays that could all be points or indices',
  );
}

function* projectBombs(): Generator<InputFile[]> {
  const [cameras, textCameras] = ['binary/cameras.bin', 'text/cameras.txt'].map(colmapFile);
  const images = (content) => [file(content, 'text/images.txt'), textCameras];
  const view = JSON.stringify({ width: 9, height: 9 });
  const zip = Buffer.from(zipSync({ 'database.db': new Uint8Array(200e6) }));
  yield [file(zip, 'a zip of 200 MB of zeros')];
  zip.writeUInt32LE(2e9, zip.lastIndexOf('PK\x01\x02') + 24);
  yield [file(zip, 'a zip that states 2 GB')];
  yield [file(Buffer.alloc(1000, 0x7f), 'binary/images.bin'), cameras];
  yield images('1 '.repeat(100e6));
  yield images('\n'.repeat(100e6));
  for (const views of [MAX_PROJECT_VIEWS, MAX_PROJECT_VIEWS + 1]) {
    const points = Array.from({ length: 20 }, (_, at) => `${at} ${at} ${at}`).join(' ');
    yield images(`1 1 0 0 0 0 0 0 1 a.jpg\n${points}\n`.repeat(views));
  }
  for (const piece of ['{}', view]) {
    yield [
      file(
        `{"pairs":[],"views":[${Array(Math.floor(49e6 / (piece.length + 1)))
          .fill(piece)
          .join()}]}`,
        `a set of 49 MB of ${piece}`,
      ),
    ];
  }
}

function* photoMutants(): Generator<InputFile> {
  const random = createRandom(seed);
  const photos = [
    fixture('tiled-sideways.heic'),
    file(readFileSync('public/examples/leuven/1.jpg'), 'a.jpg'),
  ];
  for (let index = 0; index < count / 10; index++) {
    const { name, bytes } = photos[index % photos.length];
    yield file(damaged(bytes, random), `${index} ${name}`);
  }
}

function* sessionMutants(): Generator<InputFile> {
  const random = createRandom(seed);
  const samples = [1, 2].map((version) => readFileSync(`test/fixtures/session-v${version}.json`));
  for (let index = 0; index < count; index++)
    yield file(damaged(samples[index % 2], random), `session ${index}`);
}

const PARTS = [
  () => summarise('Damaged samples', readPair, mutants(seed, count), 1),
  () => summarise('Damaged projects', readProject, projectMutants(seed, count / 3), 1),
  () => summarise('Damaged photos', readPhoto, photoMutants(), 1),
  () => summarise('Damaged sessions', (input) => readSession(input) && 'read', sessionMutants(), 1),
  () => summarise('The most matches allowed', readPair, everyForm(MAX_MATCHES), Infinity),
  () => summarise('One match too many', readPair, everyForm(MAX_MATCHES + 1), 3),
  () => summarise('Pairs past the limits', readPair, pairBombs(), Infinity),
  () => summarise('Projects at and past the limits', readProject, projectBombs(), Infinity),
  () => summarise('99 kB of one piece', readPair, repetitions(99_000), 3),
  () => summarise('50 MB of one piece', readPair, repetitions(MAX_FILE_BYTES), 5),
];

if (part !== undefined) await PARTS[part]();
else {
  for (const index of PARTS.keys()) {
    const flags = [...process.execArgv, `--max-old-space-size=${MAX_HEAP_MEGABYTES}`];
    const args = [...flags, import.meta.filename, count, seed, index].map(String);
    const run = spawnSync(process.execPath, args, { stdio: 'inherit', timeout: MAX_PART_MINUTES * 60_000 });
    if (run.status === 0) continue;
    console.log(`Part ${index} crashed, or went past a cap on time or memory.`);
    process.exitCode = 1;
  }
}
