import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runJob } from '../../src/experiments/job.ts';
import { paperExperiment } from '../../src/experiments/paper.ts';
import { sweepJob } from '../../src/experiments/sweep.ts';
import { runBatch } from './pool-batch.ts';
import { createPool } from './pool-scheduler.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const job = sweepJob(paperExperiment('y', { samples: 6, methods: ['bougnoux'] }));

/** Workers on this thread. `delay` gives each the milliseconds that it takes to answer, or 'crash'. */
function fakePool(size, delay = (number) => 1 + 7 * number) {
  const workers = [];
  const pool = createPool(size, () => {
    const wait = delay(workers.length);
    const worker = {
      batches: 0,
      terminate: vi.fn(),
      postMessage(batch) {
        worker.batches++;
        if (wait === 'crash') setTimeout(() => worker.onerror(), 1);
        else setTimeout(() => worker.onmessage({ data: runBatch(structuredClone(batch)) }), wait);
      },
    };
    workers.push(worker);
    return worker;
  });
  function start(work) {
    const listener = { onProgress: vi.fn(), onError: vi.fn() };
    return { ...listener, cancel: pool.run(work, listener) };
  }
  return { start, workers };
}

test.each([1, 2, 5])('%d workers stream the same result as one thread', (size) => {
  const { start, workers } = fakePool(size);
  const { onProgress } = start(job);
  vi.runAllTimers();
  expect(workers).toHaveLength(size);
  expect(onProgress.mock.calls.length).toBeGreaterThan(3);
  expect(onProgress).toHaveBeenLastCalledWith(runJob(job), job.count);
});

test('a cancelled job falls silent, and only a worker that is stuck on it is replaced', () => {
  const { start, workers } = fakePool(2, (number) => (number === 1 ? 60_000 : 5));
  const cancelled = start(job);
  cancelled.cancel();
  const next = start(job);
  vi.advanceTimersByTime(1000);
  expect(next.onProgress).toHaveBeenLastCalledWith(runJob(job), job.count);
  vi.runAllTimers();
  expect(cancelled.onProgress).not.toHaveBeenCalled();
  expect(workers.slice(0, 2).map(({ terminate }) => terminate.mock.calls.length)).toEqual([0, 1]);
});

test('a second job does not wait for the first to finish', () => {
  const { start } = fakePool(1);
  const [first, second] = [start(job), start(job)];
  vi.runAllTimers();
  expect(second.onProgress.mock.invocationCallOrder[0]).toBeLessThan(
    first.onProgress.mock.invocationCallOrder.at(-1),
  );
});

test('the tasks of a worker that dies are run again', () => {
  const { onProgress, onError } = fakePool(2, (number) => (number === 0 ? 'crash' : 3)).start(job);
  vi.runAllTimers();
  expect(onError).not.toHaveBeenCalled();
  expect(onProgress).toHaveBeenLastCalledWith(runJob(job), job.count);
});

test('workers that keep dying, or a task that throws, end the job with one message', () => {
  const dying = fakePool(2, () => 'crash').start(job);
  const settings = { ...job.inputAt(0).settings, priorF1: -1 };
  const throwing = fakePool(2).start({ ...job, inputAt: () => ({ settings, methods: ['iterative'] }) });
  vi.runAllTimers();
  expect(dying.onError.mock.calls).toEqual([[expect.stringMatching(/keep stopping/)]]);
  expect(throwing.onError.mock.calls).toEqual([[expect.stringMatching(/priors/)]]);
});

test('a serial job stays on one worker', () => {
  const { start, workers } = fakePool(4);
  const { onProgress } = start({ ...job, serial: true });
  vi.runAllTimers();
  expect(workers).toHaveLength(1);
  expect(onProgress.mock.lastCall[1]).toBe(job.count);
});
