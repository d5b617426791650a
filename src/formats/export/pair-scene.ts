import { undistortMatch } from '../../geometry/distortion.ts';
import { triangulator } from '../../geometry/pose.ts';
import { diagonal } from '../../math/matrix3.ts';
import type { Camera, Distortion, Match, Pair, Pose, ScenePoint } from '../../types.ts';

export type PosedPair = { cameras: Pair<Camera>; distortion?: Pair<Distortion>; pose: Pose };

/** Two views in camera 1's frame, with a point for every inlier that lies in front of both. */
export function sceneOfPair(
  { cameras, distortion, pose }: PosedPair,
  inliers: readonly Match[],
): { poses: Pair<Pose>; points: ScenePoint[] } {
  const triangulate = triangulator(pose, cameras);
  const points = inliers.flatMap((match): ScenePoint[] => {
    const undistorted = undistortMatch(cameras, distortion, match);
    const position = undistorted && triangulate(undistorted);
    const [x1, y1, x2, y2] = match;
    return position
      ? [
          {
            position,
            observations: [
              [0, x1, y1],
              [1, x2, y2],
            ],
          },
        ]
      : [];
  });
  return { poses: [{ R: diagonal(1, 1, 1), t: [0, 0, 0] }, pose], points };
}
