import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { METHOD_NAMES, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import { readAssumption } from '../experiments/assumptions.ts';
import { runJob } from '../experiments/job.ts';
import { readOwnResults } from '../experiments/own-results.ts';
import {
  PAPER_EXPERIMENT_NAMES,
  paperExperiment,
  variedSettings,
  type Experiment,
} from '../experiments/paper.ts';
import { realFocalJob } from '../experiments/real-focal.ts';
import { sceneFiles } from '../experiments/scenes.ts';
import { speedJob } from '../experiments/speed.ts';
import { METRIC_NAMES, type Metric } from '../experiments/summary.ts';
import { MAX_SAMPLES, sweepJob } from '../experiments/sweep.ts';
import * as tables from '../experiments/tables.ts';
import { counted } from '../format-number.ts';
import { checkFileSize } from '../formats/bounds.ts';
import { writeCsv, type Table } from '../formats/export/csv.ts';
import { type Settings } from '../synthetic/settings.ts';
import { oneOf, parseArguments, seedOf, wholeNumber } from './arguments.ts';
import { fileFault, openPaths } from './files.ts';

export function methodList(text: string): Method[] {
  return [...new Set(text.split(',').map((name) => oneOf('--methods', name.trim(), METHOD_NAMES)))];
}

/** `noise=2,rfc=1`, with the keys that links use. */
function assumptions(text: string): Partial<Settings> {
  const changes = text.split(',').map((assignment) => {
    const [key, ...value] = assignment.split('=');
    const read = readAssumption(key.trim(), value.join('='));
    if (typeof read === 'string') throw new InputError(`--set ${key}`, read);
    return read;
  });
  return Object.assign({}, ...changes);
}

function tableOf(name: string, experiment: Experiment, metric: Metric, raw: boolean): Table {
  if (experiment.kind === 'speed') return tables.speedTable(experiment, runJob(speedJob(experiment)));
  if (experiment.kind === 'real-focal') {
    const results = runJob(realFocalJob(experiment));
    return raw
      ? tables.realFocalSampleTable(experiment, results)
      : tables.realFocalTable(experiment, results);
  }
  const results = runJob(sweepJob(experiment));
  if (raw) return tables.sampleTable(name, experiment, results);
  return experiment.kind === 'boxes'
    ? tables.quartileTable(name, experiment, results, metric)
    : tables.convergenceTable(name, experiment, results);
}

async function writeScenes(folder: string, name: string, experiment: Experiment): Promise<void> {
  const { count, fileAt } = sceneFiles(name, experiment);
  try {
    await mkdir(folder, { recursive: true });
    for (let index = 0; index < count; index++) {
      const file = fileAt(index);
      await writeFile(join(folder, file.name), file.text);
    }
  } catch (error) {
    throw fileFault(folder, error, 'written');
  }
  process.stdout.write(`Wrote ${counted(count, 'pair file')} to ${folder}.\n`);
}

async function withResults(path: string, name: string, experiment: Experiment): Promise<Experiment> {
  const [{ isFolder, files }] = await openPaths([path]);
  if (isFolder) throw new InputError(path, 'is a folder, and --results takes a CSV file');
  checkFileSize(path, files[0].size);
  const own = readOwnResults(files[0].name, files[0].read(0, files[0].size), name, experiment);
  return 'x' in experiment ? { ...experiment, own } : experiment;
}

/** `experiment NAME [RESULTS.csv] [options]`, as the help lists them. */
export async function runExperimentCommand(args: string[]): Promise<void> {
  const { flags, positionals } = parseArguments(args, {
    samples: 'string',
    seed: 'string',
    methods: 'string',
    'same-camera': 'boolean',
    metric: 'string',
    set: 'string',
    raw: 'boolean',
    scenes: 'string',
    results: 'string',
  });
  const results =
    flags.results ?? (/\.[ct]sv$/i.test(positionals[1] ?? '') ? positionals.splice(1, 1)[0] : undefined);
  if (positionals.length !== 1) {
    throw new InputError('experiment', `needs one name: ${PAPER_EXPERIMENT_NAMES.join(', ')}`);
  }
  const name = oneOf('experiment', positionals[0], PAPER_EXPERIMENT_NAMES);
  const settings = {
    ...(flags.set && assumptions(flags.set)),
    ...(flags.seed && { seed: seedOf(flags.seed) }),
  };
  const experiment = paperExperiment(name, {
    sharedCamera: flags['same-camera'],
    settings,
    samples: flags.samples ? wholeNumber('--samples', flags.samples, 1, MAX_SAMPLES) : undefined,
    methods: flags.methods ? methodList(flags.methods) : undefined,
  });
  const overruled = Object.keys(settings).find((setting) => variedSettings(experiment).includes(setting));
  if (overruled) throw new InputError('--set', `the ${name} experiment varies ${overruled} itself`);
  if (flags.metric && experiment.kind !== 'boxes') throw new InputError('--metric', 'is for box plots only');
  if (flags.raw && experiment.kind === 'speed')
    throw new InputError('--raw', 'scenes are not timed one by one');
  const metric = oneOf('--metric', flags.metric ?? 'f1', METRIC_NAMES);
  if (flags.scenes && results)
    throw new InputError('--scenes', 'only writes the scenes; give the results in another call');
  if (flags.scenes) return writeScenes(flags.scenes, name, experiment);
  const joined = results ? await withResults(results, name, experiment) : experiment;
  process.stdout.write(writeCsv(tableOf(name, joined, metric, flags.raw ?? false)));
}
