import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { createWorkerClient, Superseded } from './client.ts';
import { createWorkerTeam } from './team.ts';

afterEach(() => vi.useRealTimers());

/** Workers in this thread. `echo` answers at once, `hang` never, and `fragile` kills its first few workers. */
function mockWorkers(deaths = 0, create = createWorkerClient) {
  const seen = { started: 0, calls: [] };
  const client = create(() => {
    const { port1, port2 } = new MessageChannel();
    const number = ++seen.started;
    const hang = () => new Promise(() => {});
    const echo = (value) => {
      seen.calls.push(value);
      return value;
    };
    const fragile = (value) => {
      if (number > deaths) return value;
      port1.dispatchEvent(new Event('error'));
      return hang();
    };
    expose({ echo, hang, fragile }, port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
  return { client, seen };
}

test('of the requests that wait, only the newest runs', async () => {
  const { client, seen } = mockWorkers();
  const results = await Promise.allSettled(
    [1, 2, 3, 4].map((value) => client.request((api) => api.echo(value))),
  );
  expect(results.map(({ value, reason }) => value ?? reason instanceof Superseded)).toEqual([
    1,
    true,
    true,
    4,
  ]);
  expect(seen.calls).toEqual([1, 4]);
  client.stop();
});

test('a worker that dies is restarted, and its request is answered', async () => {
  const { client, seen } = mockWorkers(1);
  expect(await client.request((api) => api.fragile(7))).toBe(7);
  expect(seen.started).toBe(2);
  client.stop();
});

test('a request that kills two workers fails, and the next one works', async () => {
  const { client } = mockWorkers(2);
  await expect(client.request((api) => api.fragile(7))).rejects.toThrow('The worker stopped.');
  expect(await client.request((api) => api.echo(8))).toBe(8);
  client.stop();
});

test('a slow request gives way to a newer one', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { client } = mockWorkers();
  const slow = client.request((api) => api.hang()).catch((error) => error);
  const newer = client.request((api) => api.echo(2));
  vi.advanceTimersByTime(2000);
  expect(await slow).toBeInstanceOf(Superseded);
  expect(await newer).toBe(2);
  client.stop();
});

test('a silent worker is given up, and one that reports progress is not', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { client, seen } = mockWorkers();
  let report;
  const outcome = client
    .request((api, alive) => ((report = alive), api.hang()))
    .catch((error) => error.message);
  for (let step = 0; step < 5; step++) {
    await vi.advanceTimersByTimeAsync(50_000);
    report();
  }
  expect(seen.started).toBe(1);
  await vi.advanceTimersByTimeAsync(130_000);
  expect(await outcome).toBe('The worker stopped answering.');
});

test('a team runs every request on no more than its workers, and stopping it ends them all', async () => {
  const { client, seen } = mockWorkers(0, (start) => createWorkerTeam(2, start));
  const echo = (value) => client.request((api) => api.echo(value));
  expect(await Promise.all([1, 2, 3, 4, 5].map(echo))).toEqual([1, 2, 3, 4, 5]);
  expect(seen.started).toBe(2);

  const stuck = Promise.allSettled([1, 2, 3].map(() => client.request((api) => api.hang())));
  client.stop();
  expect((await stuck).map(({ reason }) => reason instanceof Superseded)).toEqual([true, true, true]);
  expect(await Promise.all([6, 7, 8].map(echo))).toEqual([6, 7, 8]);
});
