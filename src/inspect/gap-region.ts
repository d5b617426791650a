import { centredFundamental } from '../calibration/kruppa/equations.ts';
import { cross, dot, norm, transpose } from '../math/matrix3.ts';
import { determinant2, evaluate } from '../math/polynomial.ts';
import { realRoots } from '../math/real-roots.ts';
import { type Camera, type Matrix3, type Pair } from '../types.ts';

export type Range = [low: number, high: number];
export type Polygon = Pair<number>[];

/** A part of the plane of two focal lengths: the stretches of the first that it covers, and the second's span there. */
export type Region = { stretches: Range[]; spanAt: (f: number) => Range };

const OUTLINE_STEPS = 24;
const CHAIN_STEPS = 8;
const BISECTIONS = 12;

/** From end to end, and closer together towards them, where an outline turns. */
const stepsAlong = ([low, high]: Range, steps: number): number[] =>
  Array.from(
    { length: steps + 1 },
    (_, step) => low + (high - low) * Math.sin((Math.PI * step) / (2 * steps)) ** 2,
  );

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
export function gapRegion(F: Matrix3, cameras: Pair<Camera>, level: number, across: Range): Region {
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

  const secondFocal = (b: number): number => unit2 * Math.sqrt(Math.max(b, 0));
  function spanAt(f1: number): Range {
    const a = (f1 / unit1) ** 2;
    const q = Math.sqrt(Math.max(evaluate(discriminant, a), 0)) - evaluate(B, a);
    if (!(q > 0)) return [Infinity, Infinity];
    const leading = evaluate(A, a);
    return [secondFocal((2 * evaluate(C, a)) / q), leading > 0 ? secondFocal(q / (2 * leading)) : Infinity];
  }

  const tips = realRoots(discriminant)
    .map((root) => unit1 * Math.sqrt(root))
    .filter((f1) => f1 > across[0] && f1 < across[1]);
  const breaks = [across[0], ...tips.toSorted((a, b) => a - b), across[1]];
  const stretches = breaks
    .slice(1)
    .map((right, k): Range => [breaks[k], right])
    .filter(([left, right]) => evaluate(discriminant, ((left + right) / 2 / unit1) ** 2) > 0);
  return { stretches, spanAt };
}

/** The parts of a range in which a test holds, so far as `OUTLINE_STEPS` samples find them. */
function stretchesWhere(holds: (f: number) => boolean, range: Range): Range[] {
  function edge(inside: number, outside: number | undefined): number {
    for (let step = 0; outside !== undefined && step < BISECTIONS; step++) {
      const middle = (inside + outside) / 2;
      if (holds(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  }
  const samples = stepsAlong(range, OUTLINE_STEPS);
  const held = samples.map(holds);
  const ends = (side: number): number[] =>
    samples.flatMap((f, k) => (held[k] && !held[k + side] ? edge(f, samples[k + side]) : []));
  const rights = ends(1);
  return ends(-1).map((left, k) => [left, rights[k]]);
}

/** The (a, c) for which some b has (a, b) in the first region and (b, c) in the second. */
export function chained(first: Region, second: Region): Region {
  function linksAt(a: number): Range[] {
    const [low, high] = first.spanAt(a);
    return second.stretches
      .map(([left, right]): Range => [Math.max(low, left), Math.min(high, right)])
      .filter(([left, right]) => left <= right);
  }
  return {
    stretches: first.stretches.flatMap((stretch) => stretchesWhere((a) => linksAt(a).length > 0, stretch)),
    spanAt(a) {
      const spans = linksAt(a).flatMap((link) => stepsAlong(link, CHAIN_STEPS).map(second.spanAt));
      const ends = spans.filter(([low]) => low < Infinity).flat();
      return ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [Infinity, Infinity];
    },
  };
}

/** One polygon for each stretch, kept near a plot that shows this range of the second focal length. */
export const outlinesOf = ({ stretches, spanAt }: Region, [, top]: Range): Polygon[] =>
  stretches.map((stretch) => {
    const columns = stepsAlong(stretch, OUTLINE_STEPS).map((f) => ({ f, span: spanAt(f) }));
    const edge = (end: number): Polygon => columns.map(({ f, span }) => [f, Math.min(span[end], 2 * top)]);
    return [...edge(0), ...edge(1).reverse()];
  });
