import { expect, test } from 'vitest';
import { focalDifference } from '../../../test/cases.ts';
import { NOISE_FREE, sceneProblem } from '../../../test/scenes.ts';
import { pack } from '../../geometry/points.ts';
import { solveSixPoints } from './six-point-minimal.ts';
import { sixPoint } from './six-point.ts';

const shared = (changes) => sceneProblem({ sharedCamera: true, ...changes });

test('the minimal solver finds the true f in at least 97% of exact samples', () => {
  const { matches, priors } = shared({ ...NOISE_FREE, pointCount: 1200 }).problem;
  const points = pack(
    matches,
    priors.map((camera) => ({ ...camera, f: 350 })),
  );
  const hits = Array.from({ length: 200 }, (_, k) => [0, 1, 2, 3, 4, 5].map((i) => 6 * k + i)).filter(
    (sample) => solveSixPoints(points, sample).some(({ f }) => Math.abs(350 * f - 600) < 0.01),
  );
  expect(hits.length).toBeGreaterThanOrEqual(194);
});

test.each([
  {},
  { y: 0 },
  { priorF1: 3000 },
  { f1: 150 },
  { f1: 4000, freeCameras: true, z1: -5000, x2: 2500, z2: -3000, pan2: 29, theta: 3, y: 0 },
])('exact matches give the truth: %j', (changes) => {
  const { problem, truth } = shared({ ...NOISE_FREE, ...changes });
  expect(focalDifference(sixPoint(problem).cameras, truth.cameras)).toBeLessThan(1e-6);
});

test('it sees through outliers', () => {
  const { problem, truth, outliers } = shared({ noise: 0.5, principalPointError: 0, outlierPercent: 40 });
  const { cameras, inliers } = sixPoint(problem);
  expect(focalDifference(cameras, truth.cameras)).toBeLessThan(0.05);
  expect(inliers.filter((index) => !outliers.includes(index))).toHaveLength(60);
});

test.each([
  ['parallel axes', { x2: 300, z2: 0, pan2: 0 }],
  ['a turntable', { x2: 750 * Math.sqrt(3), z2: 750, y: 0 }],
])('exact matches from %s are degenerate', (_, changes) => {
  const { problem } = shared({ ...NOISE_FREE, freeCameras: true, ...changes });
  expect(sixPoint(problem)).toMatchObject({ status: 'degenerate', cameras: null });
});
