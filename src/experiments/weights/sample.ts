import { focalError } from '../../analysis/metrics.ts';
import { runSyntheticTrial, solverOptions } from '../../analysis/trial.ts';
import { guarded } from '../../calibration/kruppa/guarded.ts';
import { iterative } from '../../calibration/kruppa/iterative.ts';
import type { TracedMethod } from '../../calibration/methods.ts';
import type { Settings } from '../../synthetic/settings.ts';
import type { Pair } from '../../types.ts';
import { focalLengthsOf } from '../sample.ts';

/** The paper's focal error of the worse unknown camera; null without an answer. */
export type WeightErrors = {
  hasF: boolean;
  prior: number | null;
  /** If the photos gave the exact ratio of the focal lengths and nothing else, so that two priors are averaged. */
  pooled: number;
  bougnoux: number | null;
  byWeight: (number | null)[];
};

const SOLVERS = { iterative, guarded };

/** One scene at several focal weights. Its F is estimated once, which is most of the work. */
export function runWeightSample(input: {
  settings: Settings;
  method: TracedMethod;
  weights: readonly number[];
}): WeightErrors {
  const { settings, method, weights } = input;
  const { scene, priors, F, estimates, fundamental } = runSyntheticTrial(settings, ['bougnoux']);
  function errorOf(focals: Pair<number | null>): number | null {
    const sought = settings.knownCamera ? [focals[0]] : focals;
    if (sought.includes(null)) return null;
    return Math.max(...sought.map((f, k) => focalError(f, scene.truth.cameras[k].f)));
  }
  const byWeight = weights.map((focalWeight) => {
    if (!F || fundamental?.status === 'pure-rotation') return null;
    const solution = SOLVERS[method]({ ...solverOptions({ ...settings, focalWeight }, priors), F });
    return errorOf(focalLengthsOf(solution, settings.sharedCamera));
  });
  return {
    hasF: F !== null,
    prior: errorOf([priors[0].f, priors[1].f]),
    pooled: focalError(Math.sqrt(priors[0].f * priors[1].f), Math.sqrt(settings.f1 * settings.f2)),
    bougnoux: errorOf(focalLengthsOf(estimates[0], settings.sharedCamera)),
    byWeight,
  };
}
