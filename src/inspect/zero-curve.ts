import { evaluate } from '../math/polynomial.ts';
import type { Bivariate } from '../math/quartics.ts';
import { realRoots } from '../math/real-roots.ts';
import type { Pair } from '../types.ts';

/** Values from −reach to reach about `centre`: linear within `knee` of it, and logarithmic beyond. */
export type Axis = { centre: number; reach: number; knee: number | null };

/** From 0 to 1 along the axis. */
export function placeOn({ centre, reach, knee }: Axis, value: number): number {
  const offset = value - centre;
  return 0.5 + 0.5 * (knee ? Math.asinh(offset / knee) / Math.asinh(reach / knee) : offset / reach);
}

export function valueAt({ centre, reach, knee }: Axis, place: number): number {
  const share = 2 * place - 1;
  return centre + (knee ? knee * Math.sinh(share * Math.asinh(reach / knee)) : reach * share);
}

/** Points as places on two axes. */
export type Line = Pair<number>[];

/** A branch that moves more than this many lines' spacing between two of them is left to the other sweep. */
const STEEPEST = 3;

/** The branches that cross a family of parallel lines, given where each line is crossed. */
function sweep(crossings: (place: number) => number[], count: number): Line[] {
  const lines: Line[] = [];
  let open: Line[] = [];
  for (let index = 0; index <= count; index++) {
    const place = index / count;
    const found = crossings(place).filter((across) => Math.abs(across - 0.5) < 0.5 + STEEPEST / count);
    const sameBranches = found.length === open.length;
    const next = found.map((across, order) => {
      const distance = (line: Line): number => Math.abs(line[line.length - 1][1] - across);
      const nearest = sameBranches ? open[order] : open.toSorted((a, b) => distance(a) - distance(b))[0];
      const continues = nearest && distance(nearest) < STEEPEST / count;
      // Where branches appear or end, two may continue the same one: each starts a line of its own there.
      const line = !continues ? [] : sameBranches ? nearest : nearest.slice(-1);
      if (line !== nearest) lines.push(line);
      return line;
    });
    next.forEach((line, order) => line.push([place, found[order]]));
    open = next;
  }
  return lines.filter((line) => line.length > 1);
}

/**
 * The curve p(x, y) = 0, from its exact crossings with `count` columns and as many rows. Contouring a grid
 * would lose it wherever two branches run through one cell, as these quartics' do over long stretches.
 */
export function zeroCurve(p: Bivariate, [x, y]: Pair<Axis>, count: number): Line[] {
  const byPowersOfX = p.map((row, j) => row.map((_, i) => p[i][j]));
  const crossings = (rows: Bivariate, along: Axis, across: Axis) => (place: number) =>
    realRoots(rows.map((row) => evaluate(row, valueAt(along, place)))).map((root) => placeOn(across, root));
  return [
    ...sweep(crossings(p, x, y), count),
    ...sweep(crossings(byPowersOfX, y, x), count).map((line) => line.map(([b, a]): Pair<number> => [a, b])),
  ];
}
