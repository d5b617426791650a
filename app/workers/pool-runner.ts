import { create } from 'zustand';
import { clamp } from '../../src/math/statistics.ts';
import { messageOf } from '../../src/errors.ts';
import type { Job, TaskKind, TaskOutput } from '../../src/experiments/job.ts';
import { pool } from './pool.ts';

export type Progress = {
  state: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  finished: number;
  count: number;
  seconds: number;
  /** Why the job was refused, or failed. */
  fault: string | null;
};

export type RunState<Plan, Kind extends TaskKind> = Progress & {
  /** What was asked for last. */
  key: string | null;
  /** The last results stay, with the plan that they belong to, until the next job's first arrive. */
  shown: { plan: Plan; results: readonly (TaskOutput<Kind> | undefined)[] } | null;
};

/** Even the progress bar costs a frame, so it moves less often in a long run. */
const progressMilliseconds = (elapsed: number): number => clamp(elapsed / 3, 200, 1000);

/**
 * One job at a time on the pool, streamed into a store. It carries on while its view is closed.
 * Drawing takes time from the workers, and a picture changes less the more results it has, so new results
 * are held back for twice as long as the job has run so far, up to `longestHoldMilliseconds`.
 */
export function createRunner<Plan, Kind extends TaskKind>(
  jobOf: (plan: Plan) => Job<Kind>,
  { longestHoldMilliseconds = 4000 } = {},
) {
  const idle: Progress = { state: 'idle', finished: 0, count: 0, seconds: 0, fault: null };
  const useRun = create<RunState<Plan, Kind>>(() => ({ ...idle, key: null, shown: null }));
  let stop: (() => void) | null = null;
  let showAll: (() => void) | null = null;
  let again: (() => void) | null = null;

  function halt(): void {
    stop?.();
    stop = showAll = null;
    if (useRun.getState().state === 'running') useRun.setState({ state: 'cancelled' });
  }

  /** Stops, and shows what was being held back. */
  function cancel(): void {
    showAll?.();
    halt();
  }

  function stream(plan: Plan, job: Job<Kind>): () => void {
    const started = performance.now();
    let [progressDue, redrawDue] = [0, 0];
    return pool.run(job, {
      onProgress(outputs, finished) {
        showAll = () => useRun.setState({ finished, shown: { plan, results: outputs.slice() } });
        const elapsed = performance.now() - started;
        const done = finished === job.count;
        if (!done && elapsed < progressDue) return;
        progressDue = elapsed + progressMilliseconds(elapsed);
        const redraw = done || elapsed >= redrawDue;
        if (redraw) redrawDue = elapsed + Math.min(2 * elapsed, longestHoldMilliseconds);
        useRun.setState({
          state: done ? 'done' : 'running',
          finished,
          seconds: elapsed / 1000,
          ...(redraw && { shown: { plan, results: outputs.slice() } }),
        });
      },
      onError: (fault) => useRun.setState({ state: 'failed', fault }),
    });
  }

  function start(plan: Plan, key: string): void {
    halt();
    again = () => start(plan, key);
    try {
      const job = jobOf(plan);
      useRun.setState({ ...idle, state: 'running', count: job.count, key });
      stop = stream(plan, job);
    } catch (error) {
      useRun.setState({ ...idle, state: 'failed', fault: messageOf(error), key });
    }
  }

  /** Starts unless this very plan is running or has run. */
  function ensure(plan: Plan, key: string): void {
    if (useRun.getState().key !== key) start(plan, key);
  }

  /** Stops an unfinished job that nobody will look at, so that `ensure` starts it afresh. */
  function abandon(): void {
    if (useRun.getState().state === 'done') return;
    halt();
    useRun.setState({ key: null });
  }

  return { useRun, start, ensure, cancel, abandon, rerun: () => again?.() };
}

export type Runner<Plan, Kind extends TaskKind> = ReturnType<typeof createRunner<Plan, Kind>>;
