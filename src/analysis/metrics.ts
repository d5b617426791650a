import { angleBetween } from '../math/matrix3.ts';
import { angleBetweenRotations, degrees } from '../math/rotation.ts';
import { median } from '../math/statistics.ts';
import type { Camera, Pair, Pose } from '../types.ts';

/** |f − f_true| / max(f, f_true); one when there is no answer. */
export function focalError(f: number | null | undefined, truth: number): number {
  return f === null || f === undefined ? 1 : Math.abs(f - truth) / Math.max(f, truth);
}

/** The median over answers of the worse camera's focal error. */
export const medianFocalError = (
  answers: readonly (Pair<number> | null | undefined)[],
  truth: Pair<Camera>,
): number =>
  median(answers.map((focals) => Math.max(...truth.map(({ f }, camera) => focalError(focals?.[camera], f)))));

/** Degrees: the larger of the rotation error and the angle between the translations. */
export function poseError(pose: Pose, truth: Pose): number {
  return degrees(Math.max(angleBetweenRotations(pose.R, truth.R), angleBetween(pose.t, truth.t)));
}

/** Per cent of the errors below a threshold, averaged over the thresholds step, 2 step, … limit. */
function meanAverageAccuracy(errors: readonly number[], step: number, limit: number): number {
  const thresholds = Math.round(limit / step);
  let below = 0;
  for (let index = 1; index <= thresholds; index++) {
    below += errors.filter((error) => error < index * step).length;
  }
  return errors.length === 0 ? 0 : (100 * below) / (thresholds * errors.length);
}

/** mAA_f up to a relative error of `limit`. */
export const focalAccuracy = (errors: readonly number[], limit: number): number =>
  meanAverageAccuracy(errors, 0.01, limit);

/** mAA_p up to `limit` degrees. */
export const poseAccuracy = (errors: readonly number[], limit: number): number =>
  meanAverageAccuracy(errors, 1, limit);
