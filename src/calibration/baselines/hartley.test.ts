import { expect, test } from 'vitest';
import { focalDifference } from '../../../test/cases.ts';
import { NOISE_FREE, sceneProblem } from '../../../test/scenes.ts';
import { mean } from '../../math/statistics.ts';
import { essentialGap } from '../../geometry/epipolar.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { calibrate } from '../calibrate.ts';

const meanSquare = (F, matches) => mean(matches.map((match) => sampsonError(F, match) ** 2));

test.each([false, true])('shared camera %s: true priors on exact data come back', (sharedCamera) => {
  const { problem, truth } = sceneProblem({ noise: 0, sharedCamera });
  const { status, cameras } = calibrate({ ...problem, priors: truth.cameras, method: 'hartley' });
  expect(status).toBe('ok');
  expect(focalDifference(cameras, truth.cameras)).toBeLessThan(1e-8);
});

test('its F fits the matches as well as the free one does, and is essential for its cameras', () => {
  const { problem } = sceneProblem();
  const { F, cameras } = calibrate({ ...problem, method: 'hartley', threshold: 10 });
  const free = calibrate({ ...problem, method: 'bougnoux', threshold: 10 }).F;
  expect(meanSquare(F, problem.matches)).toBeLessThan(1.001 * meanSquare(free, problem.matches));
  expect(essentialGap(F, cameras)).toBeLessThan(1e-9);
});

test('the focal weight takes it from the prior to the data', () => {
  const { problem } = sceneProblem(NOISE_FREE);
  const focal = (hartleyFocalWeight) =>
    calibrate({ ...problem, method: 'hartley', hartleyFocalWeight }).cameras[0].f;
  expect(focal(undefined)).toBeCloseTo(700, 0);
  expect(focal(1e-10)).toBeCloseTo(600, 0);
});

test('it needs inliers', () => {
  const { F } = calibrate({ ...sceneProblem().problem, method: 'bougnoux' });
  const result = calibrate({
    ...sceneProblem({ theta: 15, y: -300 }).problem,
    F,
    threshold: 0.01,
    method: 'hartley',
  });
  expect(result).toMatchObject({ status: 'no-fundamental', cameras: null });
});
