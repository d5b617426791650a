import { describe, expect, test } from 'vitest';
import { partsOf } from '../../test/scenes.ts';
import { syntheticSet } from '../../test/sets.ts';
import { calibrate } from '../calibration/calibrate.ts';
import { defaultPrior, project } from '../geometry/camera.ts';
import { distortPoint } from '../geometry/distortion.ts';
import { add, apply, multiply, transpose } from '../math/matrix3.ts';
import { createRandom } from '../math/random.ts';
import { angleBetweenRotations } from '../math/rotation.ts';
import { mean } from '../math/statistics.ts';
import { calibrateViews } from './calibrate-views.ts';

const kindsOf = ({ verdict }) => verdict.causes.map(({ kind }) => kind);
const randomMatches = (count, random = createRandom(5)) =>
  Array.from({ length: count }, () => [1600, 1200, 1600, 1200].map((side) => side * random()));

function expectTruth({ cameras, intervals }, { truth }, tolerance) {
  for (const [view, { camera }] of truth.entries()) {
    expect(Math.abs(cameras[view].f / camera.f - 1)).toBeLessThan(tolerance);
    expect(intervals[view][0]).toBeLessThan(cameras[view].f);
    expect(intervals[view][1]).toBeGreaterThan(cameras[view].f);
  }
}

test('one lens with distortion: focal length, k, poses and points, the same each time', () => {
  const set = syntheticSet({ count: 4, f: 800, k: -0.25, points: 150 });
  const result = calibrateViews(set);
  const { cameras, distortion, poses, points } = result;
  expectTruth(result, set, 0.01);
  expect(result.verdict).toEqual({ level: 'usable', causes: [] });
  expect(cameras[3]).toEqual(cameras[0]);
  expect(distortion[0].k).toBeCloseTo(-0.25, 1.7);
  expect(angleBetweenRotations(poses[3].R, multiply(set.truth[3].R, transpose(set.truth[0].R)))).toBeLessThan(
    0.005,
  );
  const errors = points.flatMap(({ position, observations }) =>
    observations.map(([view, x, y]) => {
      const ideal = project(cameras[view], add(apply(poses[view].R, position), poses[view].t));
      const [u, v] = distortPoint(cameras[view], distortion[view], ...ideal);
      return Math.hypot(u - x, v - y);
    }),
  );
  expect(points.length).toBeGreaterThan(120);
  expect(mean(errors)).toBeLessThan(0.6);
  expect(calibrateViews(set)).toEqual(result);
});

test('typed arrays serve as rows, and a result shares nothing with its problem or within itself', () => {
  const set = syntheticSet({ points: 40 });
  const pairs = set.pairs.map(({ views, matches }) => ({
    views: Uint8Array.from(views),
    matches: matches.map((match) => Float64Array.from(match)),
  }));
  expect(calibrateViews({ ...set, pairs })).toEqual(calibrateViews(set));
  for (const some of [set.pairs, set.pairs.slice(2), [{ views: [0, 1], matches: [] }]]) {
    const parts = partsOf([some, calibrateViews({ ...set, pairs: some })]);
    expect(new Set(parts).size).toBe(parts.length);
  }
});

test('a lens for each view', () => {
  const set = syntheticSet({ focals: [900, 1500, 2400] });
  expectTruth(calibrateViews(set), set, 0.03);
});

test('a third view cures a turntable, on which every pair is critical', () => {
  const set = syntheticSet({ wobble: 0, points: 200 });
  const prior = defaultPrior(set.views[0]);
  const pair = calibrate({
    method: 'refined',
    priors: [prior, prior],
    matches: set.pairs[0].matches,
    sharedCamera: true,
  });
  expect(pair.verdict.level).toBe('unreliable');
  const result = calibrateViews(set);
  expectTruth(result, set, 0.02);
  expect(result.pairs.map(({ critical }) => critical)).toEqual(['turntable', 'turntable', 'turntable']);
  expect(result.verdict.level).toBe('usable');
});

test('cameras that only translate stay critical, and the verdict says so', () => {
  const result = calibrateViews(syntheticSet({ count: 4, parallel: true, points: 150 }));
  expect(result.verdict.level).toBe('unreliable');
  expect(kindsOf(result)).toEqual(['parallel-axes', 'prior-decides']);
  expect(result.intervals[0][0]).toBeLessThan(1300);
});

