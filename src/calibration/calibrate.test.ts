import { expect, test } from 'vitest';
import { exactCase } from '../../test/cases.ts';
import { NOISE_FREE, partsOf, sceneProblem } from '../../test/scenes.ts';
import { determinant } from '../math/matrix3.ts';
import { poseError } from '../analysis/metrics.ts';
import { essentialGap, fundamentalFromPose } from '../geometry/epipolar.ts';
import { calibrate } from './calibrate.ts';
import { METHOD_NAMES } from './methods.ts';

test.each(METHOD_NAMES)('%s fills in F, the inliers and the pose from matches alone', (method) => {
  const { problem, truth, outliers } = sceneProblem({
    ...NOISE_FREE,
    noise: 0.1,
    sharedCamera: true,
    priorF1: 610,
    outlierPercent: 20,
  });
  const result = calibrate({ ...problem, method });
  expect(result.status).toBe('ok');
  expect(result.F).toHaveLength(3);
  expect(result.inliers.filter((index) => !outliers.includes(index)).length).toBeGreaterThanOrEqual(78);
  expect(poseError(result.pose, truth.pose)).toBeLessThan(2);
  expect(calibrate({ ...problem, method })).toEqual(result);
});

test('a given F is kept, and the threshold picks its inliers', () => {
  const { problem, truth } = sceneProblem();
  const F = fundamentalFromPose(truth.pose, truth.cameras);
  const [loose, tight] = [10, 0.7].map((threshold) =>
    calibrate({ ...problem, F, threshold, method: 'bougnoux' }),
  );
  expect([loose.F, loose.inliers.length]).toEqual([F, 100]);
  expect(Math.abs(tight.inliers.length - 52)).toBeLessThan(15);
});

test('an F rounded to four digits is returned at rank two, with cameras that are valid for it', () => {
  const { F, priors } = exactCase('C(10,0)').problem;
  const rounded = F.map((row) => row.map((entry) => Number(entry.toPrecision(4))));
  const result = calibrate({ method: 'guarded', F: rounded, priors });
  expect(Math.abs(determinant(result.F))).toBeLessThan(1e-6 * Math.abs(determinant(rounded)));
  expect(essentialGap(result.F, result.cameras)).toBeLessThan(1e-9);
});

test('a flat scene is a warning, a pure rotation is degenerate, and repeated matches give no F', () => {
  const run = (problem) => calibrate({ ...problem, method: 'guarded' });
  expect(run(sceneProblem({ sceneDepth: 0 }).problem)).toMatchObject({
    status: 'ok',
    warning: expect.stringContaining('one flat surface'),
  });
  const rotation = sceneProblem({ freeCameras: true, x2: 0, y: 0, z2: 0, pan2: 10, priorF1: 600 }).problem;
  expect(run(rotation)).toMatchObject({ status: 'degenerate', cameras: null, warning: expect.any(String) });
  expect(run({ ...rotation, matches: Array(20).fill([1, 2, 3, 4]) })).toMatchObject({
    status: 'no-fundamental',
    cameras: null,
  });
});

test.each(['iterative', 'guarded', 'hartley'])(
  '%s shares one offset between images of different sizes',
  (method) => {
    const { problem } = sceneProblem({ sharedCamera: true });
    const matches = problem.matches.map(([x1, y1, x2, y2]) => [x1, y1, x2 + 100, y2 + 50]);
    const priors = [problem.priors[0], { f: 900, cx: 420, cy: 290 }];
    const [first, second] = calibrate({ ...problem, matches, priors, method }).cameras;
    expect(second).toEqual({
      f: first.f,
      cx: expect.closeTo(first.cx + 100, 9),
      cy: expect.closeTo(first.cy + 50, 9),
    });
    expect(first.f).toBeCloseTo(calibrate({ ...problem, method }).cameras[0].f, 2);
  },
);

test.each(METHOD_NAMES)('%s depends only on its arguments at the call, and shares nothing', (method) => {
  const { problem: scene, truth } = sceneProblem({ sharedCamera: true, theta: 8 });
  const F = fundamentalFromPose(truth.pose, truth.cameras);
  const problem = { ...scene, F, method, trace: true, priorWidths: [{ logFocal: 0.3 }, {}] };
  const expected = JSON.stringify(calibrate(problem));
  const typed = (rows) => Object.freeze(rows.map((row) => Float64Array.from(row)));
  expect(JSON.stringify(calibrate({ ...problem, F: typed(F), matches: typed(problem.matches) }))).toBe(
    expected,
  );

  const parts = partsOf([problem, calibrate(problem)]);
  expect(new Set(parts).size).toBe(parts.length);

  const result = calibrate(problem);
  for (const part of partsOf([problem, result.cameras, result.F, result.inliers]))
    for (const [key, value] of Object.entries(part)) if (typeof value === 'number') part[key] = 1e-3;
  expect(result.verdict).toEqual(JSON.parse(expected).verdict);
});
