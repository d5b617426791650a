import { inner, type RowMajor3 } from '../math/row-major3.ts';
import { zeros } from '../math/zeros.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import { emptyQuadratic } from '../optim/normal-equations.ts';
import type { Points } from './points.ts';
import { squaredSampsons } from './sampson.ts';

/** Where the product of entries i and j of (x, y, 1) stands among xx, xy, x, yy, y and 1. */
const PRODUCT = [0, 1, 2, 1, 3, 4, 2, 4, 5];
/** For each entry of a 9×9 Hessian, its place among the 6 × 6 sums. */
const PLACES = Array.from({ length: 81 }, (_, at) => {
  const [row, column] = [Math.floor(at / 9), at % 9];
  return (
    6 * PRODUCT[3 * Math.floor(row / 3) + Math.floor(column / 3)] + PRODUCT[3 * (row % 3) + (column % 3)]
  );
});

/**
 * The normal equations of ½ Σ weight · r² in the nine entries of F, for the Sampson errors r. The derivative of r
 * is x̂₂ ⊗ x̂₁ over the slope, for the corrected match x̂, so the Hessian has only 36 different sums.
 */
export function sampsonNormalEquations(F: RowMajor3, points: Points, weights: Float64Array): NormalEquations {
  // prettier-ignore
  const f0 = F[0], f1 = F[1], f2 = F[2], f3 = F[3], f4 = F[4], f5 = F[5], f6 = F[6], f7 = F[7], f8 = F[8];
  // prettier-ignore
  let s00 = 0, s01 = 0, s02 = 0, s03 = 0, s04 = 0, s05 = 0,
    s10 = 0, s11 = 0, s12 = 0, s13 = 0, s14 = 0, s15 = 0,
    s20 = 0, s21 = 0, s22 = 0, s23 = 0, s24 = 0, s25 = 0,
    s30 = 0, s31 = 0, s32 = 0, s33 = 0, s34 = 0, s35 = 0,
    s40 = 0, s41 = 0, s42 = 0, s43 = 0, s44 = 0, s45 = 0,
    s50 = 0, s51 = 0, s52 = 0, s53 = 0, s54 = 0, s55 = 0,
    g0 = 0, g1 = 0, g2 = 0, g3 = 0, g4 = 0, g5 = 0, g6 = 0, g7 = 0, g8 = 0;
  for (let index = 0; index < points.length / 4; index++) {
    if (weights[index] === 0) continue;
    // prettier-ignore
    let x1 = points[4 * index], y1 = points[4 * index + 1], x2 = points[4 * index + 2], y2 = points[4 * index + 3];
    const a2 = f0 * x1 + f1 * y1 + f2;
    const b2 = f3 * x1 + f4 * y1 + f5;
    const a1 = f0 * x2 + f3 * y2 + f6;
    const b1 = f1 * x2 + f4 * y2 + f7;
    const inverse = 1 / (a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2 + 1e-200);
    const shift = (a2 * x2 + b2 * y2 + f6 * x1 + f7 * y1 + f8) * inverse;
    x1 -= shift * a1;
    y1 -= shift * b1;
    x2 -= shift * a2;
    y2 -= shift * b2;
    // The product of the two corrections is no part of the derivative. Only the gradient needs to know.
    const pull = weights[index] * shift;
    // prettier-ignore
    const px = pull * x2, py = pull * y2, qx = pull * shift * shift * a2, qy = pull * shift * shift * b2;
    // prettier-ignore
    {
      g0 += px * x1 - qx * a1; g1 += px * y1 - qx * b1; g2 += px;
      g3 += py * x1 - qy * a1; g4 += py * y1 - qy * b1; g5 += py;
      g6 += pull * x1; g7 += pull * y1; g8 += pull;
      const xx = x1 * x1, xy = x1 * y1, yy = y1 * y1;
      const w5 = weights[index] * inverse, w2 = w5 * x2, w4 = w5 * y2, w0 = w2 * x2, w1 = w2 * y2, w3 = w4 * y2;
      s00 += w0 * xx; s01 += w0 * xy; s02 += w0 * x1; s03 += w0 * yy; s04 += w0 * y1; s05 += w0;
      s10 += w1 * xx; s11 += w1 * xy; s12 += w1 * x1; s13 += w1 * yy; s14 += w1 * y1; s15 += w1;
      s20 += w2 * xx; s21 += w2 * xy; s22 += w2 * x1; s23 += w2 * yy; s24 += w2 * y1; s25 += w2;
      s30 += w3 * xx; s31 += w3 * xy; s32 += w3 * x1; s33 += w3 * yy; s34 += w3 * y1; s35 += w3;
      s40 += w4 * xx; s41 += w4 * xy; s42 += w4 * x1; s43 += w4 * yy; s44 += w4 * y1; s45 += w4;
      s50 += w5 * xx; s51 += w5 * xy; s52 += w5 * x1; s53 += w5 * yy; s54 += w5 * y1; s55 += w5;
    }
  }
  // prettier-ignore
  const sums = [
    s00, s01, s02, s03, s04, s05,
    s10, s11, s12, s13, s14, s15,
    s20, s21, s22, s23, s24, s25,
    s30, s31, s32, s33, s34, s35,
    s40, s41, s42, s43, s44, s45,
    s50, s51, s52, s53, s54, s55,
  ];
  const hessian = zeros(81);
  for (let at = 0; at < 81; at++) hessian[at] = sums[PLACES[at]];
  return { hessian, gradient: [g0, g1, g2, g3, g4, g5, g6, g7, g8] };
}

/** Matches, with room for a number for each. It belongs to one fit. */
export type SampsonWorkspace = { points: Points; values: Float64Array };

export const sampsonWorkspace = (points: Points): SampsonWorkspace => ({
  points,
  values: new Float64Array(points.length / 4),
});

/** Σ loss(r²) over the Sampson errors r. */
export function sampsonCost(
  F: RowMajor3,
  { points, values }: SampsonWorkspace,
  loss: (squared: number) => number,
): number {
  const errors = squaredSampsons(F, points, values);
  let sum = 0;
  for (let k = 0; k < points.length / 4; k++) sum += loss(errors[k]);
  return sum;
}

/** The normal equations of Σ weight(r²) r², for parameters that each move F along one of the tangents. */
export function sampsonEquations(
  F: RowMajor3,
  tangents: RowMajor3[],
  { points, values }: SampsonWorkspace,
  weight: (squared: number) => number,
): NormalEquations {
  const weights = squaredSampsons(F, points, values);
  for (let k = 0; k < points.length / 4; k++) weights[k] = weight(weights[k]);
  const { hessian, gradient } = sampsonNormalEquations(F, points, weights);
  const equations = emptyQuadratic(tangents.length);
  for (const [i, tangent] of tangents.entries()) {
    const bent = zeros(9);
    for (let row = 0; row < 9; row++)
      for (let k = 0; k < 9; k++) bent[k] += hessian[9 * row + k] * tangent[row];
    equations.gradient[i] = inner(tangent, gradient);
    for (let j = 0; j <= i; j++) equations.hessian[tangents.length * i + j] = inner(tangents[j], bent);
  }
  return equations;
}
