import type { Job, TaskKind, TaskOutput } from '../../src/experiments/job.ts';
import { clamp } from '../../src/math/statistics.ts';
import { runOnPool } from '../workers/pool.ts';
import { createComputation, type Computation, type Options } from './computed.ts';

/** A hole in `results` is a task that has not been run. */
export type Pooled<Kind extends TaskKind> = {
  results: readonly (TaskOutput<Kind> | undefined)[];
  /** The share of the tasks that have been run. */
  share: number;
  seconds: number;
};

const MAX_HOLD_MS = 4000;

/** Even the progress bar costs a frame, so it moves less often in a long run. */
const progressMs = (elapsed: number): number => clamp(elapsed / 3, 200, 1000);

/**
 * A plan's job, run on the pool. Drawing takes time from the workers, and a picture changes less the more results it
 * has, so new results are held back for twice as long as the job has run so far. The last plan's stay until the
 * first `leastShown` tasks are in.
 */
export function createPooled<Plan, Kind extends TaskKind>(
  jobOf: (plan: Plan) => Job<Kind>,
  { leastShown = 1, ...options }: Options<Plan> & { leastShown?: number } = {},
): Computation<Plan, Pooled<Kind>> {
  return createComputation(async (plan, { signal, show }) => {
    const [job, started] = [jobOf(plan), performance.now()];
    let [progressDue, redrawDue] = [0, 0];
    let [latest, drawn]: Pooled<Kind>[] = [];
    signal.addEventListener(
      'abort',
      () => latest && latest.share < 1 && show({ ...latest, results: latest.results.slice() }),
    );
    const results = await runOnPool(job, signal, (outputs, finished) => {
      const elapsed = performance.now() - started;
      latest = { results: outputs, share: finished / job.count, seconds: elapsed / 1000 };
      if (elapsed < progressDue || outputs.slice(0, leastShown).includes(undefined)) return;
      progressDue = elapsed + progressMs(elapsed);
      const redraw = elapsed >= redrawDue;
      if (redraw) redrawDue = elapsed + Math.min(2 * elapsed, MAX_HOLD_MS);
      show((drawn = { ...latest, results: redraw ? outputs.slice() : drawn.results }));
    });
    return (latest = { results, share: 1, seconds: (performance.now() - started) / 1000 });
  }, options);
}
