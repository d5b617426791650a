import type { Polynomial } from '../../math/polynomial.ts';
import type { Camera, Matrix3, Pair } from '../../types.ts';
import { toIntrinsics } from '../kruppa/cost.ts';
import { centredFundamental, kappaSize, kruppaEquations } from '../kruppa/equations.ts';

/** constant + linear[0] g₁ + linear[1] g₂ + product g₁ g₂, where gᵢ = (fᵢ / prior)². */
export type Bilinear = { constant: number; linear: Pair<number>; product: number };

/** The coefficients are of order one at most, and below this they are round-off. */
export const VANISHING = 1e-7;
/** p₂ᵀ F p₁ below this is zero, for F at unit norm in units of the focal priors. */
const COPLANAR = 1e-10;

/** With one focal length, an equation is a quadratic in g. */
export function sharedQuadratic({ constant, linear, product }: Bilinear): Polynomial {
  return [constant, linear[0] + linear[1], product].map((c) => (Math.abs(c) > VANISHING ? c : 0));
}

/**
 * κ₁, κ₂ and κ₃ at the prior principal points, where each is bilinear in the squared focal lengths.
 * Only κ₃ if the optical axes are coplanar: the others then hold for any focal lengths.
 */
export function focalEquations(F: Matrix3, priors: Pair<Camera>): Bilinear[] {
  const coplanar = Math.abs(centredFundamental(F, priors, [priors[0].f, priors[1].f])[2][2]) < COPLANAR;
  return kruppaEquations(F, priors)
    .slice(coplanar ? 2 : 0)
    .map((kappa) => {
      const size = kappaSize(kappa, toIntrinsics(priors, priors));
      const sum: Bilinear = { constant: 0, linear: [0, 0], product: 0 };
      for (const { factor, a, b } of kappa) {
        const [a0, a1] = [(factor / size) * a.p[2] * a.q[2], (factor / size) * a.planar * priors[0].f ** 2];
        const [b0, b1] = [b.p[2] * b.q[2], b.planar * priors[1].f ** 2];
        sum.constant += a0 * b0;
        sum.linear[0] += a1 * b0;
        sum.linear[1] += a0 * b1;
        sum.product += a1 * b1;
      }
      return sum;
    });
}
