import { createCalibrator, type Calibrator, type CalibratorOptions } from '../calibration/calibrator.ts';
import { methodApplies, type Method } from '../calibration/methods.ts';
import type { Solution, TwoViewProblem } from '../calibration/types.ts';
import { ADVICE } from '../calibration/verdict/advice.ts';
import type { FundamentalEstimate } from '../fundamental/types.ts';
import { recoverPose } from '../geometry/pose.ts';
import { MIN_MATCHES } from '../limits.ts';
import {
  asTold,
  knownCameraOf,
  priorsOf,
  priorWidthsOf,
  weightsOf,
  withNoiseThreshold,
} from '../synthetic/priors.ts';
import { createScene, type Scene } from '../synthetic/scene.ts';
import type { Settings } from '../synthetic/settings.ts';
import { mapPair, pick, type Camera, type Dataset, type Matrix3, type Pair, type Pose } from '../types.ts';
import { verdictOf, type Verdict } from '../verdict.ts';
import { focalError, poseError } from './metrics.ts';

/** Null where the truth is not known. */
export type Errors = { focalErrors: Pair<number> | null; poseError: number | null };

/** The verdict is there if it was asked for. */
export type Estimate = Solution & Errors & { method: Method; verdict?: Verdict };

/** Every method on the same measurements. */
export type Trial = {
  priors: Pair<Camera>;
  /** Null when F was given, or there are too few matches to try. */
  fundamental: FundamentalEstimate | null;
  F: Matrix3 | null;
  /** Those of F, as indices into the matches. */
  inliers: number[];
  /** One for each method that applies to the data, in the order asked. */
  estimates: Estimate[];
  /** One more method, on the same F. */
  estimateWith: (method: Method) => Estimate;
  /** The pose that F gives with these cameras; null without inliers to choose it. */
  poseWith: (cameras: Pair<Camera>) => Pose | null;
};

export type TrialOptions = Pick<TwoViewProblem, 'trace' | 'errors'> & { verdicts?: boolean };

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

export const sampleCounts = ({ ransacIterations }: Settings): CalibratorOptions['samples'] =>
  ransacIterations > 0 ? { minIterations: ransacIterations, maxIterations: ransacIterations } : undefined;

export function solverOptions(settings: Settings, priors: Pair<Camera>) {
  const { sharedCamera, seed, maxIterations, tolerance, hartleyFocalWeight, realFocalCheck } = settings;
  return {
    sharedCamera,
    seed,
    maxIterations,
    tolerance,
    hartleyFocalWeight,
    realFocalCheck,
    priors,
    knownCamera: knownCameraOf(settings),
    weights: weightsOf(settings, priors),
    priorWidths: priorWidthsOf(settings),
  };
}

export const withKnownNoise = (settings: Settings): Settings => asTold(withNoiseThreshold(settings));

/** Stands in for the calibrator, which refuses so few matches, while a person is still adding them. */
function withoutData(count: number): Calibrator {
  const message = `F needs at least ${MIN_MATCHES} matches, and there ${count === 1 ? 'is' : 'are'} ${count}.`;
  return {
    geometry: () => ({ F: null, estimate: null }),
    solve: () => ({ status: 'no-fundamental', message, cameras: null, iterations: 0 }),
    judge: () => verdictOf([{ kind: 'too-few-inliers', message, advice: ADVICE.repeated }]),
  };
}

export function runTrial(
  dataset: Dataset,
  settings: Settings,
  methods: readonly Method[],
  { verdicts, ...options }: TrialOptions = {},
): Trial {
  const priors = priorsOf(settings, dataset.images);
  const count = dataset.matches?.length ?? 0;
  const matches = count >= MIN_MATCHES ? dataset.matches : undefined;
  const { geometry, solve, judge } =
    matches || dataset.F
      ? createCalibrator(
          { ...solverOptions(settings, priors), ...options, matches, F: dataset.F },
          { ransacThreshold: settings.threshold, samples: sampleCounts(settings), doubts: dataset.doubts },
        )
      : withoutData(count);
  const { F, inliers = [], estimate: fundamental } = geometry();
  const agreeing = pick(matches ?? [], inliers);
  const poseWith = (cameras: Pair<Camera>) =>
    F && agreeing.length > 0 ? recoverPose(F, cameras, agreeing) : null;

  function estimateWith(method: Method): Estimate {
    const solution = solve(method);
    const errors = measureErrors(dataset, solution.cameras, () => solution.pose ?? poseWith(priors));
    return { method, ...solution, ...errors, ...(verdicts && { verdict: judge(method) }) };
  }

  const hasMatches = matches !== undefined || !dataset.F;
  const estimates = methods
    .filter((method) => methodApplies(method, settings.sharedCamera, hasMatches))
    .map(estimateWith);
  return { priors, fundamental, F, inliers, estimates, estimateWith, poseWith };
}

/** The scene of these settings and every method's answer to it. Explore and the experiments both run this. */
export function runSyntheticTrial(
  settings: Settings,
  methods: readonly Method[],
  options: TrialOptions = {},
): Trial & { scene: Scene } {
  const scene = createScene(settings);
  return { scene, ...runTrial(scene, withKnownNoise(settings), methods, { ...options, errors: 'ideal' }) };
}
