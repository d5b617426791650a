import { expect, test } from 'vitest';
import { sceneProblem } from '../../test/scenes.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { pinhole } from '../geometry/lens.ts';
import { pack } from '../geometry/points.ts';
import { sampsonError } from '../geometry/sampson.ts';
import { scale, unit } from '../math/matrix3.ts';
import { createWorkspace, lineariseErrors, retractRig, RIG_SIZE, squaredErrors } from './residuals.ts';

const { problem, truth } = sceneProblem({ theta: 8 });
const workspace = createWorkspace();
const points = pack(problem.matches);
const rig = { lenses: truth.cameras.map(pinhole), pose: { R: truth.pose.R, t: unit(truth.pose.t) } };

test('without distortion the errors are Sampson’s', () => {
  const F = fundamentalFromPose(truth.pose, truth.cameras);
  expect([...squaredErrors(workspace, rig, points)]).toEqual(
    problem.matches.map((match) => expect.closeTo(sampsonError(F, match) ** 2, 8)),
  );
});

test('points behind the cameras are far from fitting', () => {
  const behind = { ...rig, pose: { ...rig.pose, t: scale(rig.pose.t, -1) } };
  expect(Math.min(...squaredErrors(workspace, behind, points))).toBeGreaterThan(100 ** 2);
});

test('the gradient is that of the errors, for every unknown', () => {
  const distorted = { ...rig, lenses: rig.lenses.map((lens) => ({ ...lens, kappa: -0.05 / lens.f ** 2 })) };
  const { gradient } = lineariseErrors(workspace, distorted, points, new Float64Array(100).fill(1));
  const cost = (entry, size) => {
    const step = Array.from({ length: RIG_SIZE }, (_, k) => (k === entry ? size : 0));
    return squaredErrors(workspace, retractRig(distorted, step), points).reduce(
      (sum, square) => sum + square / 2,
      0,
    );
  };
  for (const [entry, slope] of gradient.entries()) {
    const size = entry === 3 || entry === 7 ? 1e-12 : 1e-6;
    expect((cost(entry, size) - cost(entry, -size)) / (2 * size) / slope).toBeCloseTo(1, 3);
  }
});
