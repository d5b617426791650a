import { wrap, type Remote } from 'comlink';

/** Rejects a request that a newer one replaced before it started. */
export class Superseded extends Error {}

class WorkerLost extends Error {}

/** A long call says with `alive` that its worker still answers, as when it reports progress. */
export type Call<Api, T> = (api: Remote<Api>, alive: () => void) => Promise<T>;

export type WorkerClient<Api> = {
  /** Runs one request at a time; of those that wait, only the newest is kept. */
  request: <T>(call: Call<Api, T>) => Promise<T>;
  /** Ends the worker and what it is doing. The next request starts another. */
  stop: () => void;
};

/** A request that has run this long is given up as soon as a newer one waits. */
const PATIENCE_MS = 1500;
/** A worker can also die without a word, as when it runs out of memory. */
const SILENCE_MS = 60_000;

type Waiting = { run: () => Promise<void>; drop: () => void };

/** A Comlink worker in which the newest request wins, and which is restarted if it dies. */
export function createWorkerClient<Api>(start: () => Worker): WorkerClient<Api> {
  let live: { worker: Worker; api: Remote<Api> } | null = null;
  let interrupt: ((reason: Error) => void) | null = null;
  let waiting: Waiting | null = null;
  let busy = false;
  let patience: ReturnType<typeof setTimeout> | undefined;

  function end(reason: Error): void {
    live?.worker.terminate();
    live = null;
    interrupt?.(reason);
  }

  function connect(): Remote<Api> {
    if (!live) {
      const worker = start();
      worker.addEventListener('error', (event) => {
        if (live?.worker === worker) end(new WorkerLost(event.message || 'The worker stopped.'));
      });
      live = { worker, api: wrap<Api>(worker) };
    }
    return live.api;
  }

  function attempt<T>(call: Call<Api, T>): Promise<T> {
    let watchdog: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    function alive(): void {
      clearTimeout(watchdog);
      if (!isOver)
        watchdog = setTimeout(() => end(new WorkerLost('The worker stopped answering.')), SILENCE_MS);
    }
    alive();
    return new Promise<T>((resolve, reject) => {
      interrupt = reject;
      call(connect(), alive).then(resolve, reject);
    }).finally(() => {
      isOver = true;
      clearTimeout(watchdog);
    });
  }

  async function drain(): Promise<void> {
    busy = true;
    while (waiting) {
      const { run } = waiting;
      waiting = null;
      await run();
      clearTimeout(patience);
      patience = undefined;
    }
    busy = false;
  }

  return {
    request: (call) =>
      new Promise((resolve, reject) => {
        const retryOnce = (error: unknown) =>
          error instanceof WorkerLost ? attempt(call) : Promise.reject(error);
        waiting?.drop();
        waiting = {
          run: () => attempt(call).catch(retryOnce).then(resolve, reject),
          drop: () => reject(new Superseded()),
        };
        if (busy) patience ??= setTimeout(() => end(new Superseded()), PATIENCE_MS);
        else void drain();
      }),
    stop() {
      waiting?.drop();
      waiting = null;
      end(new Superseded());
    },
  };
}
