import { expect, test } from 'vitest';
import { exactCase } from '../../test/cases.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { criticalHeight, placeCameras, relativePose } from './rig.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

test.each([
  [0, 300],
  [10, 0],
])('C(%d°, %d) has the reference F', (theta, y) => {
  const { problem, truth } = exactCase(`C(${theta},${y})`);
  const F = fundamentalFromPose(relativePose(placeCameras({ ...DEFAULT_SETTINGS, theta, y })), truth);
  const sign = Math.sign(F[2][2] * problem.F[2][2]);
  expect(F.flat()).toEqual(problem.F.flat().map((entry) => expect.closeTo(sign * entry, 12)));
});

test('the axes meet at C(5°, −60.38)', () => {
  expect(criticalHeight(5)).toBeCloseTo(-60.38, 2);
});

test('the free pose counts only while the cameras are free', () => {
  const moved = { ...DEFAULT_SETTINGS, x1: 50, z2: 10 };
  expect(placeCameras(moved)).toEqual(placeCameras(DEFAULT_SETTINGS));
  const centres = placeCameras({ ...moved, freeCameras: true }).map(({ centre }) => centre);
  expect(centres).toEqual([
    [50, 0, 0],
    [1200, 300, 10],
  ]);
});
