import { add, apply, scale, transpose } from '../../../src/math/matrix3.ts';
import { backProject } from '../../../src/geometry/camera.ts';
import type { Stack } from '../../../src/synthetic/garden.ts';
import { loft } from '../../../src/synthetic/solids.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import type { Camera, ImageSize, Vector3 } from '../../../src/types.ts';

/** A wild estimate is drawn no deeper than this. */
const MAX_DEPTH = 1400;

/** The width of a camera's body, as a share of its picture's. */
export const BODY_SHARE = 0.42;

export const alongAxis = ({ centre, camFromWorld }: Placement, distance: number): Vector3 =>
  add(centre, scale(camFromWorld[2], distance));

/** The image plane is always `planeSize` across, so a longer lens makes a longer frustum. */
export function imageCorners(
  camera: Camera,
  placement: Placement,
  { width, height }: ImageSize,
  planeSize: number,
): Vector3[] {
  const depth = Math.min((camera.f * planeSize) / Math.max(width, height), MAX_DEPTH);
  const worldFromCam = transpose(placement.camFromWorld);
  return [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ].map(([x, y]) => add(placement.centre, apply(worldFromCam, scale(backProject(camera, x, y), depth))));
}

/** The edges of a frustum, as lines: the frame, and one from the centre to each corner. */
export const frustumEdges = (centre: Vector3, corners: Vector3[]): Vector3[][] => [
  [...corners, corners[0]],
  ...corners.map((corner) => [centre, corner]),
];

/** A camera's body, lens and viewfinder, behind its centre and `size` across. */
export function cameraBody({ centre, camFromWorld }: Placement, size: number): Stack[] {
  const [right, down, forward] = camFromWorld;
  const up = scale(down, down[1] > 0 ? 1 : -1);
  const at = (x: number, y: number, z: number): Vector3 =>
    add(centre, scale(add(add(scale(right, x), scale(up, y)), scale(forward, z)), size));
  const box = (half: number, low: number, high: number, depths: number[]) =>
    depths.map((z) => [at(-half, low, z), at(half, low, z), at(half, high, z), at(-half, high, z)]);
  const lens = [-0.3, 0.04].map((z) =>
    Array.from({ length: 10 }, (_, k) =>
      at(0.22 * Math.cos(0.2 * Math.PI * k), 0.22 * Math.sin(0.2 * Math.PI * k), z),
    ),
  );
  const body = loft(box(0.5, -0.3, 0.3, [-0.66, -0.3]), 'casing');
  body.facets.at(-2)?.details.push({ outline: box(0.33, -0.2, 0.19, [-0.66])[0], material: 'paint' });
  return [[body], [loft(lens, 'metal')], [loft(box(0.17, 0.3, 0.44, [-0.62, -0.34]), 'casing')]];
}
