import type { Points } from '../geometry/points.ts';
import { unitNorm, type RowMajor3 } from '../math/row-major3.ts';
import { zeros } from '../math/zeros.ts';
import { solveDamped } from '../optim/normal-equations.ts';
import type { Estimator } from '../optim/ransac.ts';

/** A homography leaves an error in two directions, F in one: this keeps 99% of the matches for both. */
export const PLANE_THRESHOLD_FACTOR = 1.2;

/** Twice the signed area of the triangle of the points at these places in the array. */
const area = (points: Points, a: number, b: number, c: number): number =>
  (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
  (points[b + 1] - points[a + 1]) * (points[c] - points[a]);

/** H = Σ ratio · (a corner in image 2) (the opposite side in image 1)ᵀ, with the ratios that map the fourth point. */
function fourPoint(points: Points, sample: readonly number[]): RowMajor3[] {
  const fourth = 4 * sample[3];
  const H = zeros(9) as RowMajor3;
  let firstRatio = 0;
  for (let k = 0; k < 3; k++) {
    const corner = 4 * sample[k];
    const from = 4 * sample[(k + 1) % 3];
    const to = 4 * sample[(k + 2) % 3];
    const ratio = area(points, from + 2, to + 2, fourth + 2) / area(points, from, to, fourth);
    if (k === 0) firstRatio = ratio;
    // A plane in front of both cameras turns all four triangles over, or none. NaN fails too.
    else if (!(ratio * firstRatio > 0)) return [];
    for (let i = 0; i < 3; i++) {
      const factor = i < 2 ? ratio * points[corner + 2 + i] : ratio;
      H[3 * i] += factor * (points[from + 1] - points[to + 1]);
      H[3 * i + 1] += factor * (points[to] - points[from]);
      H[3 * i + 2] += factor * (points[from] * points[to + 1] - points[from + 1] * points[to]);
    }
  }
  return [H];
}

/** To first order, the squared distance that each match must move to satisfy x₂ ∝ H x₁; in runs, as RANSAC asks. */
export function squaredPlaneErrors(
  H: RowMajor3,
  points: Points,
  squares: Float64Array,
  first = 0,
  stride = 1,
  length = points.length / 4,
): Float64Array {
  // prettier-ignore
  const h0 = H[0], h1 = H[1], h2 = H[2], h3 = H[3], h4 = H[4], h5 = H[5], h6 = H[6], h7 = H[7], h8 = H[8];
  for (let k = 0, at = 4 * first; k < length; k++) {
    // prettier-ignore
    const x1 = points[at], y1 = points[at + 1], x2 = points[at + 2], y2 = points[at + 3];
    const depth = h6 * x1 + h7 * y1 + h8;
    const dx = h0 * x1 + h1 * y1 + h2 - x2 * depth;
    const dy = h3 * x1 + h4 * y1 + h5 - y2 * depth;
    const xx = h0 - x2 * h6;
    const xy = h1 - x2 * h7;
    const yx = h3 - y2 * h6;
    const yy = h4 - y2 * h7;
    const a = xx * xx + xy * xy + depth * depth;
    const b = xx * yx + xy * yy;
    const c = yx * yx + yy * yy + depth * depth;
    squares[k] = (c * dx * dx - 2 * b * dx * dy + a * dy * dy) / (a * c - b * b);
    at += 4 * stride;
    if (at >= points.length) at -= points.length;
  }
  return squares;
}

/** For each of 1, x₂, y₂ and x₂² + y₂², its sums with the nine products of (x₁, y₁, 1). */
const moments = new Float64Array(36);

/** The direct linear transform on the matches near H, by one step of inverse iteration from H. */
export function refitHomography(H: RowMajor3, points: Points, reach: number): RowMajor3 {
  const squares = squaredPlaneErrors(H, points, new Float64Array(points.length / 4));
  moments.fill(0);
  for (let at = 0; at < points.length; at += 4) {
    if (!(squares[at >> 2] < reach * reach)) continue;
    // prettier-ignore
    const x1 = points[at], y1 = points[at + 1], x2 = points[at + 2], y2 = points[at + 3];
    for (let k = 0; k < 36; k += 9) {
      const factor = k === 0 ? 1 : k === 9 ? -x2 : k === 18 ? -y2 : x2 * x2 + y2 * y2;
      moments[k] += factor * x1 * x1;
      moments[k + 3] += factor * x1 * y1;
      moments[k + 4] += factor * y1 * y1;
      moments[k + 6] += factor * x1;
      moments[k + 7] += factor * y1;
      moments[k + 8] += factor;
    }
  }
  const normal = zeros(81);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const at = 3 * Math.max(i, j) + Math.min(i, j);
      normal[9 * i + j] = normal[9 * (3 + i) + 3 + j] = moments[at];
      for (let block = 0; block < 3; block++)
        normal[9 * (6 + i) + 3 * block + j] = moments[9 * (block + 1) + at];
    }
  }
  return unitNorm(solveDamped(normal, H, 1e-11) ?? H);
}

export function homographyEstimator(points: Points, threshold: number): Estimator<RowMajor3> {
  return {
    count: points.length / 4,
    sampleSize: 4,
    solve: (sample) => fourPoint(points, sample),
    squaredErrors: (H, squares, first, stride, length) =>
      squaredPlaneErrors(H, points, squares, first, stride, length),
    optimise: (H) => refitHomography(refitHomography(H, points, 2 * threshold), points, 0.7 * threshold),
  };
}
