import { normalised } from '../math/matrix3.ts';
import type { RowMajor3 } from '../math/row-major3.ts';
import type { Match, Matrix3 } from '../types.ts';
import type { Points } from './points.ts';

/** Pixels: to first order, how far the match must move to satisfy x₂ᵀ F x₁ = 0. */
export function sampsonError(F: Matrix3, [x1, y1, x2, y2]: Match): number {
  const a2 = F[0][0] * x1 + F[0][1] * y1 + F[0][2];
  const b2 = F[1][0] * x1 + F[1][1] * y1 + F[1][2];
  const a1 = F[0][0] * x2 + F[1][0] * y2 + F[2][0];
  const b1 = F[0][1] * x2 + F[1][1] * y2 + F[2][1];
  const algebraic = a2 * x2 + b2 * y2 + F[2][0] * x1 + F[2][1] * y1 + F[2][2];
  return algebraic === 0 ? 0 : Math.abs(algebraic) / Math.sqrt(a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2);
}

/** Ascending indices of the matches within `threshold` pixels of F. */
export function inliersWithin(F: Matrix3, matches: readonly Match[], threshold: number): number[] {
  const unitF = normalised(F);
  const inliers: number[] = [];
  for (let index = 0; index < matches.length; index++) {
    if (sampsonError(unitF, matches[index]) <= threshold) inliers.push(index);
  }
  return inliers;
}

/** A heuristic: a given F with a smaller share of inliers does not belong to the matches beside it. */
export const FITTING_SHARE = 0.2;

/** `sampsonError`, squared, for the hot loops. NaN at both epipoles, which no threshold admits. */
export function squaredSampson(F: RowMajor3, points: Points, index: number): number {
  const x1 = points[4 * index];
  const y1 = points[4 * index + 1];
  const x2 = points[4 * index + 2];
  const y2 = points[4 * index + 3];
  const a2 = F[0] * x1 + F[1] * y1 + F[2];
  const b2 = F[3] * x1 + F[4] * y1 + F[5];
  const a1 = F[0] * x2 + F[3] * y2 + F[6];
  const b1 = F[1] * x2 + F[4] * y2 + F[7];
  const algebraic = a2 * x2 + b2 * y2 + F[6] * x1 + F[7] * y1 + F[8];
  return (algebraic * algebraic) / (a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2);
}

/** The median of the errors within `reach`; zero if there are none. */
export function typicalError(
  squaredError: typeof squaredSampson,
  model: RowMajor3,
  points: Points,
  reach: number,
): number {
  const squares = new Float64Array(points.length / 4);
  let count = 0;
  for (let index = 0; index < squares.length; index++) {
    squares[count] = squaredError(model, points, index);
    if (squares[count] <= reach * reach) count++;
  }
  return count > 0 ? Math.sqrt(squares.subarray(0, count).sort()[count >> 1]) : 0;
}

export const SAMPSON_GRADIENT_SIZE = 11;

/**
 * The signed Sampson error of one match whose points are lifted to (x, y, 1 + k r²), the division model
 * of radial distortion. Writes its gradient into `row`: the nine entries of F, then k₁ and k₂.
 */
export function sampsonWithGradient(
  F: RowMajor3,
  k1: number,
  k2: number,
  points: Points,
  index: number,
  row: Float64Array,
): number {
  const x1 = points[4 * index];
  const y1 = points[4 * index + 1];
  const x2 = points[4 * index + 2];
  const y2 = points[4 * index + 3];
  const radial1 = x1 * x1 + y1 * y1;
  const radial2 = x2 * x2 + y2 * y2;
  const z1 = 1 + k1 * radial1;
  const z2 = 1 + k2 * radial2;
  // The epipolar line (a, b, c) in each image, and the gradient (u, v) of the algebraic error there.
  const a2 = F[0] * x1 + F[1] * y1 + F[2] * z1;
  const b2 = F[3] * x1 + F[4] * y1 + F[5] * z1;
  const c2 = F[6] * x1 + F[7] * y1 + F[8] * z1;
  const c1 = F[2] * x2 + F[5] * y2 + F[8] * z2;
  const u1 = F[0] * x2 + F[3] * y2 + F[6] * z2 + 2 * k1 * c1 * x1;
  const v1 = F[1] * x2 + F[4] * y2 + F[7] * z2 + 2 * k1 * c1 * y1;
  const u2 = a2 + 2 * k2 * c2 * x2;
  const v2 = b2 + 2 * k2 * c2 * y2;
  const inverseSlope = 1 / Math.sqrt(u1 * u1 + v1 * v1 + u2 * u2 + v2 * v2 + 1e-200);
  const error = (a2 * x2 + b2 * y2 + c2 * z2) * inverseSlope;

  // The match lies `shift` gradients from the constraint; the terms in it come from the denominator.
  const shift = error * inverseSlope;
  const outward1 = 2 * shift * (x1 * u1 + y1 * v1);
  const outward2 = 2 * shift * (x2 * u2 + y2 * v2);
  const dx1 = shift * u1;
  const dy1 = shift * v1;
  const dz1 = k1 * outward1;
  let inner1 = 0;
  for (let i = 0; i < 3; i++) {
    const second = (i === 0 ? x2 : i === 1 ? y2 : z2) * inverseSlope;
    const moved = (i === 0 ? shift * u2 : i === 1 ? shift * v2 : k2 * outward2) * inverseSlope;
    row[3 * i] = (second - moved) * x1 - second * dx1;
    row[3 * i + 1] = (second - moved) * y1 - second * dy1;
    row[3 * i + 2] = (second - moved) * z1 - second * dz1;
    inner1 += F[3 * i + 2] * moved;
  }
  const inner2 = (F[6] * dx1 + F[7] * dy1 + F[8] * dz1) * inverseSlope;
  row[9] = c1 * (radial1 - outward1) * inverseSlope - radial1 * inner1;
  row[10] = c2 * (radial2 - outward2) * inverseSlope - radial2 * inner2;
  return error;
}
