import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../analysis/analyse.ts';
import { project } from '../geometry/camera.ts';
import { angleBetween } from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { openBook } from './book.ts';
import { describeWorld, judgeWorld } from './describe-world.ts';
import { assumeWorld, findFamily } from './family.ts';
import { createWorlds } from './worlds.ts';

const HOUSE = { ...DEFAULT_SETTINGS, house: true, seed: 97, noise: 0.5, principalPointError: 0 };
const familyOf = (changes) =>
  findFamily(analyse({ settings: { ...HOUSE, ...changes }, methods: [], dataset: null }));

test.each([
  [400, 256.3, 41],
  [600, 400, 60],
  [900, 665.0, 85],
  [1200, 1075.1, 106],
])('with the axes meeting, f₁ = %d gives f₂ = %d and the same photos', (f1, f2, vergence) => {
  const family = familyOf({ y: 0 });
  const { cameras, pose, miss, placed } = assumeWorld(family, f1);
  expect(cameras[1].f).toBeCloseTo(f2, 1);
  expect(degrees(angleBetween([0, 0, 1], pose.R[2]))).toBeCloseTo(vergence, 0);
  expect(miss).toBeLessThan(1e-5);
  // The world as it is drawn, and not only as it was fitted.
  family.points.forEach((point, k) => {
    const seen = [0, 1].flatMap((c) =>
      project(cameras[c], toCameraFrame(placed.placements[c], placed.bend(point))),
    );
    expect(seen).toEqual(family.matches[k].map((pixel) => expect.closeTo(pixel, 3)));
  });
});

test.each([
  [25, 400, 0.11],
  [25, 900, 0.05],
  [25, 1200, 0.06],
  [300, 400, 1.04, 255.7],
  [300, 600, 0, 400],
  [300, 900, 0.39, 547.6],
  [300, 1200, 0.52, 643.1],
])('at a height of %d, f₁ = %d misses by %d px', (y, f1, expected, f2) => {
  const { miss, misses, cameras } = assumeWorld(familyOf({ y }), f1);
  expect(miss).toBeCloseTo(expected, 2);
  expect(Math.hypot(...misses.flat()) / Math.sqrt(misses.length)).toBeCloseTo(miss, 6);
  if (f2) expect(cameras[1].f).toBeCloseTo(f2, 1);
});

test('a world does not depend on which were asked for before it', () => {
  const { matches, truth, worlds } = familyOf({ y: 120, theta: 4 });
  const fresh = createWorlds({ matches, cameras: truth.cameras, pose: worlds.at(600).pose, lenses: 'two' });
  for (const f1 of [1400, 310, 777]) worlds.at(f1);
  expect(worlds.at(905).cameras[1].f).toBeCloseTo(fresh.at(905).cameras[1].f, 4);
});

test('a miss is judged against the noise', () => {
  const standing = (changes, f1) => judgeWorld(familyOf(changes), assumeWorld(familyOf(changes), f1));
  expect(standing({ y: 300 }, null)).toBe('true');
  expect(standing({ y: 300 }, 900)).toBe('refuted');
  expect(standing({ y: 25 }, 900)).toBe('hidden');
  expect(standing({ y: 25, noise: 0 }, 900)).toBe('refuted');
  expect(standing({ y: 0, principalPointError: 10 }, 900)).toBe('same');
  const family = familyOf({ y: 0 });
  expect(describeWorld(family, assumeWorld(family, 900)).join(' ')).toContain('f₂ = 665.0 px');
});

test('any rig, lens and image has worlds that can be drawn, and a true one that fits', () => {
  const some = (...values) => fc.constantFrom(...values);
  const rig = fc.record({
    freeCameras: fc.constant(true),
    house: fc.boolean(),
    sharedCamera: fc.boolean(),
    knownCamera: fc.boolean(),
    x2: some(0, 5, 600, -1200),
    y: some(0, 300),
    z2: some(0, 600, -900),
    pan2: some(0, 10, -30),
    theta: some(0, 12),
    roll2: some(0, 90),
    f1: some(150, 600, 1400),
    sceneDepth: some(0, 600),
    width: some(300, 640, 4032),
    pointCount: some(8, 40),
  });
  let checked = 0;
  fc.assert(
    fc.property(rig, some(1, 0.66, 2.25, 1e-3, 1e3), (changes, factor) => {
      const family = familyOf(changes);
      if (!family) return;
      checked++;
      const world = assumeWorld(family, factor * changes.f1);
      const drawn = [world, family.curve, world.placed?.bend(family.points[0]), openBook(family)?.fan];
      expect(JSON.stringify(drawn, (_, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toContain('NaN');
      expect(describeWorld(family, world).join(' ')).not.toMatch(/NaN|–/);
      expect(assumeWorld(family, null).miss).toBeLessThan(1e-6);
    }),
    { seed: 5, numRuns: 150 },
  );
  expect(checked).toBeGreaterThan(75);
});

test('a world that passes through infinity is named', () => {
  const family = familyOf({ y: 0 });
  expect(judgeWorld(family, assumeWorld(family, 250))).toBe('impossible');
});
