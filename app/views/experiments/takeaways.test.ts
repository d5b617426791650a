import { expect, test } from 'vitest';
import {
  convergenceTakeaway,
  pairsTakeaway,
  realFocalTakeaway,
  speedTakeaway,
  sweepTakeaway,
} from './takeaways.ts';

const sweep = { x: { variable: 'y', values: [300, 0] }, methods: ['iterative', 'bougnoux'] };
const takeaway = (medians) =>
  sweepTakeaway(
    sweep,
    medians.map((row) => row.map((median) => ({ box: { median } }))),
    'focalError',
  );

test('a sweep names whoever leads where it is hardest and easiest, and says when they tie', () => {
  expect(
    takeaway([
      [3, 3.1],
      [9.5, 100],
    ]),
  ).toBe(
    'Median focal error: at height y = 0 units, Iterative leads with 9.5%, against Bougnoux’s 100%; at height y = 300 units, the methods tie at 3%.',
  );
  expect(
    takeaway([
      [30, 4],
      [5, 2],
    ]),
  ).toMatch(/^Median focal error: at height y = 300 units, Bougnoux leads with 4%/);
});

test('the other experiments state their own numbers', () => {
  const curve = { method: 'iterative', count: 9, shares: [0, 0.2, 0.6, 0.9], falseRoots: 0.1 };
  expect(
    convergenceTakeaway([
      { ...curve, tolerance: 0.01, shares: [1] },
      { ...curve, tolerance: 1e-8 },
    ]),
  ).toBe(
    'At ε = 10⁻⁸, Iterative converges in 90% of runs, half of all within 2 iterations and 10% on a false root.',
  );
  const point = { iterations: 50, models: 100, rejected: 75 };
  expect(
    realFocalTakeaway([
      { ...point, milliseconds: 2, accuracy: 80 },
      { ...point, milliseconds: 3, accuracy: 70 },
    ]),
  ).toMatch(/75% of the models and takes 50% more time.*70.0 against 80.0/);
  expect(
    speedTakeaway([
      { method: 'refined', milliseconds: 2 },
      { method: 'fetzer', milliseconds: 0.1 },
    ]),
  ).toMatch(/^Fetzer is the fastest, at 0.1 ms.*Refined the slowest/);
  const rows = [
    ['truth', 0],
    ['bougnoux', 0.005],
    ['iterative', 0.5],
  ].map(([contender, error]) => ({ contender, focalErrors: [error] }));
  expect(pairsTakeaway([{ rows }])).toMatch(/^Bougnoux has .* 100.0/);
});

test('without results there is no takeaway', () => {
  const empty = sweepTakeaway(sweep, [[{ box: null }, { box: null }]], 'focalError');
  expect([
    empty,
    ...[convergenceTakeaway, realFocalTakeaway, speedTakeaway, pairsTakeaway].map((of) => of([])),
  ]).toEqual(Array(5).fill(null));
});
