import { METHOD_NAMES, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import { readAssumption } from '../experiments/assumptions.ts';
import { runJob } from '../experiments/job.ts';
import {
  PAPER_EXPERIMENT_NAMES,
  paperExperiment,
  variedSettings,
  type Experiment,
} from '../experiments/paper.ts';
import { realFocalJob } from '../experiments/real-focal.ts';
import { speedJob } from '../experiments/speed.ts';
import { METRIC_NAMES, type Metric } from '../experiments/summary.ts';
import { MAX_SAMPLES, sweepJob } from '../experiments/sweep.ts';
import * as tables from '../experiments/tables.ts';
import { writeCsv, type Table } from '../formats/export/csv.ts';
import { type Settings } from '../synthetic/settings.ts';
import { oneOf, parseArguments, seedOf, wholeNumber } from './arguments.ts';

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
  if (raw) return tables.sampleTable(experiment, results);
  return experiment.kind === 'boxes'
    ? tables.quartileTable(name, experiment, results, metric)
    : tables.convergenceTable(name, experiment, results);
}

/** `experiment NAME [--samples N] [--seed S] [--methods A,B] [--same-camera] [--metric M] [--set KEY=VALUE,…] [--raw]` */
export async function runExperimentCommand(args: string[]): Promise<void> {
  const { flags, positionals } = parseArguments(args, {
    samples: 'string',
    seed: 'string',
    methods: 'string',
    'same-camera': 'boolean',
    metric: 'string',
    set: 'string',
    raw: 'boolean',
  });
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
  process.stdout.write(writeCsv(tableOf(name, experiment, metric, flags.raw ?? false)));
}
