import { expect, it } from 'vitest';
import { createRandom, normal } from '../../math/random.ts';
import { fitNoise, initialNoise, inliersAmong } from './noise.ts';

const PIXEL = 1 / 200;

function fitted(draw) {
  const random = createRandom(1);
  const errors = Float64Array.from(
    { length: 900 },
    (_, k) => PIXEL * Math.abs(k % 3 ? draw(random) : 200 * random()),
  );
  const noise = fitNoise(fitNoise(initialNoise(PIXEL), errors, PIXEL), errors, PIXEL);
  return { ...noise, inliers: inliersAmong(errors, noise).length };
}

it.each([0.1, 1, 3])('finds Gaussian noise of %f px among outliers', (sigma) => {
  const { scale, doubt, inliers } = fitted((random) => sigma * normal(random));
  expect(Math.abs(scale / PIXEL / sigma - 1)).toBeLessThan(0.1);
  expect(doubt).toBeLessThan(0.1);
  expect(Math.abs(inliers - 600)).toBeLessThan(20);
});

it('notices heavy tails', () => {
  expect(fitted((random) => (random() < 0.8 ? 0.2 : 0.8) * normal(random)).doubt).toBeGreaterThan(0.99);
});