test('a principal point that moves from photo to photo is noticed', () => {
  const set = syntheticSet({ count: 4, shift: 30, noise: 0.3, points: 200 });
  const result = calibrateViews(set);
  expectTruth(result, set, 0.03);
  expect(kindsOf(result)).toContain('stabilisation');
});

test('a chain longer than the core is grown to its end', () => {
  const set = syntheticSet({ count: 12, reach: 2, points: 100 });
  expectTruth(calibrateViews(set), set, 0.01);
});

test('intervals hold the truth about 95 times in 100', () => {
  const holds = Array.from({ length: 30 }, (_, seed) => {
    const [low, high] = calibrateViews(syntheticSet({ seed, points: 50, outlierShare: 0 })).intervals[0];
    return Number(low < 1300 && high > 1300);
  });
  expect(mean(holds)).toBeGreaterThan(0.85);
});

describe('what does not fit', () => {
  const set = syntheticSet({ count: 4, points: 150 });

  test('a pair of wrong matches is dropped, and a stranger is named without failing the rest', () => {
    const result = calibrateViews({
      views: [...set.views, { width: 800, height: 600, name: 'cat.jpg' }],
      pairs: [
        { views: [0, 1], matches: randomMatches(80) },
        ...set.pairs.slice(1),
        { views: [4, 2], matches: randomMatches(60) },
        { views: [4, 3], matches: [] },
      ],
    });
    expectTruth(result, set, 0.01);
    expect([result.cameras[4], result.intervals[4], result.poses[4], result.pairs[0].inliers]).toEqual([
      null,
      null,
      null,
      [],
    ]);
    expect(result.verdict.causes.map(({ message }) => message)).toEqual([
      expect.stringContaining('cat.jpg could not be placed'),
      expect.stringContaining('dropped: view 0 with view 1'),
    ]);
  });

  test('so is a pair whose matches are those of another scene', () => {
    const stranger = syntheticSet({ seed: 9, points: 400 }).pairs[0];
    const result = calibrateViews({ ...set, pairs: [stranger, ...set.pairs.slice(1)] });
    expectTruth(result, set, 0.01);
    expect(result.pairs[0].inliers).toEqual([]);
  });

  test('one good pair gives the answer of refined', () => {
    const prior = defaultPrior(set.views[0]);
    const { views, matches } = set.pairs.at(-1);
    const pair = calibrate({ method: 'refined', priors: [prior, prior], matches, sharedCamera: true });
    const result = calibrateViews({ views: set.views, pairs: [{ views, matches }] });
    expect(result.cameras.map((camera) => camera?.f)).toEqual([
      undefined,
      undefined,
      ...pair.cameras.map(({ f }) => expect.closeTo(f, 3)),
    ]);
  });

  test('no good pair is a status', () => {
    const result = calibrateViews({
      views: set.views,
      pairs: [{ views: [0, 1], matches: randomMatches(40) }],
    });
    expect(result).toMatchObject({
      status: 'no-fundamental',
      cameras: null,
      verdict: { level: 'unreliable' },
    });
  });

  test.each([
    [{ views: set.views.slice(0, 1) }, 'views: must be an array of at least two'],
    [{ views: Array(61).fill(set.views[0]) }, 'views: at most 60'],
    [{ views: set.views.with(2, { width: 0, height: 5 }) }, 'views[2].width'],
    [{ views: set.views.with(2, { width: 800, height: 600, camera: 'one' }) }, 'another size'],
    [{ views: set.views.with(1, { ...set.views[1], prior: { f: -1, cx: 0, cy: 0 } }) }, 'views[1].prior.f'],
    [{ pairs: [{ views: [0, 4], matches: [] }] }, 'pairs[0].views'],
    [{ pairs: [set.pairs[0], { views: [1, 0], matches: [] }] }, 'joins the same views as pairs[0]'],
    [{ pairs: [{ views: [0, 1], matches: [[1, 2, NaN, 4]] }] }, 'pairs[0].matches: match 0'],
    [{ pairs: [{ views: [0, 1], matches: Array(2_000_001) }] }, 'at most 2,000,000 matches'],
  ])('malformed input is named, %#', (change, words) => {
    expect(() => calibrateViews({ ...set, ...change })).toThrow(words);
  });
});
