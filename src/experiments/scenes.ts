import { SETTING_SPECS } from '../synthetic/describe.ts';
import { asTold, knownCameraOf, priorsOf, weightsOf } from '../synthetic/priors.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS, WEIGHT_SETTINGS, type Settings } from '../synthetic/settings.ts';
import { VARIABLES } from './axis.ts';
import type { Experiment } from './paper.ts';
import {
  cellCount,
  cellValues,
  checkSampling,
  drawScene,
  sampleSettings,
  sweepJob,
  type Sweep,
} from './sweep.ts';

/** These change how our methods solve a scene and not the scene, so somebody else's answers to it still hold. */
const OF_SOLVERS: readonly (keyof Settings)[] = [
  ...WEIGHT_SETTINGS,
  'weightsFollowTrust',
  'hartleyFocalWeight',
  'logFocalSigma',
  'logFocalSigma2',
  'principalPointSigma',
  'tolerance',
  'maxIterations',
  'threshold',
  'thresholdFollowsNoise',
  'ransacIterations',
  'realFocalCheck',
];

/**
 * Six hexadecimal digits that stand for an experiment's scenes, whatever their number and the methods. Defaults are
 * left out, so that a new setting does not change them. The hash is FNV-1a.
 */
export function fingerprint({
  base,
  randomRig,
  x,
  y,
}: Pick<Sweep, 'base' | 'randomRig'> & Partial<Sweep>): string {
  const changed = (Object.keys(base) as (keyof Settings)[])
    .filter((name) => base[name] !== DEFAULT_SETTINGS[name] && !OF_SOLVERS.includes(name))
    .map((name) => `${SETTING_SPECS[name].key}=${base[name]}`);
  const axes = [x, y].map((axis) => axis && `${VARIABLES[axis.variable].key}:${axis.values.join()}`);
  let hash = 0x811c9dc5;
  for (const letter of [...changed.sort(), randomRig, ...axes].join(';'))
    hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return (hash >>> 8).toString(16).padStart(6, '0');
}

const counter = (index: number, digits: number): string => String(index + 1).padStart(digits, '0');

/** Names each scene, as in `noise-3f9a1c-02-0017`: sample 17 of the second box. */
export function sceneIds(name: string, experiment: Parameters<typeof fingerprint>[0]) {
  const prefix = `${name}-${fingerprint(experiment)}`;
  return (cell: number, sample: number): string => `${prefix}-${counter(cell, 2)}-${counter(sample, 4)}`;
}

/** The parts of an id, with the cell and the sample from zero; null if it is none. */
export function readSceneId(id: string) {
  const [, name, print, cell, sample] = /^([a-z-]+)-([\da-f]{6})-(\d{1,4})-(\d{1,6})$/.exec(id) ?? [];
  return name ? { name, fingerprint: print, cell: Number(cell) - 1, sample: Number(sample) - 1 } : null;
}

function pairFile(id: string, settings: Settings, swept: object): string {
  const [{ images, matches, truth }, told] = [createScene(settings), asTold(settings)];
  const priors = priorsOf(told, images);
  return JSON.stringify({
    id,
    name: id,
    swept,
    sharedCamera: settings.sharedCamera,
    knownCamera: knownCameraOf(settings),
    images,
    priors,
    weights: weightsOf(told, priors),
    truth: { cameras: truth.cameras, ...truth.pose },
    matches,
  });
}

/** One pair file for each sample of each box or cell. Throws at once for an experiment that could not be run. */
export function sceneFiles(name: string, experiment: Experiment) {
  // The other kinds vary a solver, on the same scenes.
  const sweep = experiment.kind === 'boxes' ? experiment : null;
  if (sweep) sweepJob(sweep);
  else checkSampling(experiment, 1);
  const [cells, idOf] = [sweep ? cellCount(sweep) : 1, sceneIds(name, experiment)];
  function fileAt(index: number): { name: string; text: string } {
    const [cell, sample] = [index % cells, Math.floor(index / cells)];
    const settings = sweep
      ? sampleSettings(sweep, cell, sample)
      : drawScene(experiment.base, experiment.randomRig, sample);
    const swept = sweep ? cellValues(sweep, cell).map(({ variable, value }) => [variable, value]) : [];
    return {
      name: `${idOf(cell, sample)}.json`,
      text: pairFile(idOf(cell, sample), settings, Object.fromEntries(swept)),
    };
  }
  return { count: cells * experiment.samples, fileAt };
}
