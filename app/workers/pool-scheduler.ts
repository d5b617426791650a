import { clamp } from '../../src/math/statistics.ts';
import type { Job, TaskKind, TaskOutput } from '../../src/experiments/job.ts';
import type { Batch, BatchReply } from './pool-batch.ts';

export type PoolWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export type Listener<Output> = {
  /** `outputs` is one array throughout, filled in by task index. */
  onProgress: (outputs: readonly (Output | undefined)[], finished: number) => void;
  onError: (message: string) => void;
};

export type Pool = {
  size: number;
  /** Starts the workers ahead of their first job, so that they load while the page does. */
  warm: () => void;
  /** Returns the function that cancels the job. Nothing is heard of it after that. */
  run: <Kind extends TaskKind>(job: Job<Kind>, listener: Listener<TaskOutput<Kind>>) => () => void;
};

/** Long enough to drown the cost of a message, short enough to stream and to yield to a newer job. */
const BATCH_MILLISECONDS = 30;
const MAX_BATCH = 64;
/** A worker holds its next batch already, so that it never waits for a busy page. */
const BATCHES_PER_WORKER = 3;
/** A worker still on a cancelled job after this long is replaced. Sooner would throw away its compiled code. */
const GRACE_MILLISECONDS = 200;
const MAX_CRASHES = 3;

type Run = {
  job: Job<TaskKind>;
  listener: Listener<TaskOutput<TaskKind>>;
  outputs: (TaskOutput<TaskKind> | undefined)[];
  /** The first task never sent, and the tasks of a lost worker. */
  next: number;
  returned: number[];
  finished: number;
  batchSize: number;
  crashes: number;
};

type Sent = { run: Run; indices: number[] };
type Slot = { worker: PoolWorker | null; queue: Sent[] };

export function createPool(size: number, spawn: () => PoolWorker): Pool {
  const slots: Slot[] = Array.from({ length: size }, () => ({ worker: null, queue: [] }));
  /** In order of their turn. */
  const runs = new Set<Run>();

  function workerOf(slot: Slot): PoolWorker {
    if (slot.worker) return slot.worker;
    const worker = spawn();
    worker.onmessage = ({ data }: MessageEvent<BatchReply>) => slot.worker === worker && receive(slot, data);
    worker.onerror = () => slot.worker === worker && crash(slot);
    slot.worker = worker;
    return worker;
  }

  function take(run: Run): number[] {
    // Towards the end the batches shrink, so that the workers finish together.
    const share = Math.ceil((run.job.count - run.next) / (size * BATCHES_PER_WORKER));
    const indices = run.returned.splice(0, run.batchSize);
    const fresh = Math.min(run.batchSize - indices.length, share);
    for (let taken = 0; taken < fresh; taken++) indices.push(run.next++);
    return indices;
  }

  function feed(slot: Slot): void {
    const hasWork = ({ job, next, returned }: Run): boolean =>
      (next < job.count || returned.length > 0) && (!job.serial || slot === slots[0]);
    const run = [...runs].find(hasWork);
    if (!run) return;
    runs.delete(run);
    runs.add(run);
    const indices = take(run);
    const batch: Batch = { kind: run.job.kind, inputs: indices.map((index) => run.job.inputAt(index)) };
    slot.queue.push({ run, indices });
    workerOf(slot).postMessage(batch);
  }

  function dispatch(): void {
    for (let depth = 0; depth < BATCHES_PER_WORKER; depth++) {
      for (const slot of slots) if (slot.queue.length === depth) feed(slot);
    }
  }

  function fail(run: Run, message: string): void {
    if (runs.delete(run)) run.listener.onError(message);
  }

  function receive(slot: Slot, reply: BatchReply): void {
    const sent = slot.queue.shift();
    if (sent && 'error' in reply) fail(sent.run, reply.error);
    else if (sent && 'outputs' in reply && runs.has(sent.run)) {
      const { run, indices } = sent;
      indices.forEach((index, position) => (run.outputs[index] = reply.outputs[position]));
      run.finished += indices.length;
      const fitting = Math.round((BATCH_MILLISECONDS * indices.length) / Math.max(reply.milliseconds, 1));
      run.batchSize = clamp(fitting, 1, Math.min(MAX_BATCH, 4 * run.batchSize));
      if (run.finished === run.job.count) runs.delete(run);
      run.listener.onProgress(run.outputs, run.finished);
    }
    dispatch();
  }

  function replace(slot: Slot): void {
    slot.worker?.terminate();
    slot.worker = null;
    for (const { run, indices } of slot.queue.splice(0)) run.returned.push(...indices);
    dispatch();
  }

  function crash(slot: Slot): void {
    const run = slot.queue[0]?.run;
    if (run && ++run.crashes > MAX_CRASHES)
      fail(run, 'The workers keep stopping. Reload the page to try again.');
    replace(slot);
  }

  return {
    size,
    warm: () => slots.forEach(workerOf),
    run(job, listener) {
      const run: Run = {
        job,
        listener: listener as Listener<TaskOutput<TaskKind>>,
        outputs: Array.from({ length: job.count }),
        next: 0,
        returned: [],
        finished: 0,
        batchSize: 1,
        crashes: 0,
      };
      runs.add(run);
      dispatch();
      return () => {
        if (!runs.delete(run)) return;
        setTimeout(() => {
          for (const slot of slots) if (slot.queue.some((sent) => sent.run === run)) replace(slot);
        }, GRACE_MILLISECONDS);
      };
    },
  };
}
