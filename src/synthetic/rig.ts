import type { Matrix3, Pair, Pose, Vector3 } from '../types.ts';
import { apply, multiply, subtract, transpose } from '../math/matrix3.ts';
import { radians, rotationFromVector } from '../math/rotation.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';

/** Where a camera stands in the world. The third row of `camFromWorld` is its optical axis. */
export type Placement = { centre: Vector3; camFromWorld: Matrix3 };

/** R = R_z(roll) R_y(pan) R_x(tilt), with the angles in degrees. */
export function place(centre: Vector3, pan: number, tilt: number, roll: number): Placement {
  const camFromWorld = multiply(
    rotationFromVector([0, 0, radians(roll)]),
    rotationFromVector([0, radians(pan), 0]),
    rotationFromVector([radians(tilt), 0, 0]),
  );
  return { centre, camFromWorld };
}

/** An image's y runs down and the house's up, so there the cameras are rolled over to see it upright. */
const uprightRoll = ({ house }: Settings): number => (house ? 180 : 0);

/** The paper's rig C(θ, y), or any two poses while `freeCameras` is on. */
export function placeCameras(settings: Settings): Pair<Placement> {
  const free = settings.freeCameras ? settings : DEFAULT_SETTINGS;
  const upright = uprightRoll(settings);
  return [
    place([free.x1, free.y1, free.z1], free.pan1, free.tilt1, free.roll1 + upright),
    place([free.x2, settings.y, free.z2], free.pan2, settings.theta, free.roll2 + upright),
  ];
}

export const placeThirdCamera = (settings: Settings): Placement =>
  place([settings.x3, settings.y3, settings.z3], settings.pan3, settings.tilt3, uprightRoll(settings));

export function toCameraFrame({ centre, camFromWorld }: Placement, point: Vector3): Vector3 {
  return apply(camFromWorld, subtract(point, centre));
}

export function relativePose([first, second]: Pair<Placement>): Pose {
  return {
    R: multiply(second.camFromWorld, transpose(first.camFromWorld)),
    t: toCameraFrame(second, first.centre),
  };
}

/** The height at which the optical axes of C(θ, y) meet: y = −1200 cot 60° sin θ. */
export function criticalHeight(theta: number): number {
  return (-DEFAULT_SETTINGS.x2 / Math.tan(radians(DEFAULT_SETTINGS.pan2))) * Math.sin(radians(theta));
}
