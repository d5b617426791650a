import { diagonal } from '../math/matrix3.ts';
import type { Camera, Distortion, Match, Pair, Pose, ScenePoint } from '../types.ts';
import { undistortMatch } from './distortion.ts';
import { triangulator } from './pose.ts';

export type PosedPair = { cameras: Pair<Camera>; distortion?: Pair<Distortion>; pose: Pose };

/** Two views in camera 1's frame, with a point for every inlier that lies in front of both. */
export function triangulatePair(
  { cameras, distortion, pose }: PosedPair,
  inliers: readonly Match[],
  views: Pair<number> = [0, 1],
): { poses: Pair<Pose>; points: ScenePoint[] } {
  const triangulate = triangulator(pose, cameras);
  const points = inliers.flatMap((match): ScenePoint[] => {
    const undistorted = undistortMatch(cameras, distortion, match);
    const position = undistorted && triangulate(undistorted);
    if (!position) return [];
    return [{ position, observations: views.map((view, k) => [view, match[2 * k], match[2 * k + 1]]) }];
  });
  return { poses: [{ R: diagonal(1, 1, 1), t: [0, 0, 0] }, pose], points };
}
