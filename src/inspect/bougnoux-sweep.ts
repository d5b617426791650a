import { column, cross, dot, multiply, scale } from '../math/matrix3.ts';
import { degrees, radians, rotationFromVector } from '../math/rotation.ts';
import { bougnouxTerms } from './solver-steps.ts';
import type { SolverProblem } from '../calibration/types.ts';
import type { Fraction } from '../geometry/bougnoux-fraction.ts';
import { essentialFromFundamental, fundamentalFromEssential } from '../geometry/epipolar.ts';
import { decomposeEssential } from '../geometry/pose.ts';
import type { Camera, Pair } from '../types.ts';

/** Degrees: φ, the signed angle between the two planes that hold the baseline and one optical axis. */
export type SweepPoint = Fraction & { angle: number };

export type Sweep = {
  /** The nearest critical φ: 0°, where the axes meet, or 90°, where the planes are perpendicular. */
  critical: 0 | 90;
  points: SweepPoint[];
  now: SweepPoint;
};

const SAMPLES = 180;

/**
 * Bougnoux's terms at the prior principal points while camera 2 swings about the baseline, to `reach` degrees
 * either side of a critical rig. The swing is applied to the measured F through `cameras`, so the curves carry
 * its noise and pass through the present values.
 */
export function bougnouxSweep(
  { F, priors }: SolverProblem,
  cameras: Pair<Camera>,
  camera: number,
  reach: number,
): Sweep {
  const E = essentialFromFundamental(F, cameras);
  const [{ R, t }] = decomposeEssential(E);
  // The signs of t and of the fraction are arbitrary. Fixing them keeps the plot from flipping during a drag.
  const leading = t.reduce((largest, entry) => (Math.abs(entry) > Math.abs(largest) ? entry : largest));
  const baseline = scale(t, Math.sign(leading));
  const [first, second] = [column(R, 2), [0, 0, 1]].map((axis) => cross(baseline, axis));
  const turn = degrees(Math.atan2(dot(cross(second, first), baseline), dot(first, second)));
  // Planes repeat every half turn.
  const angle = ((turn + 405) % 180) - 45;
  const critical = angle < 45 ? 0 : 90;

  function termsAt(phi: number): Fraction {
    const swung = multiply(rotationFromVector(scale(baseline, radians(phi - angle))), E);
    return bougnouxTerms(fundamentalFromEssential(swung, cameras), priors)[camera];
  }
  const sign = termsAt(critical + 45).denominator < 0 ? -1 : 1;
  function pointAt(phi: number): SweepPoint {
    const { numerator, denominator } = termsAt(phi);
    return { angle: phi, numerator: sign * numerator, denominator: sign * denominator };
  }
  const points = Array.from({ length: SAMPLES + 1 }, (_, k) =>
    pointAt(critical + reach * ((2 * k) / SAMPLES - 1)),
  );
  return { critical, points, now: pointAt(angle) };
}

/** The stretches of φ over which the two terms differ in sign, so that f² is negative. */
export function imaginarySpans(points: readonly SweepPoint[]): Pair<number>[] {
  const edges = points.slice(1).flatMap((point, k) =>
    (['numerator', 'denominator'] as const).flatMap((term) => {
      const [before, after] = [points[k][term], point[term]];
      if (before < 0 === after < 0) return [];
      return points[k].angle + ((point.angle - points[k].angle) * before) / (before - after);
    }),
  );
  edges.sort((a, b) => a - b);
  if (points[0].numerator < 0 !== points[0].denominator < 0) edges.unshift(points[0].angle);
  const end = points[points.length - 1].angle;
  return edges.flatMap((edge, k): Pair<number>[] => (k % 2 === 0 ? [[edge, edges[k + 1] ?? end]] : []));
}
