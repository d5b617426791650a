import { expect, it } from 'vitest';
import { createRandom, normal } from '../math/random.ts';
import { fitNoise, initialNoise, inliersAmong } from './noise.ts';

function fitted(draw) {
  const random = createRandom(1);
  const squares = Float64Array.from({ length: 900 }, (_, k) => (k % 3 ? draw(random) : 200 * random()) ** 2);
  const noise = fitNoise(fitNoise(initialNoise(1, 500), squares, 500, 2), squares, 500, 2);
  return { ...noise, inliers: inliersAmong(squares, noise).length };
}

it.each([0.1, 1, 3])('finds Gaussian noise of %f px among outliers', (sigma) => {
  const { scale, heavyTailProbability, inliers } = fitted((random) => sigma * normal(random));
  expect(Math.abs(scale / sigma - 1)).toBeLessThan(0.1);
  expect(heavyTailProbability).toBeLessThan(0.1);
  expect(Math.abs(inliers - 600)).toBeLessThan(20);
});

it('notices heavy tails', () => {
  expect(
    fitted((random) => (random() < 0.8 ? 0.2 : 0.8) * normal(random)).heavyTailProbability,
  ).toBeGreaterThan(0.99);
});
