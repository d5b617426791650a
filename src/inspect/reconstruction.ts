import {
  add,
  angleBetween,
  apply,
  determinant,
  diagonal,
  dot,
  multiply,
  scale,
  subtract,
  transpose,
} from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { mean } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import type { Method } from '../calibration/methods.ts';
import { recoverPose, triangulate } from '../geometry/pose.ts';
import type { Camera, Match, Matrix3, Pair, Vector3 } from '../types.ts';
import { BUILDING, cornerOf, pointsOf, withPoints, type Face } from './building.ts';
import { referenceOf, type Reference } from './reference.ts';
import { photographBuilding } from './place-building.ts';
import { currentIterate, type InspectionInput } from './subject.ts';

export type Shape = {
  /** Moved, turned and scaled on to the true building, so that what differs is shape alone. */
  faces: Face[];
  /** Degrees between two walls that are square in truth. */
  cornerAngle: number;
};

export type Reconstruction = {
  series: Method | 'prior';
  cameras: Pair<Camera> | null;
  /** Null without cameras, or if they put part of the building behind one of them. */
  shape: Shape | null;
};

export type Shapes = { reference: Reference['source']; reconstructions: Reconstruction[] };

const TRUE_POINTS = pointsOf(BUILDING);

function centred(points: readonly Vector3[]): { middle: number[]; offsets: Vector3[] } {
  const middle = [0, 1, 2].map((axis) => mean(points.map((point) => point[axis])));
  return { middle, offsets: points.map((point) => subtract(point, middle)) };
}

/** The points under the similarity that takes them closest to their targets (Umeyama, 1991). */
export function aligned(points: readonly Vector3[], targets: readonly Vector3[]): Vector3[] {
  const [from, to] = [centred(points), centred(targets)];
  const covariance = [0, 1, 2].map((i) =>
    [0, 1, 2].map((j) => mean(from.offsets.map((offset, k) => to.offsets[k][i] * offset[j]))),
  );
  const { U, singularValues, V } = svd3(covariance);
  const handedness = Math.sign(determinant(U) * determinant(V));
  const R = multiply(U, diagonal(1, 1, handedness), transpose(V));
  const factor =
    dot(singularValues, [1, 1, handedness]) / mean(from.offsets.map((offset) => dot(offset, offset)));
  return from.offsets.map((offset) => add(to.middle, scale(apply(R, offset), factor)));
}

function reconstruct(
  F: Matrix3,
  cameras: Pair<Camera>,
  matches: Match[],
  exaggeration: number,
): Shape | null {
  const pose = recoverPose(F, cameras, matches);
  const points = matches.map((match) => triangulate(pose, cameras, match));
  if (!points.every((point) => point !== null)) return null;
  const fitted = aligned(points, TRUE_POINTS);
  const [before, corner, after] = cornerOf(withPoints(fitted));
  const cornerAngle = degrees(angleBetween(subtract(before, corner), subtract(after, corner)));
  const drawn = TRUE_POINTS.map((point, k) => add(point, scale(subtract(fitted[k], point), exaggeration)));
  return Number.isFinite(cornerAngle) ? { faces: withPoints(drawn), cornerAngle } : null;
}

/**
 * A building, photographed with the true cameras and rebuilt with each method's. The followed method is at
 * the scrubber's iterate. The priors stand in when no method is chosen.
 */
export function reconstructions(subject: InspectionInput, exaggeration: number): Shapes {
  const { problem, playback, estimates } = subject;
  const reference = referenceOf(subject);
  const matches = photographBuilding(subject, reference.cameras);
  const rebuilt = (
    series: Method | 'prior',
    cameras: Pair<Camera> | null,
    F = problem.F,
  ): Reconstruction => ({
    series,
    cameras,
    shape: cameras && reconstruct(F, cameras, matches, exaggeration),
  });
  const ofMethods = estimates.map(({ method, cameras, F }) =>
    rebuilt(method, method === playback?.method ? currentIterate(subject).cameras : cameras, F),
  );
  return {
    reference: reference.source,
    reconstructions: ofMethods.length > 0 ? ofMethods : [rebuilt('prior', problem.priors)],
  };
}
