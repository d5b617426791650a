import { expect, test } from 'vitest';
import { criticalHeight, place, relativePose } from '../synthetic/rig.ts';
import { criticality, NEARLY_CRITICAL } from './criticality.ts';

const pose = (centre, pan, tilt = 0) =>
  relativePose([place([0, 0, 0], 0, 0, 0), place(centre, pan, tilt, 0)]);
const TURNTABLE = pose([Math.sqrt(3), 0, 1], 60);

test.each([
  ['coplanar-axes', pose([1200, 0, 600], 60)],
  ['coplanar-axes', pose([1200, criticalHeight(5), 600], 60, 5)],
  ['perpendicular-planes', pose([1, 0, 0], 30, 90)],
  ['axis-along-baseline', pose([0, 0, 1], 20, 10)],
  ['no-baseline', pose([0, 0, 0], 20)],
])('two focal lengths: %s', (nearest, critical) => {
  expect(criticality(critical, false)).toMatchObject({ nearest, measure: expect.closeTo(0, 12) });
});

test.each([
  ['parallel-axes', pose([1, 0, 0], 0)],
  ['parallel-axes', pose([1, 2, 3], 0)],
  ['turntable', TURNTABLE],
  // The axes meet behind camera 2, as far from it as from camera 1.
  ['turntable', pose([1, 0, 3], -2 * (180 / Math.PI) * Math.atan(1 / 3))],
])('one focal length: %s', (nearest, critical) => {
  expect(criticality(critical, true)).toMatchObject({ nearest, measure: expect.closeTo(0, 12) });
});

test('axes that meet at unequal distances, or perpendicular planes, still fix one focal length', () => {
  expect(criticality(pose([1200, 0, 600], 60), true).measure).toBeGreaterThan(NEARLY_CRITICAL);
  expect(criticality(pose([1, 0, 0], 0, 90), true).measure).toBeCloseTo(2, 12);
});

test('the angles and the gap are those of the pose', () => {
  expect(criticality(pose([2, 0, 0], 0, 45), false)).toMatchObject({
    measure: expect.closeTo(1, 12),
    axisAngles: [expect.closeTo(90, 9), expect.closeTo(90, 9)],
    planeAngle: expect.closeTo(45, 9),
    axisGap: expect.closeTo(2, 12),
  });
  expect(criticality(pose([3, 4, 9], 0), false).axisGap).toBeCloseTo(5, 12);
});
