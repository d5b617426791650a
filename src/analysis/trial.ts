import { calibrate } from '../calibration/calibrate.ts';
import { methodApplies, type Method } from '../calibration/methods.ts';
import type { Calibration, CalibrationProblem } from '../calibration/types.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';
import type { FundamentalEstimate, FundamentalOptions } from '../fundamental/types.ts';
import { recoverPose } from '../geometry/pose.ts';
import { priorsOf, weightsOf } from '../synthetic/priors.ts';
import { createScene, type Scene } from '../synthetic/scene.ts';
import type { Settings } from '../synthetic/settings.ts';
import {
  mapPair,
  type Camera,
  type Dataset,
  type Match,
  type Matrix3,
  type Pair,
  type Pose,
} from '../types.ts';
import { focalError, poseError } from './metrics.ts';

/** Seven matches give up to three fundamental matrices; it takes an eighth to choose. */
export const MIN_MATCHES = 8;

/** Null where the truth is not known. */
export type Errors = { focalErrors: Pair<number> | null; poseError: number | null };

export type Estimate = Calibration & Errors & { method: Method };

/** Every method on the same measurements. */
export type Trial = {
  priors: Pair<Camera>;
  /** Null when F was given, or there are too few matches to try. */
  fundamental: FundamentalEstimate | null;
  F: Matrix3 | null;
  /** One for each method that applies to the data, in the order asked. */
  estimates: Estimate[];
};

export type TrialOptions = Pick<CalibrationProblem, 'trace' | 'priorWidths'>;

/** The paper’s errors. The pose is only worked out if there is a true one to compare it with. */
export function measureErrors(
  { truth }: Dataset,
  cameras: Pair<Camera> | null,
  findPose: () => Pose | null,
): Errors {
  if (!truth) return { focalErrors: null, poseError: null };
  const focalErrors = mapPair(truth.cameras, ({ f }, index) => focalError(cameras?.[index].f, f));
  if (!truth.pose) return { focalErrors, poseError: null };
  const pose = findPose();
  return { focalErrors, poseError: pose ? poseError(pose, truth.pose) : 180 };
}

export function pick(matches: readonly Match[], indices: readonly number[]): Match[] {
  return indices.map((index) => matches[index]);
}

export function ransacOptions(settings: Settings, priors: Pair<Camera>): FundamentalOptions {
  const { threshold, seed, realFocalCheck, ransacIterations } = settings;
  return {
    threshold,
    seed,
    priors,
    ...(realFocalCheck && { realFocalCheck: priors }),
    ...(ransacIterations > 0 && { minIterations: ransacIterations, maxIterations: ransacIterations }),
  };
}

export function solverOptions(settings: Settings) {
  const { sharedCamera, seed, maxIterations, tolerance, hartleyFocalWeight } = settings;
  return { sharedCamera, seed, maxIterations, tolerance, hartleyFocalWeight, weights: weightsOf(settings) };
}

/** For a synthetic scene, whose noise is known. */
export const withNoiseThreshold = (settings: Settings): Settings =>
  settings.thresholdFollowsNoise
    ? { ...settings, threshold: Math.max(settings.threshold, 3 * settings.noise) }
    : settings;

export function runTrial(
  dataset: Dataset,
  settings: Settings,
  methods: readonly Method[],
  options: TrialOptions = {},
): Trial {
  const { sharedCamera, threshold } = settings;
  const priors = priorsOf(settings, dataset.images);
  const matches = dataset.matches && dataset.matches.length >= MIN_MATCHES ? dataset.matches : undefined;
  const fundamental =
    matches && !dataset.F ? estimateFundamental(matches, ransacOptions(settings, priors)) : null;
  const F = dataset.F ?? fundamental?.F ?? null;
  const shared = { ...solverOptions(settings), priors, matches };

  function solve(method: Method): Calibration {
    if (!F) {
      const message = fundamental?.message ?? `There are fewer than ${MIN_MATCHES} matches.`;
      return { status: 'no-fundamental', message, cameras: null, iterations: 0 };
    }
    // A rotation leaves F undetermined, but `refined` goes back to the matches.
    if (fundamental?.status === 'pure-rotation' && method !== 'refined') {
      return { status: 'degenerate', message: fundamental.message, cameras: null, iterations: 0 };
    }
    // `refined` takes its scale of noise from the matches, so the threshold is not imposed on it.
    const imposed = method === 'refined' ? undefined : threshold;
    return calibrate({ ...shared, ...options, method, F, threshold: imposed });
  }

  const poseAtPriors = (): Pose | null =>
    F && matches ? recoverPose(F, priors, fundamental ? pick(matches, fundamental.inliers) : matches) : null;

  const estimates = methods
    .filter((method) =>
      methodApplies(method, sharedCamera, dataset.matches !== undefined && (!!matches || !F)),
    )
    .map((method): Estimate => {
      const calibration = solve(method);
      const errors = measureErrors(dataset, calibration.cameras, () => calibration.pose ?? poseAtPriors());
      return { method, ...calibration, ...errors };
    });
  return { priors, fundamental, F, estimates };
}

/** The scene of these settings and every method's answer to it. Explore and the experiments both run this. */
export function runSyntheticTrial(
  settings: Settings,
  methods: readonly Method[],
  options: Omit<TrialOptions, 'priorWidths'> = {},
): Trial & { scene: Scene } {
  const scene = createScene(settings);
  // A distance of N(0, σₚ²) in a uniform direction has a variance of σₚ²/2 in each coordinate.
  const priorWidths = { principalPoint: Math.max(settings.principalPointError / Math.SQRT2, 0.01) };
  return { scene, ...runTrial(scene, withNoiseThreshold(settings), methods, { ...options, priorWidths }) };
}
