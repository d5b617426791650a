import { add, apply, diagonal, multiply, norm, scale, transpose } from '../math/matrix3.ts';
import { evenSample, quantile } from '../math/statistics.ts';
import type { Estimate } from './trial.ts';
import { triangulator } from '../geometry/pose.ts';
import { secondCentre } from '../geometry/rays.ts';
import { relativePose, type Placement } from '../synthetic/rig.ts';
import { POINT_BOX, type Scene } from '../synthetic/scene.ts';
import type { Camera, Match, Pair, Pose, Vector3 } from '../types.ts';
import type { Rig, SceneGeometry } from './types.ts';

type PoseFinder = (cameras: Pair<Camera>) => Pose | null;

const MAX_POINTS = 20_000;

/** Camera 2 at this pose from camera 1. Two views cannot tell the scale, so the baseline is given. */
function placeSecond(first: Placement, pose: Pose, baseline: number): Pair<Placement> {
  const offset = apply(transpose(first.camFromWorld), scale(secondCentre(pose), baseline / norm(pose.t)));
  return [first, { centre: add(first.centre, offset), camFromWorld: multiply(pose.R, first.camFromWorld) }];
}

function geometryOf(
  rig: Rig,
  points: readonly Vector3[],
  estimates: Estimate[],
  poseWith: PoseFinder,
): SceneGeometry {
  const [first] = rig.placements;
  const baseline = norm(relativePose(rig.placements).t);
  const ghost = (cameras: Pair<Camera>, pose = poseWith(cameras)): Rig => ({
    cameras,
    placements: pose ? placeSecond(first, pose, baseline) : rig.placements,
  });
  return {
    ...rig,
    points: Float32Array.from(points.flat()),
    ghosts: estimates.map(({ method, cameras, pose, trace = [] }) => ({
      method,
      answer: cameras && ghost(cameras, pose),
      iterates: trace.map((iterate) => ghost(iterate.cameras)),
    })),
  };
}

export function syntheticGeometry(scene: Scene, estimates: Estimate[], poseWith: PoseFinder): SceneGeometry {
  const rig = { cameras: scene.truth.cameras, placements: scene.placements };
  return geometryOf(rig, scene.points, estimates, poseWith);
}

/** Upright, and scaled to the size of the synthetic scene so that one view of the 3D pane suits both. */
export function reconstructedGeometry(
  cameras: Pair<Camera>,
  pose: Pose,
  inliers: Match[],
  estimates: Estimate[],
  poseWith: PoseFinder,
): SceneGeometry {
  const points = evenSample(inliers, MAX_POINTS)
    .map(triangulator(pose, cameras))
    .filter((point) => point !== null);
  const baseline = POINT_BOX.z / Math.max(points.length > 0 ? quantile(points.map(norm), 0.7) : 1, 1);
  // The world's y axis points up and a photo's points down.
  const first: Placement = { centre: [100, -100, 350], camFromWorld: diagonal(-1, -1, 1) };
  const upright = points.map((point) => add(first.centre, scale(apply(first.camFromWorld, point), baseline)));
  return geometryOf(
    { cameras, placements: placeSecond(first, pose, baseline) },
    upright,
    estimates,
    poseWith,
  );
}
