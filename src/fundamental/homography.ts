import { apply, cross } from '../math/matrix3.ts';
import { addResidual, emptyQuadratic, solveDamped } from '../optim/normal-equations.ts';
import { combine, outer, unitNorm, type RowMajor3 } from '../math/row-major3.ts';
import { pointAt, type Points } from '../geometry/points.ts';
import type { Estimator } from '../optim/ransac.ts';

/** A homography leaves an error in two directions, F in one: this keeps 99% of the matches for both. */
export const PLANE_THRESHOLD_FACTOR = 1.2;

const REFITS = 3;
const row = new Float64Array(9);

/** The first three points of a sample, the lines that join them, and the fourth point in their basis. */
function projectiveBasis(points: Points, sample: readonly number[], offset: number) {
  const a = pointAt(points, 4 * sample[0] + offset);
  const b = pointAt(points, 4 * sample[1] + offset);
  const c = pointAt(points, 4 * sample[2] + offset);
  const d = pointAt(points, 4 * sample[3] + offset);
  const lines = [cross(b, c), cross(c, a), cross(a, b)];
  return { corners: [a, b, c], lines, weights: apply(lines, d) };
}

function fourPoint(points: Points, sample: readonly number[]): RowMajor3[] {
  const from = projectiveBasis(points, sample, 0);
  const to = projectiveBasis(points, sample, 2);
  const ratios = to.weights.map((weight, k) => weight / from.weights[k]);
  // A plane in front of both cameras turns all four triangles over, or none. NaN fails too.
  if (!(ratios[0] * ratios[1] > 0 && ratios[0] * ratios[2] > 0)) return [];
  const terms = to.corners.map((corner, k) => outer(corner, from.lines[k]));
  return [combine(1, combine(ratios[0], terms[0], ratios[1], terms[1]), ratios[2], terms[2])];
}

/** To first order, the squared distance that the match must move to satisfy x₂ ∝ H x₁. */
export function squaredPlaneError(H: RowMajor3, points: Points, index: number): number {
  const x1 = points[4 * index];
  const y1 = points[4 * index + 1];
  const x2 = points[4 * index + 2];
  const y2 = points[4 * index + 3];
  const depth = H[6] * x1 + H[7] * y1 + H[8];
  const dx = H[0] * x1 + H[1] * y1 + H[2] - x2 * depth;
  const dy = H[3] * x1 + H[4] * y1 + H[5] - y2 * depth;
  const xx = H[0] - x2 * H[6];
  const xy = H[1] - x2 * H[7];
  const yx = H[3] - y2 * H[6];
  const yy = H[4] - y2 * H[7];
  const a = xx * xx + xy * xy + depth * depth;
  const b = xx * yx + xy * yy;
  const c = yx * yx + yy * yy + depth * depth;
  return (c * dx * dx - 2 * b * dx * dy + a * dy * dy) / (a * c - b * b);
}

/** The direct linear transform on the matches near H, by one step of inverse iteration from H. */
function refit(H: RowMajor3, points: Points, reach: number): RowMajor3 {
  const equations = emptyQuadratic(9);
  for (let index = 0; index < points.length / 4; index++) {
    if (!(squaredPlaneError(H, points, index) < reach * reach)) continue;
    for (let axis = 0; axis < 2; axis++) {
      for (let j = 0; j < 3; j++) {
        const source = j < 2 ? points[4 * index + j] : 1;
        row[3 * axis + j] = source;
        row[3 * (1 - axis) + j] = 0;
        row[6 + j] = -source * points[4 * index + 2 + axis];
      }
      addResidual(equations, row, 0, 1);
    }
  }
  return unitNorm(solveDamped(equations.hessian, H, 1e-11) ?? H);
}

export function homographyEstimator(points: Points, threshold: number): Estimator<RowMajor3> {
  return {
    count: points.length / 4,
    sampleSize: 4,
    solve: (sample) => fourPoint(points, sample),
    squaredError: (H, index) => squaredPlaneError(H, points, index),
    optimise(start) {
      let H = start;
      for (let left = REFITS; left > 0; left--) H = refit(H, points, left * threshold);
      return H;
    },
  };
}
