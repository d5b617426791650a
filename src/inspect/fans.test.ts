import { expect, test } from 'vitest';
import { criticality } from '../geometry/criticality.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { radians } from '../math/rotation.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { fanFraction, measureFans } from './fans.ts';

function fansOf(changes) {
  const { pose, cameras } = createScene({ ...DEFAULT_SETTINGS, ...changes }).truth;
  // Wrong focal lengths, which the measurements must not need.
  const guesses = cameras.map((camera) => ({ ...camera, f: 1000 }));
  return { fans: measureFans(fundamentalFromPose(pose, cameras), guesses), ...criticality(pose, false) };
}

test.each([
  {},
  { y: -120, theta: 15, f1: 900 },
  { y: 5 },
  { freeCameras: true, roll2: 40, tilt1: 20, x2: -700, pan2: -30 },
])('the fans tell cos α₁, cos α₂ and φ, and so f₁: %o', (changes) => {
  const { fans, axisAngles, planeAngle } = fansOf(changes);
  const [first, second, phi] = [...axisAngles, planeAngle].map(radians);
  expect(fans.a).toBeCloseTo(Math.cos(first) * Math.tan(phi), 8);
  expect(fans.b).toBeCloseTo(Math.cos(second) * Math.tan(phi), 8);
  expect(fans.s).toBeCloseTo(Math.cos(second) / Math.cos(first) / Math.cos(phi) ** 2, 8);
  const { top, bottom } = fanFraction(fans);
  expect(fans.d * Math.sqrt(top / bottom)).toBeCloseTo(changes.f1 ?? 600, 3);
});

test('with both axes on one page, only their ratio is left', () => {
  const { fans, axisAngles } = fansOf({ y: 0 });
  expect([fans.a, fans.b]).toEqual([expect.closeTo(0, 10), expect.closeTo(0, 10)]);
  expect(fans.s).toBeCloseTo(Math.cos(radians(axisAngles[1])) / Math.cos(radians(axisAngles[0])), 8);
});

test('there is nothing to measure from an epipole at infinity or at the principal point', () => {
  for (const [x2, z2] of [
    [500, 0],
    [0, 500],
  ])
    expect(fansOf({ freeCameras: true, y: 0, pan2: 0, x2, z2 }).fans).toBeNull();
});
