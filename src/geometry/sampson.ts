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

/** `squaredSampson` of `length` matches into `squares`, from `first` on in steps of `stride` that wrap around. */
export function squaredSampsons(
  F: RowMajor3,
  points: Points,
  squares: Float64Array,
  first = 0,
  stride = 1,
  length = points.length / 4,
): Float64Array {
  // prettier-ignore
  const f0 = F[0], f1 = F[1], f2 = F[2], f3 = F[3], f4 = F[4], f5 = F[5], f6 = F[6], f7 = F[7], f8 = F[8];
  for (let k = 0, at = 4 * first; k < length; k++) {
    // prettier-ignore
    const x1 = points[at], y1 = points[at + 1], x2 = points[at + 2], y2 = points[at + 3];
    const a2 = f0 * x1 + f1 * y1 + f2;
    const b2 = f3 * x1 + f4 * y1 + f5;
    const a1 = f0 * x2 + f3 * y2 + f6;
    const b1 = f1 * x2 + f4 * y2 + f7;
    const algebraic = a2 * x2 + b2 * y2 + f6 * x1 + f7 * y1 + f8;
    squares[k] = (algebraic * algebraic) / (a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2);
    at += 4 * stride;
    if (at >= points.length) at -= points.length;
  }
  return squares;
}
