import { expect, test } from 'vitest';
import { createComputation } from './computed.ts';

function byHand(options = {}) {
  const runs = new Map();
  const computation = createComputation<string, number>(
    (input, run) => new Promise((resolve, reject) => runs.set(input, { ...run, resolve, reject })),
    options,
  );
  async function end(input: string, outcome: number | Error) {
    runs.get(input)[outcome instanceof Error ? 'reject' : 'resolve'](outcome);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return { ...computation, runs, end };
}

test('a value says which input it is of, and is settled only when whole and current', async () => {
  const { request, read, runs, end } = byHand();
  request('a');
  runs.get('a').show(1);
  expect(read('a')).toMatchObject({ of: 'a', value: 1, partial: true, settled: false });
  await end('a', 2);
  expect(read('a')).toMatchObject({ value: 2, settled: true });
  request('b');
  expect(read('b')).toMatchObject({ of: 'a', value: 2, stale: true, settled: false });
  await end('b', new Error('No F.'));
  expect(read('b')).toMatchObject({ value: null, failure: 'No F.', settled: false });
  expect(read('a').failure).toBeNull();
});

test('a late value shows as stale, and never replaces a newer one', async () => {
  const { request, read, runs, end } = byHand();
  for (const input of ['a', 'b', 'c']) request(input);
  expect(runs.get('b').signal.aborted).toBe(true);
  await end('a', 1);
  expect(read('c')).toMatchObject({ of: 'a', stale: true });
  await end('c', 3);
  await end('b', 2);
  expect(read('c')).toMatchObject({ value: 3, settled: true });
});

test('work stops with its last user, and kept values cost nothing to come back to', async () => {
  const { request, retain, read, runs, end } = byHand({ keep: 2 });
  const release = retain();
  for (const [input, value] of [
    ['a', 1],
    ['b', 2],
  ] as const) {
    request(input);
    await end(input, value);
  }
  request('c');
  release();
  expect(runs.get('c').signal.aborted).toBe(true);
  expect(read('c').value).toBeNull();
  runs.clear();
  request('a');
  expect([runs.size, read('a').value]).toEqual([0, 1]);
});

test('a cancelled value stays partial until the work is started again', async () => {
  const { request, cancel, restart, read, runs, end } = byHand();
  request('a');
  runs.get('a').show(1);
  cancel();
  await end('a', new Error('Aborted.'));
  expect(read('a')).toMatchObject({ value: 1, cancelled: true, failure: null, settled: false });
  restart();
  await end('a', 2);
  expect(read('a')).toMatchObject({ value: 2, cancelled: false, settled: true });
});
