import { expect, it } from 'vitest';
import { createRandom, normal } from '../math/random.ts';
import { fitNoise, initialNoise, inliersAmong } from './noise.ts';

function fitted(draw, errors = 'ideal') {
  const random = createRandom(1);
  const squares = Float64Array.from({ length: 900 }, (_, k) => (k % 3 ? draw(random) : 200 * random()) ** 2);
  const noise = fitNoise(fitNoise(initialNoise(1, 500), squares, 500, errors), squares, 500, errors);
  return { ...noise, inliers: inliersAmong(squares, noise).length };
}

it.each([0.1, 1, 3])('finds Gaussian noise of %f px among outliers', (sigma) => {
  const { scale, inliers } = fitted((random) => sigma * normal(random));
  expect(Math.abs(scale / sigma - 1)).toBeLessThan(0.1);
  expect(Math.abs(inliers - 600)).toBeLessThan(20);
});

it('keeps the heavy tails of a photo among the inliers', () => {
  const draw = (random) => (random() < 0.8 ? 0.2 : 0.8) * normal(random);
  const { scale, inliers } = fitted(draw, 'photo');
  expect(Math.abs(scale / 0.2 - 1)).toBeLessThan(0.2);
  expect(inliers).toBeGreaterThan(Math.max(585, fitted(draw).inliers));
});
