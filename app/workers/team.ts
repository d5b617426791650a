import { createWorkerClient, Superseded, type Call, type WorkerClient } from './client.ts';

/** With `renewAfter`, the worker is ended if it has then served so many requests, which gives back all its memory. */
export type WorkerTeam<Api> = Pick<WorkerClient<Api>, 'stop'> & {
  request: <T>(call: Call<Api, T>, renewAfter?: number) => Promise<T>;
};

/** Like a client, but every request runs: in order, each on the first of several workers that is free. */
export function createWorkerTeam<Api>(size: number, start: () => Worker): WorkerTeam<Api> {
  const members = Array.from({ length: size }, () => createWorkerClient<Api>(start));
  // The last to be free is the first to be used again, since its code is already compiled.
  const free = [...members];
  const waiting: { resolve: (member: WorkerClient<Api>) => void; reject: (reason: Error) => void }[] = [];
  const served = new Map<WorkerClient<Api>, number>();
  let stops = 0;

  return {
    async request(call, renewAfter = Infinity) {
      const since = stops;
      const member =
        free.pop() ??
        (await new Promise<WorkerClient<Api>>((resolve, reject) => waiting.push({ resolve, reject })));
      try {
        if (stops !== since) throw new Superseded();
        return await member.request(call);
      } finally {
        const count = (served.get(member) ?? 0) + 1;
        served.set(member, count < renewAfter ? count : 0);
        if (count >= renewAfter) member.stop();
        const next = waiting.shift();
        if (next) next.resolve(member);
        else free.push(member);
      }
    },
    stop() {
      stops++;
      served.clear();
      for (const { reject } of waiting.splice(0)) reject(new Superseded());
      for (const member of members) member.stop();
    },
  };
}
