import { newtonRoot, rootsByElimination, solveQuartics } from '../../math/quartics.ts';
import { zeros } from '../../math/zeros.ts';
import type { Pair } from '../../types.ts';
import { addScaled, weightedDot, type Cost, type Intrinsics } from './cost.ts';
import { kappaAt, kappaOnPlane, kappaSize, type Equation } from './equations.ts';

/** A point origin + λ₁ d₁ + λ₂ d₂ at which both equations hold. */
export type PlaneRoot = { multipliers: Pair<number>; intrinsics: Intrinsics };

/** As a share of its size, a κ below this is round-off, which an SVD in pixels magnifies by f. */
const ROUND_OFF = 1e-11;
/** The sine of the angle below which two directions span no plane. */
const PARALLEL = 1e-13;
/** A symmetric rig has roots that mirror each other. Axes turned by an odd angle give each an x of its own. */
const [COS, SIN] = [Math.cos(0.6), Math.sin(0.6)];
const ORIGIN = zeros(6);

/** |λ₁| + |λ₂|. */
export const sizeOf = ({ multipliers }: PlaneRoot): number =>
  Math.abs(multipliers[0]) + Math.abs(multipliers[1]);

/**
 * Every real solution of two Kruppa equations on the plane origin + λ₁ d₁ + λ₂ d₂. Given `isWanted`, solutions that
 * are larger than a wanted one may be left out, which halves the work.
 */
export function solveOnPlane(
  cost: Cost,
  equations: Pair<Equation>,
  origin: Intrinsics,
  d1: Intrinsics,
  d2: Intrinsics,
  isWanted?: (root: PlaneRoot) => boolean,
): PlaneRoot[] {
  const size1 = kappaSize(equations[0], origin);
  const size2 = kappaSize(equations[1], origin);
  const solvedAtOrigin =
    Math.abs(kappaAt(equations[0], origin)) <= ROUND_OFF * size1 &&
    Math.abs(kappaAt(equations[1], origin)) <= ROUND_OFF * size2;
  const roots: PlaneRoot[] = solvedAtOrigin ? [{ multipliers: [0, 0], intrinsics: origin }] : [];

  // The directions differ in length by orders of magnitude and can be nearly parallel, so the quartics are
  // solved along orthogonal axes of one length, d₁ · scale₁ and (d₂ − overlap · d₁) · scale₂.
  const squared1 = weightedDot(cost, d1, d1);
  const overlap = weightedDot(cost, d1, d2) / squared1;
  const across = addScaled(d2, -overlap, d1);
  const squared2 = weightedDot(cost, across, across);
  if (!(squared2 > PARALLEL * PARALLEL * overlap * overlap * squared1)) return roots;
  const length = Math.sqrt(weightedDot(cost, cost.prior, cost.prior));
  const scale1 = length / Math.sqrt(squared1);
  const scale2 = length / Math.sqrt(squared2);
  const first = addScaled(addScaled(ORIGIN, COS * scale1, d1), SIN * scale2, across);
  const second = addScaled(addScaled(ORIGIN, -SIN * scale1, d1), COS * scale2, across);

  const plane = { origin, first, second };
  const p = kappaOnPlane(equations[0], plane, size1);
  const q = kappaOnPlane(equations[1], plane, size2);
  function rootAt([x, y]: Pair<number>): PlaneRoot {
    const lambda2 = (SIN * x + COS * y) * scale2;
    const lambda1 = (COS * x - SIN * y) * scale1 - overlap * lambda2;
    return { multipliers: [lambda1, lambda2], intrinsics: addScaled(addScaled(origin, x, first), y, second) };
  }

  const near = isWanted && !solvedAtOrigin && newtonRoot(p, q, 0, 0);
  if (near && isWanted(rootAt(near))) {
    // No smaller root has a larger x than the corners of the rhombus of multipliers of this size.
    const reach =
      sizeOf(rootAt(near)) * Math.max(COS / scale1, Math.abs((COS * overlap) / scale1 + SIN / scale2));
    return rootsByElimination(p, q, reach, [near]).map(rootAt);
  }
  for (const root of solveQuartics(p, q)) {
    if (!solvedAtOrigin || Math.abs(root[0]) + Math.abs(root[1]) >= Math.sqrt(ROUND_OFF))
      roots.push(rootAt(root));
  }
  return roots;
}
