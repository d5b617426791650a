import { secondCentre } from '../../../src/geometry/rays.ts';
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
} from '../../../src/math/matrix3.ts';
import { evenSample, median, quantile } from '../../../src/math/statistics.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import type { Pose, Vector3 } from '../../../src/types.ts';

/** A reconstruction in the units of the 3D pane, about the origin. `near` is a sample of the points worth framing. */
export type Staged = { placements: (Placement | null)[]; points: Vector3[]; near: Vector3[] };

/** Of the cameras and the near points. */
const RADIUS = 1300;
const FRAMED_SAMPLE = 500;
/** In medians of the distance from the middle of the points: what lies further off is background. */
const NEAR_DISTANCE = 2.5;

const perAxis = (points: readonly Vector3[], of: (values: number[]) => number) =>
  [0, 1, 2].map((axis) => of(points.map((point) => point[axis]))) as Vector3;

/** The sum of one axis of all the cameras, or that of the first if they cancel. */
function commonAxis(poses: Pose[], row: number): Vector3 {
  const axes = poses.map(({ R }) => R[row] as Vector3);
  const sum = axes.reduce(add);
  return norm(sum) > 0.3 * axes.length ? sum : axes[0];
}

/** Stands the scene upright, with the cameras looking along z, as in the synthetic one. One pose at least is known. */
export function stageReconstruction(poses: readonly (Pose | null)[], points: readonly Vector3[]): Staged {
  const placed = poses.filter((pose) => pose !== null);
  const up = unit(scale(commonAxis(placed, 1), -1));
  const sideways = cross(up, commonAxis(placed, 2));
  const left = unit(norm(sideways) > 1e-6 ? sideways : cross(up, placed[0].R[2] as Vector3));
  const turn = [left, up, cross(left, up)];

  const sample = evenSample(points, FRAMED_SAMPLE);
  const middle = sample.length > 0 ? perAxis(sample, median) : secondCentre(placed[0]);
  const distances = sample.map((point) => norm(subtract(point, middle)));
  const reach = NEAR_DISTANCE * median(distances);
  const near = sample.filter((_, index) => distances[index] <= reach);
  const framed = [...near, ...placed.map(secondCentre)];
  const origin = perAxis(framed, (values) => (quantile(values, 0) + quantile(values, 1)) / 2);
  const radius = Math.max(...framed.map((point) => norm(subtract(point, origin)))) || 1;
  const place = (point: Vector3): Vector3 => scale(apply(turn, subtract(point, origin)), RADIUS / radius);
  return {
    placements: poses.map(
      (pose) =>
        pose && { centre: place(secondCentre(pose)), camFromWorld: multiply(pose.R, transpose(turn)) },
    ),
    points: points.map(place),
    near: near.map(place),
  };
}
