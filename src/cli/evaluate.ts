import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../errors.ts';
import {
  ACCURACY_COLUMNS,
  accuracyTables,
  checkPairCount,
  contenderLabel,
  evaluationInputs,
  evaluationJob,
  isPairFileName,
  MAX_PAIRS,
  tableTitle,
  withTruth,
  type AccuracyTable,
} from '../experiments/evaluation.ts';
import { runJob } from '../experiments/job.ts';
import { accuracyTable, pairTable } from '../experiments/tables.ts';
import { counted } from '../format-number.ts';
import { findColmapFiles } from '../formats/read/colmap/find.ts';
import { PAPER_PAIR_COUNT, samplePairs } from '../formats/read/colmap/sample-pairs.ts';
import { writeCsv } from '../formats/export/csv.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { readPairFile } from '../formats/read/pair-file.ts';
import type { PairFile } from '../formats/types.ts';
import { oneLine } from '../formats/export/written.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { parseArguments, positiveNumber, seedOf, wholeNumber } from './arguments.ts';
import { methodList } from './experiment.ts';
import { fileFault, filesOf, openPaths } from './files.ts';

async function pairFileNames(folder: string): Promise<string[]> {
  const all = await readdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileFault(folder, error);
  });
  return all.filter(isPairFileName).sort();
}

/** Every pair file in a folder and below it, and what is wrong with each that cannot be used. */
export async function readPairFolder(folder: string): Promise<{ pairs: PairFile[]; faults: string[] }> {
  const pairs: PairFile[] = [];
  const faults: string[] = [];
  const names = await pairFileNames(folder);
  if (names.length > 0) checkPairCount(folder, names.length);
  for (const name of names) {
    try {
      const path = join(folder, name);
      checkFileSize(name, (await stat(path)).size);
      pairs.push(withTruth(name, readPairFile(name, await readFile(path))));
    } catch (error) {
      faults.push(error instanceof InputError ? error.message : `${name}: ${messageOf(error)}`);
    }
  }
  return { pairs, faults };
}

/** The pairs of a folder of pair files; failing those, a sample of each COLMAP model's. */
async function readPairs(
  paths: string[],
  count: string | undefined,
  seed: number,
): ReturnType<typeof readPairFolder> {
  const opened = await openPaths(paths);
  const [{ path, isFolder }] = opened;
  const isOneFolder = isFolder && paths.length === 1;
  const read = isOneFolder ? await readPairFolder(path) : { pairs: [], faults: [] };
  const models = read.pairs.length > 0 ? [] : findColmapFiles(filesOf(opened)).filter(({ model }) => model);
  if (models.length === 0) {
    if (!isOneFolder) throw new InputError(path, 'is not a folder of pair files, nor a COLMAP model');
    if (count) throw new InputError('--pairs', 'applies only to a COLMAP model');
    checkPairCount(path, read.pairs.length + read.faults.length);
    return read;
  }
  const most = count ? wholeNumber('--pairs', count, 1, MAX_PAIRS) : PAPER_PAIR_COUNT;
  const pairs = models.flatMap((found) => {
    const model = found.model!();
    const sample = samplePairs(model, found.database?.(), most, seed);
    const origin =
      sample[0]?.source === model.name ? 'its tracks, which have no outliers' : sample[0]?.source;
    const summary = `${model.name}: ${counted(sample.length, 'co-visible pair')}${origin ? `, matched by ${origin}` : ''}`;
    process.stderr.write(`focal-lab: ${oneLine(summary)}\n`);
    return sample;
  });
  if (pairs.length === 0) throw new InputError(path, 'no two images of the model overlap enough');
  return { pairs, faults: [] };
}

/** Aligned for a terminal, and valid Markdown. */
function printTable(table: AccuracyTable): string {
  const header = ['Method', 'Real-focal check', ...ACCURACY_COLUMNS.map(({ label }) => label)];
  const body = table.rows.map((row) => [
    contenderLabel(row.contender),
    row.check ? 'on' : 'off',
    ...ACCURACY_COLUMNS.map(({ of, decimals }) => of(row)?.toFixed(decimals) ?? '-'),
  ]);
  const widths = header.map((label, at) => Math.max(label.length, ...body.map((row) => row[at].length)));
  const rule = widths.map((width, at) => (at < 2 ? '-' : ':').padStart(width, '-'));
  const lines = [header, rule, ...body].map((row) =>
    row.map((cell, at) => (at < 2 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join(' | '),
  );
  return `${tableTitle(table)}\n\n${lines.map((line) => `| ${line} |\n`).join('')}`;
}

/** `evaluate PATH… [--pairs N] [--methods A,B] [--threshold PX] [--seed S] [--csv | --raw]` */
export async function runEvaluateCommand(args: string[]): Promise<void> {
  const { flags, positionals } = parseArguments(args, {
    pairs: 'string',
    methods: 'string',
    threshold: 'string',
    seed: 'string',
    csv: 'boolean',
    raw: 'boolean',
  });
  if (positionals.length === 0)
    throw new InputError('evaluate', 'needs one folder of pair files, or a COLMAP model');
  const options = {
    methods: flags.methods ? methodList(flags.methods) : undefined,
    threshold: flags.threshold ? positiveNumber('--threshold', flags.threshold) : undefined,
    seed: flags.seed ? seedOf(flags.seed) : undefined,
  };
  const [folder] = positionals;
  const { pairs, faults } = await readPairs(positionals, flags.pairs, options.seed ?? DEFAULT_SETTINGS.seed);
  if (pairs.length > 0) {
    const inputs = evaluationInputs(pairs, options);
    const results = runJob(evaluationJob(inputs));
    if (flags.raw) process.stdout.write(writeCsv(pairTable(inputs, results)));
    else if (flags.csv) process.stdout.write(writeCsv(accuracyTable(inputs, results)));
    else process.stdout.write(accuracyTables(inputs, results).map(printTable).join('\n'));
  }
  // The table of the other files is still worth having, but a script must not take it for the whole folder's.
  if (faults.length > 0) {
    const count = `${faults.length} of ${faults.length + pairs.length} files left out`;
    throw new InputError(folder, `${count}${faults.length > 1 ? ', the first' : ''}: ${faults[0]}`);
  }
}
