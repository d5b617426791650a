import { mean, median } from '../math/statistics.ts';
import type { Settings } from '../synthetic/settings.ts';
import type { Job, TaskOutput } from './job.ts';
import { poseAccuracy } from '../analysis/metrics.ts';
import { checkSampling, drawScene, type Sampling } from './sweep.ts';

export const RANSAC_BUDGETS = [20, 50, 100, 200, 500, 1000, 2000];

export type RealFocalResults = readonly (TaskOutput<'ransac'> | undefined)[];

export const realFocalScene = (
  sampling: Sampling,
  sample: number,
  ransacIterations: number,
  realFocalCheck = false,
): Settings => ({
  ...drawScene(sampling.base, sampling.randomRig, sample),
  ransacIterations,
  realFocalCheck,
});

/** The sample and the number of RANSAC iterations of the task at this index. */
export const realFocalTask = (index: number) => ({
  sample: Math.floor(index / RANSAC_BUDGETS.length),
  iterations: RANSAC_BUDGETS[index % RANSAC_BUDGETS.length],
});

export function realFocalJob(sampling: Sampling): Job<'ransac'> {
  checkSampling(sampling, RANSAC_BUDGETS.length);
  return {
    kind: 'ransac',
    count: sampling.samples * RANSAC_BUDGETS.length,
    inputAt(index) {
      const { sample, iterations } = realFocalTask(index);
      return { settings: realFocalScene(sampling, sample, iterations) };
    },
  };
}

export type RealFocalPoint = {
  iterations: number;
  check: boolean;
  count: number;
  /** Means over the scenes. */
  milliseconds: number;
  models: number;
  rejected: number;
  medianPoseError: number;
  /** mAA_p 10°, per cent. */
  accuracy: number;
  /** The sample whose pose error is the median. */
  medianSample: number;
};

/** By number of iterations, without the check and then with it. */
export function summariseRealFocal(results: RealFocalResults): RealFocalPoint[] {
  const finished = results.flatMap((pair, index) => (pair ? [{ ...realFocalTask(index), pair }] : []));
  return RANSAC_BUDGETS.flatMap((iterations) => {
    const tasks = finished.filter((task) => task.iterations === iterations);
    if (tasks.length === 0) return [];
    return [false, true].map((check) => {
      const runs = tasks.map(({ sample, pair }) => ({ sample, ...pair[Number(check)] }));
      const errors = runs.map((run) => run.poseError);
      return {
        iterations,
        check,
        count: runs.length,
        milliseconds: mean(runs.map((run) => run.milliseconds)),
        models: mean(runs.map((run) => run.models)),
        rejected: mean(runs.map((run) => run.rejected)),
        medianPoseError: median(errors),
        accuracy: poseAccuracy(errors, 10),
        medianSample: runs.toSorted((a, b) => a.poseError - b.poseError)[runs.length >> 1].sample,
      };
    });
  });
}
