import { costOf } from '../calibration/kruppa/cost.ts';
import { centredFundamental } from '../calibration/kruppa/equations.ts';
import { essentialGap } from '../geometry/epipolar.ts';
import { cross, dot, norm, transpose } from '../math/matrix3.ts';
import { determinant2, evaluate } from '../math/polynomial.ts';
import { realRoots } from '../math/real-roots.ts';
import { mapPair, type Camera, type Matrix3, type Pair } from '../types.ts';
import { currentIterate, type InspectionInput } from './input.ts';

export type Range = [low: number, high: number];

export type FocalPlane = {
  /** For each of `GAP_LEVELS`, the polygons in (f₁, f₂) inside which the essential gap is smaller. */
  regions: Pair<number>[][][];
  /** The gap at the iterate. */
  gap: number;
  /** Pixels: how far each principal point is from its prior. */
  shifts: Pair<number>;
  /** The semi-axes of the ellipse about the prior on which the focal lengths cost as much as the iterate's. */
  costRadii: Pair<number>;
};

export const GAP_LEVELS = [0.25, 0.17, 0.11, 0.07, 0.04, 0.02, 0.01];
const OUTLINE_STEPS = 24;

/** The squared norms of the parts of a matrix that scale differently with the two focal lengths. */
function blocksOf(M: Matrix3) {
  const [right, bottom, corner] = [transpose(M)[2], M[2], M[2][2] ** 2];
  const whole = M.reduce((sum, row) => sum + norm(row) ** 2, 0);
  const [column, row] = [dot(right, right) - corner, dot(bottom, bottom) - corner];
  return { block: whole - column - row - corner, column, row, corner };
}

/**
 * Where the essential gap is below a level, at these cameras' principal points. With rank two, σ₁² + σ₂² = ‖E‖²
 * and σ₁σ₂ = ‖adj E‖, so the edge of the region is A b² + B b + C = 0, with b = f₂² and A, B, C polynomials
 * in a = f₁². It is traced exactly, however thin the valley.
 */
function regionBelow(
  F: Matrix3,
  cameras: Pair<Camera>,
  level: number,
  [across, up]: Pair<Range>,
): Pair<number>[][] {
  const [unit1, unit2] = [cameras[0].f, cameras[1].f];
  const G = centredFundamental(F, cameras, [unit1, unit2]);
  const entries = blocksOf(G);
  const minors = blocksOf([cross(G[1], G[2]), cross(G[2], G[0]), cross(G[0], G[1])]);
  const c = (1 - level + 1 / (1 - level)) ** 2;
  const [slope, offset] = [
    [entries.column, entries.block],
    [entries.corner, entries.row],
  ];
  const A = determinant2(slope, [0, c], [minors.row, minors.corner], slope);
  const B = determinant2(
    slope.map((term) => 2 * term),
    [0, c],
    [minors.block, minors.column],
    offset,
  );
  const C = determinant2(offset, [0], [0], offset);
  const discriminant = determinant2(
    B,
    A.map((term) => 4 * term),
    C,
    B,
  );

  /** The least and the greatest f₂ of the region at this f₁, kept near the plot. */
  function spanAt(f1: number): Pair<number> {
    const [a, b, constant, square] = [A, B, C, discriminant].map((p) => evaluate(p, (f1 / unit1) ** 2));
    const q = Math.sqrt(Math.max(square, 0)) - b;
    const ends: Pair<number> =
      q > 0 ? [(2 * constant) / q, a > 0 ? q / (2 * a) : Infinity] : [Infinity, Infinity];
    return mapPair(ends, (end) => Math.min(unit2 * Math.sqrt(Math.max(end, 0)), 2 * up[1]));
  }

  const tips = realRoots(discriminant)
    .map((root) => unit1 * Math.sqrt(root))
    .filter((f1) => f1 > across[0] && f1 < across[1]);
  const breaks = [across[0], ...tips.toSorted((a, b) => a - b), across[1]];
  return breaks.slice(1).flatMap((right, k) => {
    const left = breaks[k];
    if (evaluate(discriminant, ((left + right) / 2 / unit1) ** 2) <= 0) return [];
    // Closer together towards the tips, where the outline turns.
    const columns = Array.from({ length: OUTLINE_STEPS + 1 }, (_, step) => {
      const f1 = left + (right - left) * Math.sin((Math.PI * step) / (2 * OUTLINE_STEPS)) ** 2;
      return { f1, span: spanAt(f1) };
    });
    const edge = (end: number) => columns.map(({ f1, span }): Pair<number> => [f1, span[end]]);
    return [[...edge(0), ...edge(1).reverse()]];
  });
}

/**
 * The plane is a slice through the six intrinsics, taken at the iterate's principal points. So its lowest
 * point is Bougnoux's answer at the prior, and the iterate itself after every valid step.
 */
export function focalPlane(input: InspectionInput, ranges: Pair<Range>): FocalPlane {
  const { problem } = input;
  const { cameras } = currentIterate(input);
  const { weights, priors } = costOf(problem);
  const atPriorFocals = mapPair(cameras, (camera, k) => ({ ...camera, f: priors[k].f }));
  const cost = cameras.reduce((sum, { f }, k) => sum + weights[3 * k] * (f - priors[k].f) ** 2, 0);
  return {
    regions: GAP_LEVELS.map((level) => regionBelow(problem.F, atPriorFocals, level, ranges)),
    gap: essentialGap(problem.F, cameras),
    shifts: mapPair(cameras, ({ cx, cy }, k) => Math.hypot(cx - priors[k].cx, cy - priors[k].cy)),
    costRadii: mapPair(priors, (_, k) => Math.sqrt(cost / weights[3 * k])),
  };
}
