import { expect, test } from 'vitest';
import { exactCase } from '../../test/cases.ts';
import { dot, scale } from '../math/matrix3.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { epipolarLine, essentialGap, fundamentalFromPose } from './epipolar.ts';
import { sampsonError } from './sampson.ts';

test('exact matches satisfy x₂ᵀ F x₁ = 0 and lie on each other’s epipolar lines', () => {
  const { matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0, pointCount: 10 });
  const F = fundamentalFromPose(truth.pose, truth.cameras);
  for (const [x1, y1, x2, y2] of matches) {
    expect(sampsonError(F, [x1, y1, x2, y2])).toBeLessThan(1e-9);
    expect(dot(epipolarLine(F, 0, x1, y1), [x2, y2, 1])).toBeCloseTo(0, 12);
    expect(dot(epipolarLine(F, 1, x2, y2), [x1, y1, 1])).toBeCloseTo(0, 12);
  }
});

test('in a rectified pair, each point moves half the difference in y', () => {
  const rectified = [
    [0, 0, 0],
    [0, 0, -1],
    [0, 1, 0],
  ];
  expect(sampsonError(rectified, [10, 20, 50, 24])).toBeCloseTo(Math.hypot(2, 2), 12);
});

test.each([1, -1e307])('the essential gap of %d F is zero at the true cameras only', (factor) => {
  const { problem, truth } = exactCase('C(0,0)');
  const F = problem.F.map((row) => scale(row, factor));
  expect(essentialGap(F, truth)).toBeLessThan(1e-12);
  expect(essentialGap(F, problem.priors)).toBeCloseTo(0.112, 3);
});
