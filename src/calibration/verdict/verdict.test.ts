import { describe, expect, test } from 'vitest';
import { FULL_HD_PRIOR, photoMatches } from '../../../test/misleading.ts';
import { NOISE_FREE, sceneProblem } from '../../../test/scenes.ts';
import { essentialFromFundamental, fundamentalFromPose } from '../../geometry/epipolar.ts';
import { calibrate } from '../calibrate.ts';
import { METHOD_NAMES } from '../methods.ts';

const priors = [FULL_HD_PRIOR, FULL_HD_PRIOR];
const solve = (matches, options) => calibrate({ method: 'refined', priors, matches, ...options });
const kindsOf = ({ verdict }) => verdict.causes.map(({ kind }) => kind);
const expectFocals = ({ cameras }, f, tolerance = 0.03) => {
  for (const camera of cameras) expect(Math.abs(camera.f / f - 1)).toBeLessThan(tolerance);
};
const good = photoMatches({ count: 150 });

describe('matches that mislead', () => {
  test.each([
    [
      'lost points',
      good.slice(0, 100).map(([x, y]) => [x + 3, y, 0, 0]),
      'repeated-points',
      '100 matches were set aside',
    ],
    [
      'one point used again and again',
      good.slice(0, 90).map(([, , x, y]) => [700, 300, x, y + 5]),
      'repeated-points',
      '(700, 300) in image 1',
    ],
    [
      'a timestamp',
      Array.from({ length: 200 }, (_, k) => [1500 + 2 * k, 1020 + (k % 9), 1500.2 + 2 * k, 1019.9 + (k % 9)]),
      'still-matches',
      '200 matches do not move',
    ],
  ])('%s are set aside and counted', (_, bad, kind, words) => {
    const result = solve([...bad, ...good]);
    expectFocals(result, 1400);
    expect(result.verdict).toEqual({
      level: 'usable',
      causes: [{ kind, message: expect.stringContaining(words) }],
    });
    expect(result.inliers[0]).toBe(bad.length);
    expect(solve([...bad, ...good], { method: 'bougnoux' }).inliers).toHaveLength(150);
  });

  test('a list given twice is no more evidence than once', () => {
    expect(solve([...good, ...good]).intervals).toEqual(solve(good).intervals);
  });

  test('one photo given twice is named', () => {
    const result = solve(good.map(([x, y]) => [x, y, x, y]));
    expect(result.verdict).toMatchObject({ level: 'unreliable', causes: [{ kind: 'same-photo' }] });
  });

  test.each([
    ['both images', ([a, b, c, d]) => [a / 3, b / 2.25, c / 3, d / 2.25]],
    ['image 2', ([a, b, c, d]) => [a, b, c / 3, d / 3]],
  ])('matches made on a resized copy of %s are noticed', (words, shrink) => {
    const { verdict } = solve(good.map(shrink));
    expect(verdict.level).toBe('unreliable');
    expect(verdict.causes[0]).toMatchObject({
      kind: 'resized-images',
      message: expect.stringContaining(words),
    });
  });

  test.each([false, true])('a few points off a dominant plane decide (one camera: %s)', (sharedCamera) => {
    expectFocals(
      solve(photoMatches({ count: 300, offPlane: 8, outliers: 40 }), { sharedCamera, errors: 'ideal' }),
      1400,
    );
  });

  test.each([false, true])('a plane among wrong matches gives the prior (one camera: %s)', (sharedCamera) => {
    const result = solve(photoMatches({ count: 300, offPlane: 0, outliers: 60 }), { sharedCamera });
    expect(result.cameras).toEqual(priors);
    expect(result.verdict.level).toBe('unreliable');
    expect(kindsOf(result)[0]).toBe('planar');
  });
});

describe('lenses', () => {
  test.each([
    [-0.3, 900],
    [-0.04, 1500],
    [0.05, 1500],
  ])('k = %f is found from the default prior', (k, f) => {
    const result = solve(photoMatches({ k, f, outliers: 100 }));
    expectFocals(result, f);
    for (const distortion of result.distortion)
      expect(distortion).toEqual({ model: 'division', k: expect.closeTo(k, 1.5) });
    expect(result.verdict).toEqual({ level: 'usable', causes: [] });
  });

  test('one that a single coefficient cannot describe is named', () => {
    const bend = (x, y) => {
      const factor = 1 - 0.12 * (Math.hypot(x - 960, y - 540) / 1100) ** 8;
      return [960 + factor * (x - 960), 540 + factor * (y - 540)];
    };
    const matches = photoMatches({ k: -0.2, f: 800, count: 400, noise: 0.1 }).map(([a, b, c, d]) => [
      ...bend(a, b),
      ...bend(c, d),
    ]);
    expect(kindsOf(solve(matches, { sharedCamera: true }))).toContain('lens');
  });

  test('a principal point that is given is used', () => {
    const cropped = good.map(([a, b, c, d]) => [a, b, c - 300, d + 100]);
    expectFocals(solve(cropped, { priors: [FULL_HD_PRIOR, { ...FULL_HD_PRIOR, cx: 660, cy: 640 }] }), 1400);
  });
});

describe('for every method', () => {
  test.each(METHOD_NAMES)('%s is usable only if it is right, and never in a critical pose', (method) => {
    const result = solve(good, { method, sharedCamera: true });
    const error = Math.abs(result.cameras[0].f / 1400 - 1);
    expect(result.verdict.level === 'usable').toBe(error < 0.05);
    const { problem } = sceneProblem({ sharedCamera: true, freeCameras: true, x2: 1299, y: 0, z2: 750 });
    expect(calibrate({ ...problem, method }).verdict.level).not.toBe('usable');
  });

  test('the verdict survives JSON and a spread', () => {
    const result = solve(good, { method: 'bougnoux' });
    expect(JSON.parse(JSON.stringify({ ...result })).verdict).toEqual({ level: 'usable', causes: [] });
  });

  test('where the axes meet, no sentence credits the matches', () => {
    const result = calibrate({ ...sceneProblem({ ...NOISE_FREE, y: 0 }).problem, method: 'refined' });
    expect(kindsOf(result)).toEqual(['coplanar-axes', 'prior-decides']);
    expect(result.message).not.toContain('supply');
  });
});

describe('F alone', () => {
  const { truth, problem } = sceneProblem(NOISE_FREE);
  const F = fundamentalFromPose(truth.pose, truth.cameras);

  test('is usable in a sound pose, unless the prior holds the method back', () => {
    expect(calibrate({ method: 'guarded', F, priors: problem.priors }).verdict.level).toBe('usable');
    const held = { method: 'guarded', F, priors: problem.priors, weights: { focal: 100, principalPoint: 1 } };
    expect(calibrate(held).verdict.causes[0].message).toMatch(/longer than the 600 px that F alone gives/);
  });

  test.each([false, true])('is named if it is an essential matrix (one camera: %s)', (sharedCamera) => {
    const E = essentialFromFundamental(F, truth.cameras);
    expect(kindsOf(calibrate({ method: 'guarded', F: E, priors, sharedCamera }))).toEqual([
      'essential-matrix',
    ]);
  });
});
