import { createWorkerClient, Superseded, type WorkerClient } from './client.ts';

/** Like a client, but every request runs: in order, each on the first of several workers that is free. */
export function createWorkerTeam<Api>(size: number, start: () => Worker): WorkerClient<Api> {
  const members = Array.from({ length: size }, () => createWorkerClient<Api>(start));
  // The last to be free is the first to be used again, since its code is already compiled.
  const free = [...members];
  const waiting: { resolve: (member: WorkerClient<Api>) => void; reject: (reason: Error) => void }[] = [];
  let stops = 0;

  return {
    async request(call) {
      const since = stops;
      const member =
        free.pop() ??
        (await new Promise<WorkerClient<Api>>((resolve, reject) => waiting.push({ resolve, reject })));
      try {
        if (stops !== since) throw new Superseded();
        return await member.request(call);
      } finally {
        const next = waiting.shift();
        if (next) next.resolve(member);
        else free.push(member);
      }
    },
    stop() {
      stops++;
      for (const { reject } of waiting.splice(0)) reject(new Superseded());
      for (const member of members) member.stop();
    },
  };
}
