import { METHODS, type Method } from '../calibration/methods.ts';
import { withNoiseThreshold } from '../synthetic/priors.ts';
import type { Solution, CalibrationStatus } from '../calibration/types.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';
import { recoverPose } from '../geometry/pose.ts';
import { asTold, priorsOf } from '../synthetic/priors.ts';
import { createScene } from '../synthetic/scene.ts';
import type { Settings } from '../synthetic/settings.ts';
import { mapPair, pick, type Pair } from '../types.ts';
import { poseError } from '../analysis/metrics.ts';
import {
  measureErrors,
  runSyntheticTrial,
  sampleCounts,
  solverOptions,
  type Errors,
} from '../analysis/trial.ts';
import { withFocals } from '../calibration/baselines/closed-form.ts';
import { createCalibrator } from '../calibration/calibrator.ts';
import { MIN_MATCHES } from '../limits.ts';

/** What an experiment keeps of one method's answer to one scene. */
export type Outcome = {
  status: CalibrationStatus | 'no-answer';
  /** Null when there is no answer for that camera. */
  f1: number | null;
  f2: number | null;
  /** Of the worse camera, as in Explore's table. */
  focalError: number;
  poseError: number;
  iterations: number;
};

/** One for each method in the order asked, and then for each that was given. */
export type Outcomes = Outcome[];

/** `given` are answers to score as they stand: somebody's focal lengths, their lack, or the priors. */
type SampleInput = {
  settings: Settings;
  methods: readonly Method[];
  given?: readonly (Pair<number | null> | null | 'prior')[];
};

/** A closed formula answers for each camera on its own: one f may be real while the other is imaginary. */
export function focalLengthsOf(calibration: Solution, sharedCamera: boolean): Pair<number | null> {
  const { cameras, focalSquared, status } = calibration;
  if (cameras) return mapPair(cameras, ({ f }) => f);
  if (sharedCamera || status !== 'imaginary' || !focalSquared) return [null, null];
  return mapPair(focalSquared, (square) => (square !== null && square > 0 ? Math.sqrt(square) : null));
}

export function runSample({ settings, methods, given = [] }: SampleInput): Outcomes {
  const { scene, priors, estimates, poseWith } = runSyntheticTrial(settings, methods);
  const scored = (errors: Errors) => ({
    focalError: errors.focalErrors ? Math.max(...errors.focalErrors) : 1,
    poseError: errors.poseError ?? 180,
  });
  const ours = estimates.map((estimate): Outcome => {
    const [f1, f2] = focalLengthsOf(estimate, settings.sharedCamera);
    return { status: estimate.status, f1, f2, ...scored(estimate), iterations: estimate.iterations };
  });
  const others = given.map((answer): Outcome => {
    const [f1, stated] = answer === 'prior' ? priors.map(({ f }) => f) : (answer ?? [null, null]);
    const f2 = stated ?? (settings.sharedCamera ? f1 : settings.knownCamera && f1 ? priors[1].f : null);
    const cameras = f1 && f2 ? withFocals(priors, [f1, f2]) : null;
    const errors = measureErrors(scene, cameras, () => poseWith(cameras ?? priors));
    return { status: cameras ? 'ok' : 'no-answer', f1, f2, ...scored(errors), iterations: 0 };
  });
  return [...ours, ...others];
}

function timed<T>(work: () => T): { value: T; milliseconds: number } {
  const start = performance.now();
  const value = work();
  return { value, milliseconds: performance.now() - start };
}

export type RansacOutcome = { poseError: number; milliseconds: number; models: number; rejected: number };

/**
 * RANSAC on one scene, without the real-focal check and with it.
 * As in the paper, the pose comes from the true intrinsics, so that it judges F alone.
 */
export function runRansacSample({ settings }: { settings: Settings }): Pair<RansacOutcome> {
  const { matches, images, truth } = createScene(settings);

  function run(check: boolean): RansacOutcome {
    if (matches.length < MIN_MATCHES) return { poseError: 180, milliseconds: 0, models: 0, rejected: 0 };
    const priors = priorsOf(asTold(settings), images);
    const { threshold, seed } = withNoiseThreshold(settings);
    const options = {
      ...sampleCounts(settings),
      threshold,
      seed,
      priors,
      realFocalCheck: check ? priors : undefined,
    };
    const { value, milliseconds } = timed(() => estimateFundamental(matches, options));
    const pose = value.F && recoverPose(value.F, truth.cameras, pick(matches, value.inliers));
    const counts = { models: value.models, rejected: value.rejectedModels };
    return { poseError: pose ? poseError(pose, truth.pose) : 180, milliseconds, ...counts };
  }

  // Whichever runs second finds the caches warm, so they take turns.
  if (settings.seed % 2 === 0) return [run(false), run(true)];
  const checked = run(true);
  return [run(false), checked];
}

/** Sums over the scenes that gave an F. */
export type Timing = { calls: number; milliseconds: number; iterations: number };

/** The time of each method on a few scenes, F left out. They share one reading because browsers' clocks are coarse. */
export function timeMethods(input: { scenes: readonly Settings[]; methods: readonly Method[] }): Timing[] {
  const problems = input.scenes.flatMap((settings) => {
    const { scene, priors, F } = runSyntheticTrial(settings, []);
    const { threshold } = withNoiseThreshold(settings);
    return F
      ? [
          {
            ...solverOptions(asTold(settings), priors),
            F,
            threshold,
            matches: scene.matches,
            errors: 'ideal' as const,
          },
        ]
      : [];
  });
  return input.methods.map((method) => {
    const solveAll = () =>
      problems.map(({ matches, threshold, ...problem }) =>
        createCalibrator(
          { ...problem, matches: METHODS[method].needsMatches ? matches : undefined },
          { ransacThreshold: threshold },
        ).solve(method),
      );
    const { value, milliseconds } = timed(solveAll);
    const iterations = value.reduce((sum, calibration) => sum + calibration.iterations, 0);
    return { calls: problems.length, milliseconds, iterations };
  });
}
