import { expect, test } from 'vitest';
import { project } from '../../../src/geometry/camera.ts';
import { add, apply, determinant, diagonal } from '../../../src/math/matrix3.ts';
import { toCameraFrame } from '../../../src/synthetic/rig.ts';
import { createScene } from '../../../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../../../src/synthetic/settings.ts';
import { stageReconstruction } from './stage-reconstruction.ts';

const { points, truth } = createScene(DEFAULT_SETTINGS);
const FIRST = { R: diagonal(1, 1, 1), t: [0, 0, 0] };

test('a staged scene is upright and unmirrored, and its cameras see what they saw', () => {
  const staged = stageReconstruction([FIRST, null, truth.pose], points);
  const [first, unplaced, second] = staged.placements;
  expect(unplaced).toBeNull();
  expect(first.camFromWorld[1][1]).toBeLessThan(-0.9);
  expect(determinant(second.camFromWorld)).toBeCloseTo(1, 9);
  const seen = project(truth.cameras[1], add(apply(truth.pose.R, points[0]), truth.pose.t));
  expect(project(truth.cameras[1], toCameraFrame(second, staged.points[0]))).toEqual(
    seen.map((value) => expect.closeTo(value, 6)),
  );
});

test('no points, and cameras whose axes cancel, still give a finite scene', () => {
  const { placements } = stageReconstruction([FIRST, { R: diagonal(1, -1, -1), t: [0, 0, 0] }], []);
  expect(
    placements
      .flatMap(({ centre, camFromWorld }) => [...centre, ...camFromWorld.flat()])
      .every(Number.isFinite),
  ).toBe(true);
});
