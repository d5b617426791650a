import type { Job, TaskKind, TaskOutput } from '../../src/experiments/job.ts';
import { clamp } from '../../src/math/statistics.ts';
import { createPool } from './pool-scheduler.ts';

const MAX_WORKERS = 12;
const cores = navigator.hardwareConcurrency || 2;

/** Runs the experiments and the map. Beyond two cores, one is left to the page and to Explore's own worker. */
export const pool = createPool(
  cores <= 2 ? cores : clamp(cores - 1, 2, MAX_WORKERS),
  () => new Worker(new URL('./pool.worker.ts', import.meta.url), { type: 'module' }),
);

/** Rejects when `signal` aborts. `onProgress` gets one array throughout, filled in by task index. */
export function runOnPool<Kind extends TaskKind>(
  job: Job<Kind>,
  signal: AbortSignal,
  onProgress: (outputs: readonly (TaskOutput<Kind> | undefined)[], finished: number) => void,
): Promise<readonly (TaskOutput<Kind> | undefined)[]> {
  return new Promise((resolve, reject) => {
    const stop = pool.run(job, {
      onProgress: (outputs, finished) => (finished < job.count ? onProgress : resolve)(outputs, finished),
      onError: (message) => reject(new Error(message)),
    });
    signal.addEventListener('abort', () => {
      stop();
      reject(signal.reason);
    });
  });
}
