import { project } from '../../../src/geometry/camera.ts';
import { add, cross, scale, unit } from '../../../src/math/matrix3.ts';
import { radians } from '../../../src/math/rotation.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { toCameraFrame } from '../../../src/synthetic/rig.ts';
import type { Vector3, Camera } from '../../../src/types.ts';
import { boundsOfPoints } from '../../charts/bounds.ts';
import { NEAR, type Eye } from '../../charts/painter.ts';
import type { LabState } from '../../state/lab.ts';
import { ORBIT_RANGES, type Orbit } from '../../state/setup.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';
import type { Size } from '../../ui/useSize.ts';

/** From the side, nearly along the baseline: the planes open like a book, and the gap stands clear of the house. */
export const HOME: Orbit = { azimuth: -48, elevation: 20, zoom: 1 };

/** From higher up, where three cameras stand apart and their axes are seen to cross. */
const OVERHEAD: Orbit = { azimuth: -44, elevation: 38, zoom: 0.8 };

export const orbitOf = ({ orbit, analysis }: LabState): Orbit =>
  orbit ?? (analysis?.thirdView ? OVERHEAD : HOME);

const TARGET: Vector3 = [150, -40, 1260];
export const DISTANCE = 7000;
/** The width and height about the target that the pane shows at least, in units of the scene. */
const FRAMED = [3330, 1720];

/** An eye that looks at `target` from so far away. */
export function lookFrom({ azimuth, elevation }: Orbit, target: Vector3, distance: number): Eye['placement'] {
  const [turn, rise] = [radians(azimuth), radians(elevation)];
  const forward: Vector3 = [
    -Math.sin(turn) * Math.cos(rise),
    -Math.sin(rise),
    Math.cos(turn) * Math.cos(rise),
  ];
  const right = unit(cross(forward, [0, 1, 0]));
  return {
    centre: add(target, scale(forward, -distance)),
    camFromWorld: [right, cross(forward, right), forward],
  };
}

/** The view that frames the scene in a box of this size, at the top left of the pane. */
export function viewFrom(orbit: Orbit, { width, height }: Size): Eye {
  const f = orbit.zoom * DISTANCE * Math.min(width / FRAMED[0], height / FRAMED[1]);
  return { camera: { f, cx: width / 2, cy: height / 2 }, placement: lookFrom(orbit, TARGET, DISTANCE) };
}

export const orbited = ({ azimuth, elevation, zoom }: Orbit, degrees: ScreenPoint, factor = 1): Orbit => ({
  azimuth: azimuth - degrees.x,
  elevation: clamp(elevation + degrees.y, ...ORBIT_RANGES.elevation),
  zoom: clamp(zoom * factor, ...ORBIT_RANGES.zoom),
});

export type Projector = (point: Vector3) => ScreenPoint & { depth: number };

/** What lies behind the viewpoint goes far off the pane. */
export const projectorOf =
  ({ camera, placement }: Eye): Projector =>
  (point) => {
    const [across, down, depth] = toCameraFrame(placement, point);
    const [x, y] = project(camera, [across, down, Math.max(depth, NEAR)]);
    return { x, y, depth };
  };

/** The camera that puts these points in the middle of a pane, and in as much of it as `room` is at a zoom of one. */
export function frameCamera(
  points: Vector3[],
  placement: Eye['placement'],
  pane: Size,
  room: Size,
  zoom: number,
): Camera {
  const seen = points.map(projectorOf({ camera: { f: 1, cx: 0, cy: 0 }, placement }));
  const { left, right, top, bottom } = boundsOfPoints(seen);
  const f = zoom * Math.max(Math.min(room.width / (right - left), room.height / (bottom - top)), 1);
  return { f, cx: (pane.width - f * (left + right)) / 2, cy: (pane.height - f * (top + bottom)) / 2 };
}
