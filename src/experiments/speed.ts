import type { Method } from '../calibration/methods.ts';
import type { Job } from './job.ts';
import type { Timing } from './sample.ts';
import { checkSampling, drawScene, type Sampling } from './sweep.ts';

const SCENES_PER_TASK = 10;
/** Run and thrown away, so that what is timed is compiled code. Even, to keep the checks alternating. */
const WARM_UP_TASKS = 10;

export type SpeedResults = readonly (Timing[] | undefined)[];

/** After the warm-up, each group of scenes comes twice: without the real-focal check, then with it. */
export function speedJob(sampling: Sampling): Job<'timing'> {
  checkSampling(sampling, 2);
  const { base, randomRig, samples, methods } = sampling;
  const groups = Math.ceil(samples / SCENES_PER_TASK);
  return {
    kind: 'timing',
    serial: true,
    count: WARM_UP_TASKS + 2 * groups,
    inputAt(index) {
      const first = ((index < WARM_UP_TASKS ? index : index - WARM_UP_TASKS) >> 1) * SCENES_PER_TASK;
      const length = index < WARM_UP_TASKS ? SCENES_PER_TASK : Math.min(SCENES_PER_TASK, samples - first);
      const settings = { ...base, realFocalCheck: index % 2 === 1 };
      return { methods, scenes: Array.from({ length }, (_, k) => drawScene(settings, randomRig, first + k)) };
    },
  };
}

/** The time and the iterations are means over `count` calls. */
export type SpeedRow = {
  method: Method;
  check: boolean;
  count: number;
  milliseconds: number;
  iterations: number;
};

export function summariseSpeed({ methods }: Sampling, results: SpeedResults): SpeedRow[] {
  return methods.flatMap((method, position) =>
    [false, true].flatMap((check) => {
      const timings = results.flatMap((task, index) =>
        task && index >= WARM_UP_TASKS && index % 2 === Number(check) ? [task[position]] : [],
      );
      const total = (field: keyof Timing): number => timings.reduce((sum, timing) => sum + timing[field], 0);
      const count = total('calls');
      if (count === 0) return [];
      const means = { milliseconds: total('milliseconds') / count, iterations: total('iterations') / count };
      return [{ method, check, count, ...means }];
    }),
  );
}
