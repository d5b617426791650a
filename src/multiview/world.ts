import { secondCentre } from '../geometry/rays.ts';
import { add, apply, norm, scale } from '../math/matrix3.ts';
import type { Camera, Pose, ScenePoint } from '../types.ts';
import { placedViews, poseBetween, type Reconstruction } from './reconstruction.ts';

/** In baselines: a point further off has no depth to speak of. */
const MAX_DISTANCE = 1e4;

/** The poses and points in the frame of the first placed view, with the next one unit away, and pixels as given. */
export function worldOf(
  reconstruction: Reconstruction,
  origins: readonly Camera[],
): { poses: (Pose | null)[]; points: ScenePoint[] } {
  const [first, second] = placedViews(reconstruction).map((view) => reconstruction.poses[view]!);
  const unit = norm(secondCentre(poseBetween(first, second))) || 1;
  const poses = reconstruction.poses.map((pose) => {
    const relative = pose && poseBetween(first, pose);
    return relative && { R: relative.R, t: scale(relative.t, 1 / unit) };
  });
  const points = reconstruction.landmarks.flatMap(({ position: X, observations }): ScenePoint[] => {
    const position = scale(add(apply(first.R, X), scale(first.t, X[3])), 1 / (unit * X[3]));
    if (!(X[3] > 0 && norm(position) < MAX_DISTANCE)) return [];
    return [
      {
        position,
        observations: observations.map(([view, x, y]) => [view, x + origins[view].cx, y + origins[view].cy]),
      },
    ];
  });
  return { poses, points };
}
