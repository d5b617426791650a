import { fromResiduals, levenbergMarquardt } from '../optim/levenberg-marquardt.ts';
import { determinant, dot, multiply } from '../math/matrix3.ts';
import { defaultPrior, intrinsicMatrix, inverseIntrinsicMatrix } from '../geometry/camera.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';
import { rowsOf, type RowMajor3 } from '../math/row-major3.ts';
import type { Normalisation, Points } from '../geometry/points.ts';

/** How far real cameras stray from the guess: in log f, and in principal point as a share of f. */
const FOCAL_WIDTH = 0.5;
const CENTRE_WIDTH = 0.03;
/** Half the difference between the two principal points: a shift of the whole image is not a rotation. */
const DIFFERENCE_WIDTH = 0.007;
/** The 95th percentile of χ² with five degrees of freedom. Beyond it, a walk along a wall passes for a fisheye's turn. */
const MAX_COST = 11.1;

/** The default prior of the box around the points of both images, which stands in for the images. */
function guessCameras(points: Points, normalisation: Normalisation): Pair<Camera> {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (let k = 0; k < points.length; k++) {
    const { f, cx, cy } = normalisation[(k >> 1) & 1];
    const pixel = f * points[k] + (k & 1 ? cy : cx);
    low[k & 1] = Math.min(low[k & 1], pixel);
    high[k & 1] = Math.max(high[k & 1], pixel);
  }
  const { f } = defaultPrior({ width: high[0] - low[0], height: high[1] - low[1] });
  const camera = { f, cx: (low[0] + high[0]) / 2, cy: (low[1] + high[1]) / 2 };
  return [camera, camera];
}

/**
 * Every homography is K₂ R K₁⁻¹ for some pair of cameras, so this is a heuristic: it is true if that holds
 * for cameras near the priors, or without priors for ordinary ones centred on the matches.
 */
export function looksLikeRotation(
  H: RowMajor3,
  inliers: Points,
  threshold: number,
  normalisation: Normalisation,
  priors = guessCameras(inliers, normalisation),
): boolean {
  const unit = normalisation[0].f;
  const tolerance = (threshold * unit) / Math.sqrt(priors[0].f * priors[1].f);

  // The state holds both log f, then the shared and the opposite shift of the principal points, in widths.
  function residuals(state: number[]): number[] {
    const shift = (k: number, axis: number): number =>
      CENTRE_WIDTH * state[2 + axis] + (k ? -1 : 1) * DIFFERENCE_WIDTH * state[4 + axis];
    const [first, second] = mapPair(priors, ({ f, cx, cy }, k) => ({
      f: (f * Math.exp(FOCAL_WIDTH * state[k])) / unit,
      cx: (cx - normalisation[k].cx + f * shift(k, 0)) / unit,
      cy: (cy - normalisation[k].cy + f * shift(k, 1)) / unit,
    }));
    const R = multiply(inverseIntrinsicMatrix(second), rowsOf(H), intrinsicMatrix(first));
    const size = Math.cbrt(determinant(R)) ** 2;
    const defects = R.flatMap((row, i) =>
      R.slice(i).map((other, j) => (dot(row, other) / size - (j === 0 ? 1 : 0)) / tolerance),
    );
    return [...state, ...defects];
  }

  const problem = fromResiduals(6, residuals, (state, step) => state.map((value, k) => value + step[k]));
  return (
    levenbergMarquardt(problem, [0, 0, 0, 0, 0, 0], { maxIterations: 20, tolerance: 1e-2 }).cost < MAX_COST
  );
}
