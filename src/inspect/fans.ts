import { centredFundamental } from '../calibration/kruppa/equations.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { apply, nullVector, transpose } from '../math/matrix3.ts';
import { relativePose } from '../synthetic/rig.ts';
import type { Camera, Matrix3, Pair, Vector3 } from '../types.ts';
import type { Family } from './family.ts';

/**
 * What a ruler finds in the two fans of epipolar lines. A slope is tan β: that of a line against the one from the
 * epipole to the principal point. With the angles α₁, α₂ and φ of the rig, a = cos α₁ tan φ, b = cos α₂ tan φ and
 * s = cos α₂ / (cos α₁ cos² φ).
 */
export type Fans = {
  /** In photo 1, the slope of the page that holds axis 2. */
  a: number;
  /** In photo 2, the slope of the page that holds axis 1. */
  b: number;
  /** How many times as fast the slope grows in photo 2 as in photo 1, as a page turns through axis 1. */
  s: number;
  /** Pixels from the principal point to the epipole, in photo 1. */
  d: number;
};

/** In focal lengths: an epipole that is nearer, or further than the inverse, gives its fan no middle line or no apex. */
const MIN_EPIPOLE_DISTANCE = 1e-6;

/** Null if an epipole is at the principal point or at infinity. The focal lengths only set the units. */
export function measureFans(F: Matrix3, cameras: Pair<Camera>): Fans | null {
  const G = centredFundamental(F, cameras, [cameras[0].f, cameras[1].f]);
  const frames = [G, transpose(G)].map(nullVector).map(([x, y, w]) => {
    const length = Math.hypot(x, y);
    return { d: length / Math.abs(w), along: [x / length, y / length], across: [-y / length, x / length] };
  });
  if (!frames.every(({ d }) => d > MIN_EPIPOLE_DISTANCE && d < 1 / MIN_EPIPOLE_DISTANCE)) return null;
  const [first, second] = frames;
  // The line of slope u passes d u to the side of the principal point, and its partner's slope is a ratio of two terms.
  const partner = (u: number, w: number): Pair<number> => {
    const point: Vector3 = [u * first.d * first.across[0], u * first.d * first.across[1], w];
    const [x, y] = apply(G, point);
    return [x * second.along[0] + y * second.along[1], x * second.across[0] + y * second.across[1]];
  };
  const [[p, q], [m, n]] = [partner(0, 1), partner(1, 0)];
  // The slope in photo 2 is (p + m u) / (q + n u).
  return {
    a: Math.abs(p / m),
    b: Math.abs(p / q),
    s: Math.abs((m * q - p * n) / q ** 2),
    d: first.d * cameras[0].f,
  };
}

/** Bougnoux's formula in these measurements: f₁² = d² · top / bottom. */
export const fanFraction = ({ a, b, s }: Fans) => ({ top: a * a * b, bottom: s * a - b - a * a * b });

/** Those of a family's perfect photos. */
export const findFans = ({ truth: { cameras, placements } }: Family): Fans | null =>
  measureFans(fundamentalFromPose(relativePose(placements), cameras), cameras);
