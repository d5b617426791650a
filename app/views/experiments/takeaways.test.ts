import { expect, test } from 'vitest';
import {
  convergenceTakeaway,
  pairsTakeaway,
  realFocalTakeaway,
  speedTakeaway,
  sweepTakeaway,
} from './takeaways.ts';

const sweep = { x: { variable: 'y', values: [300, 0] }, methods: ['iterative', 'bougnoux', 'hartley'] };
const easy = [3, 3, 3, 17].map((error) => ({ error }));
const takeaway = (hard, metric = 'f1') => sweepTakeaway(sweep, [easy, [...hard, { error: 17 }]], metric);

test('a sweep names the best method where it is hardest, and not one that only follows its prior', () => {
  expect(takeaway([{ error: 15 }, { error: 100, fails: true }, { error: 14, follows: true }])).toBe(
    'At height y = 0, Iterative has a typical error in f₁ of 15% against the prior’s 17%; Bougnoux usually fails, and Hartley only follows its prior.',
  );
  expect(takeaway([{ error: 9 }, { error: 4 }, { error: 4.1 }], 'poseError')).toBe(
    'At height y = 0, Bougnoux and Hartley have the least typical pose error, 4° against the prior’s 17°.',
  );
  expect(takeaway([{ error: 17, follows: true }, { error: 30 }, { error: 90 }])).toBe(
    'At height y = 0, no method beats the prior’s typical error in f₁ of 17%; Iterative only follows its prior.',
  );
});

test('a sweep of the weight names one weight', () => {
  const weights = { x: { variable: 'focalWeight', values: [0.001, 0.1] }, methods: ['iterative'] };
  const standings = [3.1, 3].map((error) => [{ error }, { error: 40 }]);
  expect(sweepTakeaway(weights, standings, 'focalError')).toBe(
    'Iterative does best at a focal weight of 0.1: its typical focal error is 3%, and the prior’s 40%.',
  );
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
  ).toMatch(/75% of the models, for a pose mAA of 70.0 against 80.0 without it.$/);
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
  const takeaways = [convergenceTakeaway, realFocalTakeaway, speedTakeaway, pairsTakeaway];
  expect(takeaways.map((of) => of([]))).toEqual(Array(4).fill(null));
});
