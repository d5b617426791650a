import { clamp } from '../../src/math/statistics.ts';
import { createPool } from './pool-scheduler.ts';

const MAX_WORKERS = 12;
const cores = navigator.hardwareConcurrency || 2;

/** Runs the experiments and the map. Beyond two cores, one is left to the page and to Explore's own worker. */
export const pool = createPool(
  cores <= 2 ? cores : clamp(cores - 1, 2, MAX_WORKERS),
  () => new Worker(new URL('./pool.worker.ts', import.meta.url), { type: 'module' }),
);
