import { expect, test } from 'vitest';
import { norm, subtract } from '../math/matrix3.ts';
import { angleBetweenRotations } from '../math/rotation.ts';
import { toCameraFrame } from '../synthetic/rig.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { solveThreePoints } from './three-point.ts';

test('three points and their rays give the true pose among at most four', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { points, placements, truth } = createScene({ ...DEFAULT_SETTINGS, seed, theta: 7, pointCount: 8 });
    const some = points.slice(0, 3);
    const poses = solveThreePoints(
      some,
      some.map((point) => toCameraFrame(placements[1], point)),
    );
    expect(poses.length).toBeLessThanOrEqual(4);
    const errors = poses.map(
      ({ R, t }) => angleBetweenRotations(R, truth.pose.R) + norm(subtract(t, truth.pose.t)) / 1000,
    );
    expect(Math.min(...errors)).toBeLessThan(1e-5);
  }
});
