import { rayOf, type Lens } from '../geometry/lens.ts';
import { secondCentre } from '../geometry/rays.ts';
import { add, apply, cross, diagonal, dot, multiply, scale, subtract, transpose } from '../math/matrix3.ts';
import { median } from '../math/statistics.ts';
import type { Observation, Pair, Pose, Vector3 } from '../types.ts';
import type { Track } from './tracks.ts';

/** (x, y, z, w), of length about one. A distant point has w near zero, and stays as easy to fit as a near one. */
export type Homogeneous = [number, number, number, number];

/** A point, and the observations of its track that it fits. */
export type Landmark = { position: Homogeneous; track: Track; observations: Observation[] };

/**
 * From the world to a view. A pixel of its lens lies at shift + scale · pixel in the photo. Image stabilisation gives
 * each photo a shift; a scale is tried only to test for a zoom, and for pixels that are not square.
 */
export type Placement = Pose & { shift: Pair<number>; scale: Pair<number> };

/** `poses` has an entry for each view, which is null until the view is placed. */
export type Cameras = { lensOf: number[]; lenses: Lens[]; poses: (Placement | null)[] };
export type Reconstruction = Cameras & { landmarks: Landmark[] };

const UNSCALED: Pair<number> = [1, 1];
/** Pairs of observations from which a point is tried. */
const MAX_TRIES = 6;
/** Radians. Rays that diverge by less may still come from a distant point. */
const DIVERGENCE_SLACK = 0.003;

export const placedViews = ({ poses }: Cameras): number[] => [...poses.keys()].filter((view) => poses[view]);

export const plainPlacement = (pose: Pose): Placement => ({
  R: pose.R,
  t: pose.t,
  shift: [0, 0],
  scale: [1, 1],
});

/** The lens of a placed view, with that view's own principal point. */
export function lensOfView({ lensOf, lenses, poses }: Cameras, view: number): Lens {
  const { f, cx, cy, kappa } = lenses[lensOf[view]];
  const { shift } = poses[view]!;
  return { f, cx: cx + shift[0], cy: cy + shift[1], kappa };
}

/** With the view's own zoom. NaN if it is not placed. */
export function focalOfView({ lensOf, lenses, poses }: Cameras, view: number): number {
  const [x, y] = poses[view]?.scale ?? [NaN, NaN];
  return lenses[lensOf[view]].f * Math.sqrt(x * y);
}

/** X₂ = R X₁ + t. */
export function poseBetween(first: Pose, second: Pose): Pose {
  const R = multiply(second.R, transpose(first.R));
  return { R, t: subtract(second.t, apply(R, first.t)) };
}

/** px², in the distorted image. Infinite for a point behind the camera. */
export function squaredReprojection(
  { f, cx, cy, kappa }: Lens,
  { R, t }: Pose,
  X: Homogeneous,
  x: number,
  y: number,
  scales: Pair<number> = UNSCALED,
): number {
  const depth = dot(R[2], X) + t[2] * X[3];
  const u = (f * (dot(R[0], X) + t[0] * X[3])) / depth;
  const v = (f * (dot(R[1], X) + t[1] * X[3])) / depth;
  const factor = 2 / (1 + Math.sqrt(1 - 4 * kappa * (u * u + v * v)));
  const square = (scales[0] * (cx + factor * u) - x) ** 2 + (scales[1] * (cy + factor * v) - y) ** 2;
  return depth > 0 && square >= 0 ? square : Infinity;
}

export function squaredErrorOf(
  { lensOf, lenses, poses }: Cameras,
  position: Homogeneous,
  observation: Observation,
): number {
  const view = observation[0];
  const pose = poses[view]!;
  return squaredReprojection(
    lenses[lensOf[view]],
    pose,
    position,
    observation[1] - pose.shift[0],
    observation[2] - pose.shift[1],
    pose.scale,
  );
}

/** The point on the first ray that is nearest to the second, from its inverse depth. Null if the rays diverge. */
function intersect(cameras: Cameras, first: Observation, second: Observation): Homogeneous | null {
  const [a, b] = [first, second].map(([view, x, y]) => ({
    centre: secondCentre(cameras.poses[view]!),
    ray: apply(transpose(cameras.poses[view]!.R), rayOf(lensOfView(cameras, view), x, y)),
  }));
  const across = cross(b.ray, subtract(a.centre, b.centre));
  const parallax = cross(b.ray, a.ray);
  const inverseDepth = -dot(parallax, across) / dot(across, across) || 0;
  if (inverseDepth < 0 && dot(parallax, parallax) > DIVERGENCE_SLACK ** 2) return null;
  const direction: Vector3 = add(a.ray, scale(a.centre, inverseDepth));
  const length = Math.hypot(...direction, inverseDepth);
  return [...scale(direction, 1 / length), inverseDepth / length];
}

/** The point that most observations of a track agree on, to within `threshold` pixels; null if no two do. */
export function triangulateTrack(cameras: Cameras, track: Track, threshold: number): Landmark | null {
  const seen = track.filter(([view]) => cameras.poses[view]);
  let best: Landmark | null = null;
  let [leastCost, tries] = [Infinity, 0];
  for (let gap = seen.length - 1; gap > 0; gap--) {
    for (let k = 0; k + gap < seen.length && tries++ < MAX_TRIES; k++) {
      const position = intersect(cameras, seen[k], seen[k + gap]);
      if (!position) continue;
      const squares = seen.map((observation) => squaredErrorOf(cameras, position, observation));
      const observations = seen.filter((_, at) => squares[at] < threshold ** 2);
      const cost = squares.reduce((sum, square) => sum + Math.min(square, threshold ** 2), 0);
      if (observations.length === seen.length) return { position, track, observations };
      if (observations.length >= 2 && cost < leastCost)
        [best, leastCost] = [{ position, track, observations }, cost];
    }
  }
  return best;
}

export function triangulateTracks(
  { lensOf, lenses, poses }: Cameras,
  tracks: readonly Track[],
  threshold: number,
): Reconstruction {
  const cameras = { lensOf, lenses, poses };
  return {
    ...cameras,
    landmarks: tracks.flatMap((track) => triangulateTrack(cameras, track, threshold) ?? []),
  };
}

/**
 * The cameras for the scene's mirror image in depth. Through a long lens the two look alike, and no small step
 * leads from one to the other. Each camera keeps the middle of the scene where it was.
 */
export function mirrorDepths({ lensOf, lenses, poses, landmarks }: Reconstruction): Cameras {
  const middle = [0, 1, 2].map((axis) =>
    median(landmarks.map(({ position }) => position[axis] / position[3])),
  );
  const mirror = diagonal(1, 1, -1);
  const mirrored = poses.map((pose) => {
    if (!pose) return null;
    const R = multiply(mirror, pose.R, mirror);
    return { ...pose, R, t: subtract(add(apply(pose.R, middle), pose.t), apply(R, apply(mirror, middle))) };
  });
  return { lensOf, lenses, poses: mirrored };
}
