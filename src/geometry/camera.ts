import type { Camera, ImageSize, Matrix3, Vector3 } from '../types.ts';
import { degrees } from '../math/rotation.ts';

/** mm: the diagonal of a 36 × 24 frame. */
export const FULL_FRAME_DIAGONAL = 43.27;

export function intrinsicMatrix({ f, cx, cy }: Camera): Matrix3 {
  return [
    [f, 0, cx],
    [0, f, cy],
    [0, 0, 1],
  ];
}

export function inverseIntrinsicMatrix({ f, cx, cy }: Camera): Matrix3 {
  return intrinsicMatrix({ f: 1 / f, cx: -cx / f, cy: -cy / f });
}

/** The pixel of a point given in the camera's own frame. */
export function project({ f, cx, cy }: Camera, [x, y, z]: Vector3): [number, number] {
  return [cx + (f * x) / z, cy + (f * y) / z];
}

/** The ray through a pixel in the camera's own frame, at depth one. */
export function backProject({ f, cx, cy }: Camera, x: number, y: number): Vector3 {
  return [(x - cx) / f, (y - cy) / f, 1];
}

/** The usual guess at f when nothing is known, in longer sides of the image, as in COLMAP. */
export const DEFAULT_FOCAL_FACTOR = 1.2;

export function defaultPrior({ width, height }: ImageSize): Camera {
  return { f: DEFAULT_FOCAL_FACTOR * Math.max(width, height), cx: width / 2, cy: height / 2 };
}

/** Degrees, across `extent` pixels. */
export const fieldOfView = (f: number, extent: number): number => degrees(2 * Math.atan(extent / (2 * f)));

/** mm: the lens that gives the same diagonal field of view on a 35 mm camera. */
export function fullFrameEquivalent(f: number, { width, height }: ImageSize): number {
  return (f * FULL_FRAME_DIAGONAL) / Math.hypot(width, height);
}

/** mm, as 35 mm equivalents: from a fisheye to a telescope. */
const POSSIBLE_EQUIVALENTS = [4, 10_000];

/** False for an f in the wrong unit, or from a broken tag. */
export function isPossibleFocal(f: number, image: ImageSize): boolean {
  const equivalent = fullFrameEquivalent(f, image);
  return equivalent >= POSSIBLE_EQUIVALENTS[0] && equivalent <= POSSIBLE_EQUIVALENTS[1];
}
