import { readFileSync } from 'node:fs';
import { deriveSeed } from '../../../src/math/random.ts';
import { median, quantile } from '../../../src/math/statistics.ts';
import type { Method } from '../../../src/calibration/methods.ts';
import { runSyntheticTrial, type Estimate, type Trial } from '../../../src/analysis/trial.ts';
import { essentialGap } from '../../../src/geometry/epipolar.ts';
import { judgeWorld } from '../../../src/inspect/describe-world.ts';
import { assumeWorld, findFamily } from '../../../src/inspect/family.ts';
import { calibrateViews } from '../../../src/multiview/calibrate-views.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import { mapPair } from '../../../src/types.ts';
import type { Result } from '../../state/lab.ts';
import { playbackOf } from '../../state/playback.ts';
import type { Dial } from '../../state/setup.ts';
import { analyse } from '../../../src/analysis/analyse.ts';
import type { Moment } from './readings.ts';
import type { Staging } from './task.ts';

/**
 * The checks of one lesson, each under a phrase from the sentence that it backs. `now` is the scene that
 * the sentence is about, and `opening` is the one that its step began with. Only tests import these.
 */
export type Claims = Record<string, (now: Probe, opening: Probe) => void>;

/** Enough for a median to within a fifth of the interquartile range. Shares of draws ask for more. */
const DRAWS = 30;

const results = new Map<string, Result>();
const joints = new Map<Result, Moment['joint']>();
const trials = new Map<string, ReturnType<typeof runSyntheticTrial>[]>();

export const estimateOf = ({ estimates }: Pick<Trial, 'estimates'>, method: Method): Estimate =>
  estimates.find((estimate) => estimate.method === method)!;

export const shareOf = <T>(items: readonly T[], test: (item: T) => unknown): number =>
  items.filter(test).length / items.length;

export const ratioError = (value: number, reference: number): number => Math.abs(value / reference - 1);

/** A step's scene, computed as the page computes it. */
export class Probe {
  readonly staging: Staging;

  constructor(staging: Staging) {
    this.staging = staging;
  }

  get settings(): Settings {
    return this.staging.settings;
  }

  get analysis(): Result {
    const { settings, methods, example } = this.staging;
    const key = JSON.stringify([settings, methods, example]);
    if (!results.has(key)) {
      const file = example && new URL(`../../../public/examples/${example}/pair.json`, import.meta.url);
      const dataset = file && JSON.parse(readFileSync(file, 'utf8'));
      results.set(key, { ...analyse({ settings, methods, dataset }), example, data: null });
    }
    return results.get(key)!;
  }

  get moment(): Moment {
    const { analysis } = this;
    if (analysis.thirdView && !joints.has(analysis))
      joints.set(analysis, calibrateViews(analysis.thirdView.problem));
    return { ...this.staging, analysis, joint: joints.get(analysis) ?? null };
  }

  get geometry() {
    return this.analysis.criticality!;
  }

  get iterate() {
    const { trace, index } = playbackOf(this.moment)!;
    return trace[index];
  }

  get family() {
    return findFamily(this.analysis)!;
  }

  get world() {
    return assumeWorld(this.family, this.staging.assume);
  }

  /** What the photos make of the assumed world. */
  get standing() {
    return judgeWorld(this.family, this.world);
  }

  with({ assume, along, page, ...changes }: Partial<Settings & Record<Dial, number>>): Probe {
    const { staging } = this;
    const dials = {
      assume: assume ?? staging.assume,
      along: along ?? staging.along,
      page: page ?? staging.page,
    };
    return new Probe({ ...staging, ...dials, settings: { ...this.settings, ...changes } });
  }

  of(method: Method): Estimate {
    return estimateOf(this.analysis, method);
  }

  focal(method: Method, camera = 0): number {
    return this.of(method).cameras![camera].f;
  }

  error(method: Method): number {
    return Math.max(...this.of(method).focalErrors!);
  }

  /** The essential gap at these focal lengths and the assumed principal points. */
  gapAt(...focals: [number, number]): number {
    const { F, priors } = this.analysis;
    return essentialGap(
      F!,
      mapPair(priors, (prior, camera) => ({ ...prior, f: focals[camera] })),
    );
  }

  /** The first draws of the spread plot. */
  draws(count = DRAWS) {
    const { settings, methods } = this.staging;
    const key = JSON.stringify([settings, methods]);
    const known = trials.get(key) ?? [];
    trials.set(key, known);
    while (known.length < count) {
      known.push(runSyntheticTrial({ ...settings, seed: deriveSeed(settings.seed, known.length) }, methods));
    }
    return known.slice(0, count);
  }

  estimates(method: Method, count?: number): Estimate[] {
    return this.draws(count).map((trial) => estimateOf(trial, method));
  }

  /** The median over draws of one camera's error, or of the worse camera's. A failure counts as 100%. */
  typicalError(method: Method, camera?: number): number {
    const errors = this.estimates(method).map(({ focalErrors }) => focalErrors!);
    return median(errors.map((pair) => (camera === undefined ? Math.max(...pair) : pair[camera])));
  }

  /** The quartiles of f₁ over the draws that have an answer. */
  quartiles(method: Method, count?: number): number[] {
    const answers = this.estimates(method, count).flatMap(({ cameras }) => cameras?.[0].f ?? []);
    return [0.25, 0.5, 0.75].map((share) => quantile(answers, share));
  }

  failureRate(method: Method, count?: number): number {
    return shareOf(this.estimates(method, count), ({ cameras }) => !cameras);
  }
}
