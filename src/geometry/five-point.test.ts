import { expect, test } from 'vitest';
import { NOISE_FREE, sceneProblem } from '../../test/scenes.ts';
import { poseError } from '../analysis/metrics.ts';
import { backProject } from './camera.ts';
import { solveFivePoints } from './five-point.ts';

test.each([
  ['a general scene', {}],
  ['a plane', { sceneDepth: 0 }],
  ['forward motion', { freeCameras: true, x2: 30, y: 20, z2: 400, pan2: 3 }],
])('five exact matches of %s give the true pose among a few', (_, changes) => {
  for (let seed = 0; seed < 20; seed++) {
    const { problem, truth } = sceneProblem({ ...NOISE_FREE, ...changes, seed, pointCount: 8 });
    const poses = solveFivePoints(
      problem.matches
        .slice(0, 5)
        .map(([x1, y1, x2, y2]) => [
          backProject(truth.cameras[0], x1, y1),
          backProject(truth.cameras[1], x2, y2),
        ]),
    );
    expect(poses.length).toBeLessThanOrEqual(10);
    expect(Math.min(...poses.map((pose) => poseError(pose, truth.pose)))).toBeLessThan(0.01);
  }
});
