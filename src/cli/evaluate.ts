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
  tableTitle,
  withTruth,
  type AccuracyTable,
} from '../experiments/evaluation.ts';
import { runJob } from '../experiments/job.ts';
import { accuracyTable, pairTable } from '../experiments/tables.ts';
import { writeCsv } from '../formats/csv.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { readPairFile } from '../formats/pair-file.ts';
import type { PairFile } from '../formats/types.ts';
import { parseArguments, positiveNumber } from './arguments.ts';
import { methodList, seedOf } from './experiment.ts';

async function pairFileNames(folder: string): Promise<string[]> {
  const entry = await stat(folder).catch(() => null);
  if (!entry?.isDirectory()) throw new InputError(folder, entry ? 'is not a folder' : 'no such folder');
  const all = await readdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new InputError(folder, `cannot be read (${messageOf(error)})`);
  });
  const names = all.filter(isPairFileName).sort();
  checkPairCount(folder, names.length);
  return names;
}

/** Every pair file in a folder and below it, and what is wrong with each that cannot be used. */
export async function readPairFolder(folder: string): Promise<{ pairs: PairFile[]; faults: string[] }> {
  const pairs: PairFile[] = [];
  const faults: string[] = [];
  for (const name of await pairFileNames(folder)) {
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

/** `evaluate FOLDER [--methods A,B] [--threshold PX] [--seed S] [--csv | --raw]` */
export async function runEvaluateCommand(args: string[]): Promise<void> {
  const { flags, positionals } = parseArguments(args, {
    methods: 'string',
    threshold: 'string',
    seed: 'string',
    csv: 'boolean',
    raw: 'boolean',
  });
  if (positionals.length !== 1) throw new InputError('evaluate', 'needs one folder of pair files');
  const options = {
    methods: flags.methods ? methodList(flags.methods) : undefined,
    threshold: flags.threshold ? positiveNumber('--threshold', flags.threshold) : undefined,
    seed: flags.seed ? seedOf(flags.seed) : undefined,
  };
  const [folder] = positionals;
  const { pairs, faults } = await readPairFolder(folder);
  if (pairs.length > 0) {
    const inputs = evaluationInputs(pairs, options);
    const results = runJob(evaluationJob(inputs));
    const tables = accuracyTables(inputs, results);
    if (flags.raw) process.stdout.write(writeCsv(pairTable(inputs, results)));
    else if (flags.csv) process.stdout.write(writeCsv(accuracyTable(tables)));
    else process.stdout.write(tables.map(printTable).join('\n'));
  }
  // The table of the other files is still worth having, but a script must not take it for the whole folder's.
  if (faults.length > 0) {
    const count = `${faults.length} of ${faults.length + pairs.length} files left out`;
    throw new InputError(folder, `${count}${faults.length > 1 ? ', the first' : ''}: ${faults[0]}`);
  }
}
