import { methodApplies, type Method } from '../../../src/calibration/methods.ts';
import { spacedValues, VARIABLES, type Axis, type Variable } from '../../../src/experiments/axis.ts';
import {
  isPaperExperiment,
  PAPER_EXPERIMENT_NAMES,
  PAPER_EXPERIMENTS,
  paperExperiment,
  paperMethods,
  type Experiment,
} from '../../../src/experiments/paper.ts';
import type { Metric } from '../../../src/experiments/summary.ts';
import { scaledSpec } from '../../../src/synthetic/image-size.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type NumberSpec, type Settings } from '../../../src/synthetic/settings.ts';
import type { ImageSize } from '../../../src/types.ts';

export const NAMES = [...PAPER_EXPERIMENT_NAMES, 'own', 'best-weight', 'pairs'] as const;
export type Name = (typeof NAMES)[number];

export type Span = { variable: Variable; from: number; to: number; steps: number };
export const MAX_STEPS = 15;

/** What the reader chose. Whatever is left out is the experiment's own default. */
export type Choice = {
  name: Name;
  sharedCamera: boolean;
  /** The assumptions changed; for a sweep of one's own, how its scene differs from the default one. */
  settings: Partial<Settings>;
  methods?: Method[];
  samples?: number;
  metric?: Metric;
  /** Whether the vertical axis follows the boxes. */
  fitted?: boolean;
  /** For a sweep of one's own. A null y is no second axis. */
  x?: Span;
  y?: Span | null;
  randomRig?: boolean;
};

export const DEFAULT_CHOICE: Choice = { name: 'theta', sharedCamera: false, settings: {} };

export const isOwn = (name: Name): name is 'own' | 'best-weight' => name === 'own' || name === 'best-weight';

export function defaultSpan(variable: Variable, image: ImageSize = DEFAULT_SETTINGS): Span {
  const { slider, range, step } = scaledSpec<NumberSpec>(VARIABLES[variable], image);
  const [from, to] = slider ?? range;
  return { variable, from, to, steps: step === 'log' ? Math.round(Math.log10(to / from)) + 1 : 7 };
}

export function spansOf({ name, x, y }: Choice): { x: Span; y: Span | null } {
  if (name !== 'best-weight') return { x: x ?? { ...defaultSpan('y'), steps: 9 }, y: y ?? null };
  return { x: x ?? defaultSpan('priorError'), y: y === undefined ? defaultSpan('focalWeight') : y };
}

export const metricOf = ({ name, metric }: Choice): Metric =>
  metric ?? (name === 'best-weight' ? 'focalError' : 'f1');

export function methodsOf({ name, methods, sharedCamera }: Choice): Method[] {
  if (methods) return methods;
  if (isPaperExperiment(name)) return paperMethods(name, sharedCamera);
  return name === 'best-weight' ? ['iterative', 'guarded'] : ['iterative', 'bougnoux', 'guarded'];
}

const axisOf = ({ variable, from, to, steps }: Span): Axis => ({
  variable,
  values: spacedValues(variable, from, to, steps),
});

export function experimentOf(choice: Choice): Experiment {
  const { name, sharedCamera, settings, samples, randomRig = false } = choice;
  const methods = methodsOf(choice).filter((method) => methodApplies(method, sharedCamera));
  if (isPaperExperiment(name)) return paperExperiment(name, { sharedCamera, settings, samples, methods });
  const { x, y } = spansOf(choice);
  return {
    kind: 'boxes',
    base: { ...DEFAULT_SETTINGS, ...cameraSharing(sharedCamera), ...settings },
    randomRig,
    samples: samples ?? (y ? 40 : 100),
    methods,
    x: axisOf(x),
    ...(y && { y: axisOf(y) }),
  };
}

/** The settings that differ from `usual`. */
export function differences(settings: Settings, usual: Settings): Partial<Settings> {
  return Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => value !== usual[name as keyof Settings]),
  );
}

/** Explore's settings, on the paper's cloud of points. */
export function sceneOf(explore: Settings): Pick<Choice, 'sharedCamera' | 'settings'> {
  const settings = { ...explore, house: false };
  const { sharedCamera } = settings;
  return {
    sharedCamera,
    settings: differences(settings, { ...DEFAULT_SETTINGS, ...cameraSharing(sharedCamera) }),
  };
}

/** A paper's figure opens as published, keeping only the problem and the methods; one's own starts from Explore. */
export function choose(name: Name, previous: Choice, explore: Settings): Choice {
  if (isOwn(name)) return { name, ...sceneOf(explore) };
  const kindOf = (other: Name) => isPaperExperiment(other) && PAPER_EXPERIMENTS[other].kind;
  const methods = kindOf(name) === kindOf(previous.name) ? previous.methods : undefined;
  return { name, sharedCamera: previous.sharedCamera, settings: {}, methods };
}
