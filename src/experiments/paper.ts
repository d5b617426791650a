import type { Method } from '../calibration/methods.ts';
import { imageScale, resized } from '../synthetic/image-size.ts';
import { cameraSharing } from '../synthetic/priors.ts';
import { DEFAULT_SETTINGS, type NumberSpec, type Settings } from '../synthetic/settings.ts';
import { settingsSetBy, VARIABLES, type Axis } from './axis.ts';
import { scalesHartleyWeight, type Sampling, type Sweep } from './sweep.ts';

type Design = {
  title: string;
  /** Where it differs from the defaults. */
  settings: Partial<Settings>;
  randomRig: boolean;
  samples: number;
} & ({ kind: 'boxes' | 'convergence'; x: Axis } | { kind: 'real-focal' | 'speed' });

const boxes = (title: string, x: Axis, randomRig: boolean, settings: Partial<Settings> = {}) =>
  ({ kind: 'boxes', title, x, randomRig, settings, samples: 100 }) as const;

const convergence = (y: number) =>
  ({
    kind: 'convergence',
    title: `Convergence at C(0°, ${y})`,
    x: { variable: 'tolerance', values: [1e-2, 1e-4, 1e-6, 1e-8] },
    randomRig: false,
    settings: { y, priorF1: 660, priorF2: 440 },
    samples: 1000,
  }) as const;

/** The paper ran the last two on photographs; here they get synthetic scenes with outliers. */
export const PAPER_EXPERIMENTS = {
  theta: boxes('Tilting into the degeneracy', { variable: 'theta', values: [15, 10, 5, 3, 2, 1, 0] }, false, {
    y: 0,
  }),
  y: boxes('Lowering into the degeneracy', { variable: 'y', values: [300, 200, 100, 50, 25, 0] }, false),
  'principal-point': boxes(
    'Error in the principal point',
    { variable: 'principalPointError', values: [0, 2, 5, 10, 20, 50] },
    true,
  ),
  noise: boxes('Pixel noise', { variable: 'noise', values: [0.01, 0.1, 0.5, 1, 2, 5] }, true),
  prior: boxes(
    'The prior for f₁',
    { variable: 'priorF1', values: [300, 480, 540, 600, 660, 720, 780, 900, 1200] },
    true,
  ),
  weight: boxes(
    'The weight of a poor prior',
    { variable: 'focalWeight', values: [1e-5, 1e-4, 5e-4, 1e-3, 1e-2, 0.1, 1] },
    true,
    { priorF1: 1000 },
  ),
  convergence: convergence(300),
  'convergence-degenerate': convergence(0),
  'real-focal': {
    kind: 'real-focal',
    title: 'The real-focal check',
    randomRig: true,
    settings: { pointCount: 200, outlierPercent: 50 },
    samples: 100,
  },
  speed: {
    kind: 'speed',
    title: 'Speed of the methods',
    randomRig: true,
    settings: { outlierPercent: 20 },
    samples: 200,
  },
} as const satisfies Record<string, Design>;

export type PaperExperiment = keyof typeof PAPER_EXPERIMENTS;

export const PAPER_EXPERIMENT_NAMES = Object.keys(PAPER_EXPERIMENTS) as PaperExperiment[];

export const isPaperExperiment = (name: string): name is PaperExperiment =>
  Object.hasOwn(PAPER_EXPERIMENTS, name);

export type Experiment =
  | (Sweep & { kind: 'boxes' | 'convergence' })
  | (Sampling & { kind: 'real-focal' })
  | (Sampling & { kind: 'speed' });

/** What a reader may change; whatever is left out is as in the paper. */
export type Changes = {
  sharedCamera?: boolean;
  settings?: Partial<Settings>;
  samples?: number;
  methods?: readonly Method[];
};

function paperSettings(name: PaperExperiment, sharedCamera: boolean): Settings {
  const { kind, settings } = PAPER_EXPERIMENTS[name];
  const shared = { f2: DEFAULT_SETTINGS.f1, ...(kind === 'convergence' && { priorF1: 700 }) };
  return {
    ...DEFAULT_SETTINGS,
    thresholdFollowsNoise: false,
    ...cameraSharing(sharedCamera),
    ...settings,
    ...(sharedCamera && shared),
  };
}

export function paperMethods(name: PaperExperiment, sharedCamera: boolean): Method[] {
  if (PAPER_EXPERIMENTS[name].kind === 'convergence') return ['iterative'];
  return ['iterative', sharedCamera ? 'sturm' : 'bougnoux', 'hartley', 'fetzer'];
}

export function paperExperiment(name: PaperExperiment, changes: Changes = {}): Experiment {
  const design: Design = PAPER_EXPERIMENTS[name];
  const sharedCamera = changes.sharedCamera ?? false;
  const published = paperSettings(name, sharedCamera);
  // In another image, the paper's focal lengths and offsets keep their share of it.
  const image = { ...published, ...changes.settings };
  const sampling: Sampling = {
    base: { ...resized(published, image), ...changes.settings },
    randomRig: design.randomRig,
    samples: changes.samples ?? design.samples,
    methods: changes.methods ?? paperMethods(name, sharedCamera),
  };
  if (!('x' in design)) return { ...sampling, kind: design.kind };
  const { variable, values } = design.x;
  const { inImage }: NumberSpec = VARIABLES[variable];
  const scaled = values.map((value) => Number((imageScale(image) * value).toPrecision(6)));
  return { ...sampling, kind: design.kind, x: { variable, values: inImage ? scaled : values } };
}

/** The settings that the experiment sets for each scene, whatever its base holds. */
export function variedSettings(experiment: Experiment): string[] {
  const swept =
    'x' in experiment
      ? [experiment.x, experiment.y].flatMap((axis) => (axis ? settingsSetBy(axis.variable) : []))
      : ['realFocalCheck'];
  const implied = [
    'x' in experiment && scalesHartleyWeight(experiment) ? 'hartleyFocalWeight' : [],
    experiment.kind === 'real-focal' ? 'ransacIterations' : [],
  ];
  return [...swept, ...implied, experiment.randomRig ? ['theta', 'y'] : []].flat();
}
