import { expect, test } from 'vitest';
import { add, apply } from '../../../../src/math/matrix3.ts';
import { rotationFromVector } from '../../../../src/math/rotation.ts';
import { toCameraFrame } from '../../../../src/synthetic/rig.ts';
import { projectorOf } from '../viewpoint.ts';
import { DEPTH, eyeOf, NEAR_PHOTO, stageReconstruction } from './stage-reconstruction.ts';

const poses = [
  { R: rotationFromVector([0.1, 0.2, 2]), t: [0.3, 0, 1] },
  { R: rotationFromVector([0, -0.3, 2]), t: [1, 0.2, 1] },
];
const points = Array.from({ length: 50 }, (_, k) => [Math.sin(k), Math.cos(3 * k), 4 + Math.sin(7 * k)]);
const staged = stageReconstruction(poses, poses[0], points);

test('staging keeps what every camera sees, and puts the central one upright before the origin', () => {
  poses.forEach(({ R, t }, view) =>
    points.forEach((point, k) => {
      const [before, after] = [
        add(apply(R, point), t),
        toCameraFrame(staged.placements[view], staged.points[k]),
      ];
      expect([after[0] / after[2], after[1] / after[2]]).toEqual([
        expect.closeTo(before[0] / before[2], 9),
        expect.closeTo(before[1] / before[2], 9),
      ]);
    }),
  );
  expect(staged.placements[0].centre).toEqual([0, 0, -DEPTH].map((value) => expect.closeTo(value, 6)));
  expect(staged.placements[0].camFromWorld[1][1]).toBeLessThan(-0.9);
});

test('without points the scene is still finite', () => {
  const { placements } = stageReconstruction(poses, poses[1], []);
  expect(
    placements
      .flatMap(({ centre, camFromWorld }) => [...centre, ...camFromWorld.flat()])
      .every(Number.isFinite),
  ).toBe(true);
});

test('the first viewpoint has the points and the cameras in the pane', () => {
  const framed = [...staged.near, ...staged.placements.map(({ centre }) => centre)];
  const seen = framed.map(projectorOf(eyeOf(NEAR_PHOTO, framed, { width: 400, height: 300 })));
  expect(seen.filter(({ x, y }) => !(x > 0 && x < 400 && y > 0 && y < 300))).toEqual([]);
});
