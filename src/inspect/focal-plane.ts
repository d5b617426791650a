import { cross, dot, norm, transpose } from '../math/matrix3.ts';
import { costOf } from '../calibration/kruppa/cost.ts';
import { centredFundamental } from '../calibration/kruppa/equations.ts';
import { mapPair, type Camera, type Matrix3, type Pair } from '../types.ts';
import { currentIterate, type InspectionInput } from './subject.ts';

export type Range = [low: number, high: number];

export type FocalPlane = {
  ranges: Pair<Range>;
  columns: number;
  /** log₁₀ of the essential gap, row by row from the largest f₂. */
  logGaps: Float32Array;
  /** The gap at the iterate. */
  gap: number;
  /** Pixels: how far each principal point is from its prior. */
  shifts: Pair<number>;
  /** The contours of the cost are ellipses about the prior, with semi-axes in this ratio. The longer is one. */
  contourShape: Pair<number>;
  /** The longer semi-axis of the one through the iterate. */
  contourSize: number;
};

const [COLUMNS, ROWS] = [240, 180];

/**
 * The essential gap as a function of (f₁, f₂), at these cameras' principal points. It needs no SVD: with
 * rank two, σ₁² + σ₂² = ‖E‖² and σ₁σ₂ = ‖adj E‖, and both split into blocks that scale with f₁ and f₂.
 */
export function gapFunction(F: Matrix3, cameras: Pair<Camera>): (f1: number, f2: number) => number {
  const G = centredFundamental(F, cameras, [cameras[0].f, cameras[1].f]);
  const cofactors = [cross(G[1], G[2]), cross(G[2], G[0]), cross(G[0], G[1])];
  const [entries, minors] = [G, cofactors].map((M) => {
    const [right, bottom, corner] = [transpose(M)[2], M[2], M[2][2] ** 2];
    const whole = M.reduce((sum, row) => sum + norm(row) ** 2, 0);
    const [column, row] = [dot(right, right) - corner, dot(bottom, bottom) - corner];
    return { block: whole - column - row - corner, column, row, corner };
  });
  return (f1, f2) => {
    const a = (f1 / cameras[0].f) ** 2;
    const b = (f2 / cameras[1].f) ** 2;
    const squares = a * b * entries.block + b * entries.column + a * entries.row + entries.corner;
    const product = Math.sqrt(
      Math.max(a * b * (minors.block + a * minors.column + b * minors.row + a * b * minors.corner), 0),
    );
    const difference = Math.sqrt(Math.max(squares - 2 * product, 0));
    return difference && (2 * difference) / (difference + Math.sqrt(squares + 2 * product));
  };
}

/**
 * The plane is a slice through the six intrinsics, taken at the iterate's principal points. So its lowest
 * point is Bougnoux's answer at the prior, and the iterate itself after every valid step.
 */
export function focalPlane(subject: InspectionInput, ranges: Pair<Range>): FocalPlane {
  const { problem } = subject;
  const { cameras } = currentIterate(subject);
  const gapAt = gapFunction(problem.F, cameras);
  const [[left, right], [bottom, top]] = ranges;
  const logGaps = new Float32Array(COLUMNS * ROWS);
  for (let row = 0; row < ROWS; row++) {
    const f2 = top - ((row + 0.5) / ROWS) * (top - bottom);
    for (let column = 0; column < COLUMNS; column++) {
      const gap = gapAt(left + ((column + 0.5) / COLUMNS) * (right - left), f2);
      logGaps[row * COLUMNS + column] = Math.log10(gap + Number.EPSILON);
    }
  }

  const { weights, priors } = costOf(problem);
  const least = Math.min(weights[0], weights[3]);
  const contourShape = mapPair(priors, (_, camera) => Math.sqrt(least / weights[3 * camera]));
  const moves = mapPair(cameras, ({ f }, camera) => (f - priors[camera].f) / contourShape[camera]);
  return {
    ranges,
    columns: COLUMNS,
    logGaps,
    gap: gapAt(cameras[0].f, cameras[1].f),
    shifts: mapPair(cameras, ({ cx, cy }, camera) =>
      Math.hypot(cx - priors[camera].cx, cy - priors[camera].cy),
    ),
    contourShape,
    contourSize: Math.hypot(...moves),
  };
}
