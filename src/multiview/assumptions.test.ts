import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  jittered,
  mapPoints,
  stretched,
  syntheticSet,
  withOneLens,
  withoutSharedPoints,
  withPortraits,
} from '../../test/sets.ts';
import { calibrateViews } from './calibrate-views.ts';

const solve = (set) => calibrateViews({ ...set, errors: 'photo' });
const kindsOf = ({ verdict }) => verdict.causes.map(({ kind }) => kind);
const holds = ([low, high], value) => low < value && value < high;
function expectLens({ cameras, intervals }, f, tolerance = 0.02) {
  for (const [view, camera] of cameras.entries()) {
    expect(Math.abs(camera.f / f - 1)).toBeLessThan(tolerance);
    expect(holds(intervals[view], f)).toBe(true);
  }
}

test.each(['photo', 'ideal'])(
  'a zoom that was declared as one lens is named, with its range (%s)',
  (errors) => {
    const focals = [1300, 1400, 1550, 1690];
    const { verdict, intervals } = calibrateViews({
      ...withOneLens(syntheticSet({ count: 4, focals, points: 150 })),
      errors,
    });
    expect(verdict.level).toBe('unreliable');
    expect(verdict.causes[0]).toMatchObject({ kind: 'several-lenses', remedy: 'lens-each' });
    expect(verdict.causes[0].message).toMatch(/from 1[23]\d\d to 1[67]\d\d px/);
    expect(focals.slice(1, -1).every((f) => holds(intervals[0], f))).toBe(true);
  },
);

test('pixels that are not square are named, and not blamed on stabilisation', () => {
  const result = solve(stretched(syntheticSet({ count: 4, points: 150 }), 0.75));
  expect(result.verdict.level).toBe('unreliable');
  expect(result.verdict.causes[0].message).toMatch(/not square: f is 3[234]% longer along y/);
  expect(kindsOf(result)).not.toContain('stabilisation');
});

test('portraits among landscapes are one lens, whose principal point turns with the camera', () => {
  const result = solve(withPortraits(syntheticSet({ count: 5, points: 150, offset: [25, -15] }), [1, 2]));
  expect(result.verdict).toEqual({ level: 'usable', causes: [] });
  expectLens(result, 1300);
  expect([1, 2].map((view) => Math.sign(result.cameras[view].cx - 600))).toEqual([1, -1]);
});

test('many guesses are one guess: in translation each interval is as wide as the prior', () => {
  const result = solve(
    syntheticSet({ count: 7, points: 60, step: 0.06, parallel: true, focals: Array(7).fill(900) }),
  );
  expect(result.verdict.level).toBe('unreliable');
  for (const [low, high] of result.intervals) expect([low < 900, high > 4000]).toEqual([true, true]);
  expect(result.verdict.causes.at(-1).remedy).toBe('same-camera');
});

test('a drone that turns about at the end of each row still has parallel axes', () => {
  const set = syntheticSet({ count: 4, points: 100, step: 0.1, wobble: 0, parallel: true });
  const turned = mapPoints(set, (x, y, view) => (view % 2 ? [1600 - x, 1200 - y] : [x, y]));
  expect(new Set(solve(turned).pairs.map(({ critical }) => critical))).toEqual(new Set(['parallel-axes']));
});

test.each([1, 2])('a lens of ten image widths is found from the usual guess, %i', (seed) => {
  expectLens(
    solve(syntheticSet({ seed, count: 4, points: 120, f: 16_000, distance: 70, step: 0.25 })),
    16_000,
    0.05,
  );
});

test('three views of a plane are not usable', () => {
  const result = solve(syntheticSet({ depth: 0, points: 120 }));
  expect(result.verdict.level).not.toBe('usable');
  expect(kindsOf(result)[0]).toBe('planar');
  expect(holds(result.intervals[0], 1300)).toBe(true);
});

test('keypoints that differ a little from pair to pair are joined into the same tracks', () => {
  const set = syntheticSet({ count: 4, points: 100 });
  const [exact, moved] = [set, jittered(set, 0.02)].map(solve);
  expectLens(moved, 1300);
  expect(moved.points.length).toBeLessThan(exact.points.length + 3);
});

test.each([Infinity, 1])('views are placed although no point is in two pairs (reach %d)', (reach) => {
  const result = solve(withoutSharedPoints({ count: 4, points: 900, reach }));
  expectLens(result, 1300);
  expect(result.points.filter(({ observations }) => observations.length > 2).length).toBeLessThan(5);
});

test.each([
  [5200, 0.1, /against a prior of 5200 px, so that prior was ignored/],
  [12, undefined, /millimetres/],
])('a prior of %i px is ignored, and the verdict says so', (f, logFocalSigma, words) => {
  const set = syntheticSet({ points: 120 });
  const result = solve({
    ...set,
    views: set.views.map((view) => ({ ...view, prior: { f, cx: 800, cy: 600 }, logFocalSigma })),
  });
  expectLens(result, 1300);
  expect(result.verdict).toMatchObject({
    level: 'usable',
    causes: [{ message: expect.stringMatching(words) }],
  });
});

test('any small set gives finite numbers inside their intervals, or no cameras', () => {
  const scene = fc.record({
    seed: fc.nat(99),
    points: fc.constantFrom(12, 30, 60),
    noise: fc.constantFrom(0, 0.5, 5),
    depth: fc.constantFrom(0, 1),
    wobble: fc.constantFrom(0, 1),
    step: fc.constantFrom(0, 0.01, 0.3),
    reach: fc.constantFrom(1, 2),
    parallel: fc.boolean(),
    focals: fc.constantFrom(null, [1300, 1300, 2000]),
  });
  const f = fc.constantFrom(1e-9, 1300, 1e9);
  const width = fc.constantFrom(undefined, 1e-30, 0.1, 1e30);
  const property = fc.property(
    scene,
    f,
    width,
    fc.constantFrom(0, 2),
    (options, f, logFocalSigma, pixels) => {
      const set = jittered(syntheticSet(options), pixels);
      const result = solve({
        ...set,
        views: set.views.with(0, { ...set.views[0], prior: { f, cx: 800, cy: 600 }, logFocalSigma }),
      });
      expect(
        JSON.stringify(result, (_, value) =>
          typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
        ),
      ).not.toContain('NaN');
      for (const [view, camera] of (result.cameras ?? []).entries())
        if (camera)
          expect(
            holds(
              result.intervals[view].map((end, k) => end * (k ? 1 + 1e-9 : 1 - 1e-9)),
              camera.f,
            ),
          ).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 15 });
});
