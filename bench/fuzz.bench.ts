import { createRandom } from '../src/math/random.ts';
import { InputError } from '../src/errors.ts';
import type { InputFile } from '../src/formats/types.ts';
import { MAX_FILE_BYTES, MAX_MATCHES } from '../src/limits.ts';
import { mutants } from '../test/mutants.ts';
import { columnsOf, file, npy, npz, openCvXml, openCvYaml, readAll, table } from '../test/samples.ts';

// `npm run bench -- fuzz [MUTANTS] [SEED]`. Times are CPU seconds.
const [count = 30_000, seed = 2] = process.argv.slice(2).map(Number);
/** Any file slower than this counts as a hang. */
const SLOWEST_SECONDS = 10;

/** Follows the first option of every question. Anything but an InputError is a crash, and ends the run. */
function outcomeOf(input: InputFile): string {
  const choices: Record<string, string> = {};
  try {
    for (;;) {
      const reading = readAll([input], choices);
      if (reading.status === 'read') {
        const numbers = [reading.data.matches ?? [], reading.data.candidates.map(({ F }) => F)].flat(3);
        if (!numbers.every(Number.isFinite)) throw new Error('a number is not finite');
        return Object.keys(choices).length > 0 ? 'read after a question' : 'read';
      }
      const { id, options } = reading.question;
      if (id in choices) throw new Error(`${id} is asked twice`);
      choices[id] = options[0].value;
    }
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw new Error(`${input.name} crashes the reader`, { cause: error });
  }
}

function timed(input: InputFile): { name: string; outcome: string; seconds: number } {
  const start = process.cpuUsage();
  const outcome = outcomeOf(input);
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  if (seconds > SLOWEST_SECONDS) process.exitCode = 1;
  return { name: input.name, outcome, seconds };
}

function summarise(title: string, inputs: Iterable<InputFile>, listed: number): void {
  const runs = Array.from(inputs, timed).sort((a, b) => b.seconds - a.seconds);
  const tally = new Map<string, number>();
  for (const { outcome } of runs) tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  console.log(
    `${title}: ${[...tally].map(([outcome, files]) => `${files} ${outcome}`).join(', ')}. Slowest:`,
  );
  for (const { name, seconds } of runs.slice(0, listed)) console.log(`  ${seconds.toFixed(2)} s  ${name}`);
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
  const starts = ['', '1 2 3 4\n', 'F = [1 ', '{"a":[', '%YAML:1.0\nF: ', '<opencv_storage><F>'];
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

summarise('Damaged samples', mutants(seed, count), 1);
summarise('The most matches allowed', everyForm(MAX_MATCHES), Infinity);
summarise('One match too many', everyForm(MAX_MATCHES + 1), 3);
summarise('99 kB of one piece', repetitions(99_000), 3);
summarise('50 MB of one piece', repetitions(MAX_FILE_BYTES), 3);
