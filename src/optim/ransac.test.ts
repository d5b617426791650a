import { expect, it } from 'vitest';
import { createRandom } from '../math/random.ts';
import { oneByOne, ransac } from './ransac.ts';

const random = createRandom(1);
/** Every third value is near 5. */
const values = Array.from({ length: 300 }, (_, index) => (index % 3 ? 1000 * random() : 5 + 0.1 * random()));
const estimator = {
  count: values.length,
  sampleSize: 2,
  solve: ([a, b]) => [(values[a] + values[b]) / 2],
  squaredErrors: oneByOne(values.length, (model, index) => (values[index] - model) ** 2),
};

it('finds the consensus of any estimator and stops once it is sure', () => {
  const { best, iterations } = ransac(estimator, { threshold: 1 });
  expect(best.model).toBeCloseTo(5.05, 1);
  expect(best.inlierCount).toBeGreaterThanOrEqual(100);
  expect(iterations).toBeLessThan(100);
});

it('keeps to its bounds on the number of samples', () => {
  expect(ransac(estimator, { threshold: 1, minIterations: 333 }).iterations).toBe(333);
  expect(ransac(estimator, { threshold: 1000, maxIterations: 3 })).toMatchObject({
    iterations: 3,
    best: { inlierCount: 300 },
  });
});

it('abandons most models after a few matches', () => {
  let calls = 0;
  const squaredErrors = (...run) => ((calls += run.at(-1)), estimator.squaredErrors(...run));
  const { models } = ransac({ ...estimator, squaredErrors }, { threshold: 1, minIterations: 1000 });
  expect(calls / models).toBeLessThan(values.length / 4);
});

it('counts rejected models, and never keeps an optimisation that scores worse', () => {
  expect(ransac({ ...estimator, accept: () => false }, { threshold: 1, maxIterations: 40 })).toMatchObject({
    best: null,
    rejectedModels: 40,
  });
  expect(ransac({ ...estimator, optimise: () => NaN }, { threshold: 1 }).best.model).toBeCloseTo(5.05, 1);
});
