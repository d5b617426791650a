import { expect, test } from 'vitest';
import { angleBetween, determinant, norm, scale, subtract } from '../math/matrix3.ts';
import { angleBetweenRotations } from '../math/rotation.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { essentialFromFundamental, fundamentalFromPose } from './epipolar.ts';
import { decomposeEssential, recoverPose, triangulator } from './pose.ts';

const { matches, truth, points } = createScene({ ...DEFAULT_SETTINGS, noise: 0, theta: 7 });
const F = fundamentalFromPose(truth.pose, truth.cameras);

test('E gives four poses with proper rotations', () => {
  const poses = decomposeEssential(essentialFromFundamental(F, truth.cameras));
  expect(poses.map(({ R }) => determinant(R))).toEqual(Array(4).fill(expect.closeTo(1, 12)));
  expect(poses.filter((pose) => triangulator(pose, truth.cameras)(matches[0]))).toHaveLength(1);
});

test.each([1, -1, 1e307, -1e-290])('the pose is recovered from %d F', (factor) => {
  const { R, t } = recoverPose(
    F.map((row) => scale(row, factor)),
    truth.cameras,
    matches,
  );
  expect(angleBetweenRotations(R, truth.pose.R)).toBeLessThan(1e-10);
  expect(angleBetween(t, truth.pose.t)).toBeLessThan(1e-10);
});

test('triangulation returns the world points, and nothing for parallel rays', () => {
  for (const [index, match] of matches.entries()) {
    expect(norm(subtract(triangulator(truth.pose, truth.cameras)(match), points[index]))).toBeLessThan(1e-8);
  }
  const sideways = {
    R: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    t: [1, 0, 0],
  };
  expect(triangulator(sideways, [truth.cameras[0], truth.cameras[0]])([5, 5, 5, 5])).toBeNull();
});
