import { expect, test } from 'vitest';
import { criticality } from '../geometry/criticality.ts';
import { placeCameras, relativePose } from '../synthetic/rig.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { criticalCurves } from './critical-curves.ts';

test('the paper’s rig has one curve, through C(0°, 0) and C(5°, −60.4)', () => {
  const curves = criticalCurves(DEFAULT_SETTINGS, [-20, 20], [-400, 400]);
  expect(curves.map(({ kind }) => kind)).toEqual(['coplanar-axes']);
  const heights = new Map(curves[0].points);
  expect(heights.get(0)).toBeCloseTo(0, 9);
  expect(heights.get(5)).toBeCloseTo(-60.4, 1);
});

test('with free cameras, both kinds of curve lie where the criticality measure vanishes', () => {
  const settings = { ...DEFAULT_SETTINGS, freeCameras: true, x2: -150, z2: 500, pan2: 35, tilt1: 3, y1: 20 };
  const curves = criticalCurves(settings, [-20, 20], [-400, 400]);
  expect(new Set(curves.map(({ kind }) => kind)).size).toBe(2);
  for (const [theta, y] of curves.flatMap(({ points }) => points)) {
    const pose = relativePose(placeCameras({ ...settings, theta, y }));
    expect(criticality(pose, false).measure).toBeLessThan(1e-6);
  }
});

test('parallel axes give no point that is not a number', () => {
  const curves = criticalCurves({ ...DEFAULT_SETTINGS, freeCameras: true, pan2: 0 }, [-20, 20], [-400, 400]);
  expect(curves.flatMap(({ points }) => points.flat()).filter((value) => !Number.isFinite(value))).toEqual(
    [],
  );
});
