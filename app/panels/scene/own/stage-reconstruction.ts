import { secondCentre } from '../../../../src/geometry/rays.ts';
import {
  add,
  apply,
  cross,
  multiply,
  norm,
  scale,
  subtract,
  transpose,
  unit,
} from '../../../../src/math/matrix3.ts';
import { evenSample, median } from '../../../../src/math/statistics.ts';
import type { Placement } from '../../../../src/synthetic/rig.ts';
import type { Pose, Vector3 } from '../../../../src/types.ts';
import type { Eye } from '../../../charts/painter.ts';
import type { Orbit } from '../../../state/setup.ts';
import type { Size } from '../../../ui/useSize.ts';
import { frameCamera, lookFrom } from '../viewpoint.ts';

/** A reconstruction in the units of the 3D pane, about the origin. `near` is a sample of the points worth framing. */
export type Staged = { placements: Placement[]; points: Vector3[]; near: Vector3[] };

/** From the central camera to the middle of the points. */
export const DEPTH = 3000;
/** The eye stays this far behind the furthest camera. */
const STAND_BACK = 800;
const FRAMED_SAMPLE = 500;
/** In medians of the distance from the middle of the points: what lies further off is background. */
const NEAR_DISTANCE = 2.5;
/** Pixels kept clear round the scene. */
const MARGIN = 14;

/** A little aside from the central photo and above it. From much further round, the surface is seen to be torn. */
export const NEAR_PHOTO: Orbit = { azimuth: -3.5, elevation: 4.5, zoom: 1 };

/** Turns the scene so that the camera `central` stands upright on the z axis, and looks along it at the points. */
export function stageReconstruction(
  poses: readonly Pose[],
  central: Pose,
  points: readonly Vector3[],
): Staged {
  const sample = evenSample(points, FRAMED_SAMPLE);
  const eye = secondCentre(central);
  const middle =
    sample.length > 0
      ? ([0, 1, 2].map((axis) => median(sample.map((point) => point[axis]))) as Vector3)
      : add(eye, central.R[2] as Vector3);
  const forward = subtract(middle, eye);
  const left = unit(cross(forward, central.R[1] as Vector3));
  const turn = [left, cross(unit(forward), left), unit(forward)];
  const place = (point: Vector3): Vector3 =>
    scale(apply(turn, subtract(point, middle)), DEPTH / norm(forward));
  const reach = NEAR_DISTANCE * median(sample.map((point) => norm(subtract(point, middle))));
  return {
    placements: poses.map((pose) => ({
      centre: place(secondCentre(pose)),
      camFromWorld: multiply(pose.R, transpose(turn)),
    })),
    points: points.map(place),
    near: sample.filter((point) => norm(subtract(point, middle)) <= reach).map(place),
  };
}

/** Orbits the origin, at the scale at which the first viewpoint shows all of `framed`. */
export function eyeOf(orbit: Orbit, framed: Vector3[], pane: Size): Eye {
  const distance = STAND_BACK + Math.max(DEPTH, ...framed.map((point) => -point[2]));
  const placementAt = (from: Orbit) => lookFrom(from, [0, 0, 0], distance);
  const room = { width: pane.width - 2 * MARGIN, height: pane.height - 2 * MARGIN };
  const camera = frameCamera(framed, placementAt(NEAR_PHOTO), pane, room, orbit.zoom);
  return { camera, placement: placementAt(orbit) };
}
