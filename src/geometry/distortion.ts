import type { Camera, Distortion, Match, Pair } from '../types.ts';

export const NO_DISTORTION: Distortion = { model: 'division', k: 0 };

const squaredRadius = ({ f, cx, cy }: Camera, x: number, y: number): number =>
  ((x - cx) ** 2 + (y - cy) ** 2) / f ** 2;

const scaledAboutCentre = ({ cx, cy }: Camera, x: number, y: number, factor: number): Pair<number> => [
  cx + factor * (x - cx),
  cy + factor * (y - cy),
];

/** Where a pinhole camera would have seen this pixel. Null if its ray is 90° or more from the axis. */
export function undistortPoint(camera: Camera, { k }: Distortion, x: number, y: number): Pair<number> | null {
  const divisor = 1 + k * squaredRadius(camera, x, y);
  return divisor > 0 ? scaledAboutCentre(camera, x, y, 1 / divisor) : null;
}

/** The inverse: r solves r_u (1 + k r²) = r. Null beyond the widest ray that a lens with k > 0 takes in. */
export function distortPoint(camera: Camera, { k }: Distortion, x: number, y: number): Pair<number> | null {
  const discriminant = 1 - 4 * k * squaredRadius(camera, x, y);
  return discriminant >= 0 ? scaledAboutCentre(camera, x, y, 2 / (1 + Math.sqrt(discriminant))) : null;
}

/** The match for which F, the pose and triangulation hold. */
export function undistortMatch(
  cameras: Pair<Camera>,
  distortion: Pair<Distortion> | undefined,
  match: Match,
): Match | null {
  if (!distortion) return match;
  const first = undistortPoint(cameras[0], distortion[0], match[0], match[1]);
  const second = undistortPoint(cameras[1], distortion[1], match[2], match[3]);
  return first && second && [...first, ...second];
}
