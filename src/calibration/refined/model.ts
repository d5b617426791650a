import { column, cross, multiply, transpose } from '../../math/matrix3.ts';
import { svd3 } from '../../math/svd3.ts';
import { combine, inner, outer, rowsOf, type RowMajor3 } from '../../math/row-major3.ts';
import { intrinsicMatrix } from '../../geometry/camera.ts';
import { zeros } from '../../math/zeros.ts';
import { mapPair, type Camera, type Matrix3, type Pair } from '../../types.ts';
import type { Geometry } from './likelihood.ts';
import { LENS_SIZE, lensOffset, type Prior } from './prior.ts';

/**
 * Two cameras and their pose. E = u₁v₁ᵀ + u₂v₂ᵀ for the rows of two rotations, so it is always essential.
 * `lenses` holds log f, cx, cy and k for each camera, as deviations from the prior in units of its width.
 */
export type Model = { U: Matrix3; V: Matrix3; lenses: number[] };

/** A step holds the lenses, then this many turns of U and V. */
export const POSE_SIZE = 5;

/** In the frame, whose origins are the prior principal points. */
export function camerasOf(lenses: readonly number[], prior: Prior): Pair<Camera> {
  return mapPair(prior.focals, (f, camera) => {
    const at = lensOffset(prior, camera);
    const width = prior.centreWidths[camera];
    return {
      f: f * Math.exp(prior.focalWidth * lenses[at]),
      cx: width * lenses[at + 1],
      cy: width * lenses[at + 2],
    };
  });
}

/** These lenses, with the pose of the essential matrix nearest to what they make of F. */
export function modelNear(F: RowMajor3, lenses: number[], prior: Prior): Model {
  const [K1, K2] = mapPair(camerasOf(lenses, prior), intrinsicMatrix);
  const svd = svd3(multiply(transpose(K2), rowsOf(F), K1));
  const [U, V] = [svd.U, svd.V].map((A) => [column(A, 0), column(A, 1), cross(column(A, 0), column(A, 1))]);
  return { U, V, lenses };
}

/** Turns rows i and j in their plane. */
function turn(rows: Matrix3, i: number, j: number, angle: number): void {
  const cosine = Math.cos(angle);
  const sine = Math.sin(angle);
  const a = rows[i];
  const b = rows[j];
  rows[i] = [cosine * a[0] + sine * b[0], cosine * a[1] + sine * b[1], cosine * a[2] + sine * b[2]];
  rows[j] = [cosine * b[0] - sine * a[0], cosine * b[1] - sine * a[1], cosine * b[2] - sine * a[2]];
}

export function moved(model: Model, step: readonly number[], factor: number): Model {
  const U = model.U.slice();
  const V = model.V.slice();
  const lenses = model.lenses.slice();
  const at = lenses.length;
  for (let k = 0; k < at; k++) lenses[k] += factor * step[k];
  turn(U, 0, 2, factor * step[at]);
  turn(U, 1, 2, factor * step[at + 1]);
  turn(V, 0, 2, factor * step[at + 2]);
  turn(V, 1, 2, factor * step[at + 3]);
  turn(U, 0, 1, factor * step[at + 4]);
  return { U, V, lenses };
}

/** f K⁻ᵀ applied to each row. */
function inImage(rows: Matrix3, { f, cx, cy }: Camera): Matrix3 {
  return rows.map((row) => [row[0], row[1], f * row[2] - cx * row[0] - cy * row[1]]);
}

/** F = K₂⁻ᵀ E K₁⁻¹ and the distortions, with their derivative along each entry of a step. F has the sign of `near`. */
export function geometryOf(
  model: Model,
  prior: Prior,
  near: RowMajor3,
): { geometry: Geometry; derivatives: Geometry[] } {
  const { U, V, lenses } = model;
  const cameras = camerasOf(lenses, prior);
  const a = inImage(U, cameras[1]);
  const b = inImage(V, cameras[0]);
  const F = combine(1, outer(a[0], b[0]), 1, outer(a[1], b[1]));

  const derivatives: Geometry[] = [];
  for (let k = 0; k < lenses.length; k++) derivatives.push(zeros(9));
  for (let camera = 0; camera < 2; camera++) {
    // A lens moves only the last column of F for camera 1, and only the last row for camera 2.
    const own = camera === 0 ? V : U;
    const other = camera === 0 ? a : b;
    for (let k = 0; k < 3; k++) {
      const axis = (k + 2) % 3;
      const rate = k === 0 ? cameras[camera].f * prior.focalWidth : -prior.centreWidths[camera];
      const derivative = derivatives[lensOffset(prior, camera) + k];
      for (let i = 0; i < 3; i++) {
        derivative[camera === 0 ? 3 * i + 2 : 6 + i] +=
          rate * (own[0][axis] * other[0][i] + own[1][axis] * other[1][i]);
      }
    }
  }
  derivatives.push(outer(a[2], b[0]), outer(a[2], b[1]), outer(a[0], b[2]), outer(a[1], b[2]));
  derivatives.push(combine(1, outer(a[1], b[0]), -1, outer(a[0], b[1])));

  const inverseNorm = (inner(F, near) < 0 ? -1 : 1) / Math.sqrt(inner(F, F));
  const geometry = combine(inverseNorm, F, 0, F);
  for (const derivative of derivatives) {
    const along = inner(derivative, geometry);
    for (let k = 0; k < 9; k++) derivative[k] = inverseNorm * (derivative[k] - along * geometry[k]);
    derivative.push(0, 0);
  }
  for (let camera = 0; camera < 2; camera++) {
    const at = lensOffset(prior, camera) + LENS_SIZE - 1;
    geometry.push(prior.distortionWidths[camera] * lenses[at]);
    derivatives[at][9 + camera] = prior.distortionWidths[camera];
  }
  return { geometry, derivatives };
}
