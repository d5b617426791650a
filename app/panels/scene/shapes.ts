import { add, apply, scale, transpose } from '../../../src/math/matrix3.ts';
import { backProject } from '../../../src/geometry/camera.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import type { Camera, ImageSize, Vector3 } from '../../../src/types.ts';

/** A wild estimate is drawn no deeper than this. */
const DEEPEST = 1400;

export const alongAxis = ({ centre, camFromWorld }: Placement, distance: number): Vector3 =>
  add(centre, scale(camFromWorld[2], distance));

/** The image plane is always `planeSize` across, so a longer lens makes a longer frustum. */
export function imageCorners(
  camera: Camera,
  placement: Placement,
  { width, height }: ImageSize,
  planeSize: number,
): Vector3[] {
  const depth = Math.min((camera.f * planeSize) / Math.max(width, height), DEEPEST);
  const worldFromCam = transpose(placement.camFromWorld);
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([x, y]) => add(placement.centre, apply(worldFromCam, scale(backProject(camera, x, y), depth))));
}

/** The eight edges of a frustum, as the two ends of each. */
export function frustumEdges(centre: Vector3, corners: Vector3[]): Vector3[] {
  return corners.flatMap((corner, index) => [centre, corner, corner, corners[(index + 1) % 4]]);
}
