import { createRandom, deriveSeed, uniform } from '../math/random.ts';
import { METHODS, methodApplies, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import { NUMBER_SETTINGS, settingFault, type NumberSetting, type Settings } from '../synthetic/settings.ts';
import type { Pair } from '../types.ts';
import { settingsSetBy, VARIABLES, withVariable, type Axis } from './axis.ts';
import type { Contender } from './contender.ts';
import type { Job } from './job.ts';
import type { Outcomes } from './sample.ts';

/** For one box or cell. */
export const MAX_SAMPLES = 5000;
/** For one experiment: samples × boxes or cells. */
export const MAX_SCENES = 50_000;

/** The scenes of an experiment, and the methods that all see each of them. */
export type Sampling = {
  /** Its seed is the experiment's; each sample derives its own from it. */
  base: Settings;
  /** Whether each sample draws θ from ±15° and y from ±200. */
  randomRig: boolean;
  samples: number;
  methods: readonly Method[];
};

/** A cell for each value of x, or for each pair of values of x and y, with x running fastest. */
export type Sweep = Sampling & { x: Axis; y?: Axis; own?: readonly OwnMethod[] };

export const MAX_OWN_METHODS = 4;

/** Somebody's own answers, by the index of the scene in the sweep's job. A scene that is missing is a failure. */
export type OwnMethod = { name: string; focals: Map<number, Pair<number | null>> };

/** In the order of a sample's outcomes. The prior alone comes after them all. */
export const contendersOf = ({ methods, own = [] }: Sweep): Contender[] => [
  ...methods,
  ...own.map(({ name }, place) => `own:${place}:${name}` as const),
];

/** Indexed as the sweep's job is; a hole is a scene that has not been run yet. */
export type SweepResults = readonly (Outcomes | undefined)[];

export type Sample = { index: number; outcomes: Outcomes };

/** Hartley's cost is on f², so the paper's weight sweep gives it this much of the swept value. */
const HARTLEY_WEIGHT_SHARE = 1e-4;

/** Outside the streams that a scene numbers from zero for its points. */
const RIG_STREAM = -2;

export const cellCount = ({ x, y }: Sweep): number => x.values.length * (y?.values.length ?? 1);

/** Each axis with its value in this cell. */
export function cellValues({ x, y }: Sweep, cell: number) {
  const columns = x.values.length;
  const first = { variable: x.variable, value: x.values[cell % columns] };
  return y ? [first, { variable: y.variable, value: y.values[Math.floor(cell / columns)] }] : [first];
}

export function scalesHartleyWeight({ x, y, methods }: Sweep): boolean {
  const swept = [x.variable, y?.variable];
  return (
    methods.includes('hartley') && swept.includes('focalWeight') && !swept.includes('hartleyFocalWeight')
  );
}

export function cellSettings(sweep: Sweep, cell: number): Settings {
  // The prior's error is relative to the true focal lengths, which the other axis may set.
  const swept = cellValues(sweep, cell)
    .toSorted((a, b) => Number(a.variable === 'priorError') - Number(b.variable === 'priorError'))
    .reduce((settings, { variable, value }) => withVariable(settings, variable, value), sweep.base);
  if (!scalesHartleyWeight(sweep)) return swept;
  return { ...swept, hartleyFocalWeight: Number((HARTLEY_WEIGHT_SHARE * swept.focalWeight).toPrecision(12)) };
}

export function drawScene(settings: Settings, randomRig: boolean, sample: number): Settings {
  const seed = deriveSeed(settings.seed, sample);
  if (!randomRig) return { ...settings, seed };
  const random = createRandom(deriveSeed(seed, RIG_STREAM));
  // Rounded, so that the controls and a link hold the rig exactly.
  const within = (limit: number): number => Number(uniform(random, -limit, limit).toFixed(1)) + 0;
  return { ...settings, seed, theta: within(15), y: within(200) };
}

/** Sample k has the same points and noise in every cell, so cells differ by what is swept and nothing else. */
export function sampleSettings(sweep: Sweep, cell: number, sample: number): Settings {
  const scene = drawScene(cellSettings(sweep, cell), sweep.randomRig, sample);
  const sweptRig = cellValues(sweep, cell).filter(({ variable }) => variable === 'theta' || variable === 'y');
  return sweptRig.reduce((settings, { variable, value }) => withVariable(settings, variable, value), scene);
}

function checkSettings(settings: Settings): void {
  for (const name of Object.keys(NUMBER_SETTINGS) as NumberSetting[]) {
    const fault = settingFault(name, settings[name]);
    if (fault) throw new InputError(NUMBER_SETTINGS[name].label, `${fault}, not ${settings[name]}`);
  }
}

export function checkSampling(
  { base, samples, methods, own }: Sampling & Pick<Sweep, 'own'>,
  cells: number,
): void {
  if (!Number.isInteger(samples) || samples < 1 || samples > MAX_SAMPLES) {
    throw new InputError('samples', `must be a whole number from 1 to ${MAX_SAMPLES}, not ${samples}`);
  }
  if (samples * cells > MAX_SCENES) {
    const asked = `${samples} in each of ${cells} cells make ${samples * cells} scenes`;
    throw new InputError('samples', `${asked}, and the limit is ${MAX_SCENES}`);
  }
  if (methods.length === 0 && !own?.length) throw new InputError('methods', 'choose at least one');
  const misfit = methods.find((method) => !methodApplies(method, base.sharedCamera));
  if (misfit) throw new InputError('methods', `${METHODS[misfit].label} needs a shared camera`);
  checkSettings(base);
}

/** Visits every cell before it takes a second sample of any, so that a plot fills in evenly. */
export function sweepJob(sweep: Sweep): Job<'sample'> {
  const cells = cellCount(sweep);
  checkSampling(sweep, cells);
  const [across, up] = [sweep.x, sweep.y].map((axis) => (axis ? settingsSetBy(axis.variable) : []));
  const twice = across.find((setting) => up.includes(setting));
  if (twice) throw new InputError('axes', `both set ${VARIABLES[twice].label}; choose two different things`);
  for (let cell = 0; cell < cells; cell++) checkSettings(cellSettings(sweep, cell));
  return {
    kind: 'sample',
    count: cells * sweep.samples,
    inputAt(index) {
      const settings = sampleSettings(sweep, index % cells, Math.floor(index / cells));
      const own = sweep.own?.map(({ focals }) => focals.get(index) ?? null) ?? [];
      return { settings, methods: sweep.methods, given: [...own, 'prior'] };
    },
  };
}

/** The samples of one cell that have been run so far. */
export function samplesOf(sweep: Sweep, results: SweepResults, cell: number): Sample[] {
  const cells = cellCount(sweep);
  const samples: Sample[] = [];
  for (let index = 0; index * cells + cell < results.length; index++) {
    const outcomes = results[index * cells + cell];
    if (outcomes) samples.push({ index, outcomes });
  }
  return samples;
}
