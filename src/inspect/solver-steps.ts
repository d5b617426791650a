import { apply, dot, normalised, nullVector, scale, transpose } from '../math/matrix3.ts';
import type { Bivariate } from '../math/quartics.ts';
import { intrinsicMatrix } from '../geometry/camera.ts';
import { mapPair, type Camera, type Matrix3, type Pair, type Vector3 } from '../types.ts';
import {
  preconditionedGradient,
  costAt,
  costOf,
  addScaled,
  toCameras,
  toIntrinsics,
  type CostProblem,
} from '../calibration/kruppa/cost.ts';
import {
  centredFundamental,
  kappaAt,
  kappaGradient,
  kappaOnPlane,
  kappaSize,
  kruppaEquations,
} from '../calibration/kruppa/equations.ts';
import type { Iterate } from '../calibration/types.ts';
import { bougnouxFraction, type Fraction } from '../geometry/bougnoux-fraction.ts';

// The insides of the solvers, in terms of cameras, for the views that draw them.

export type InspectedProblem = CostProblem & { F: Matrix3 };

export type Step = {
  /** κ₁, κ₂ and κ₃ in x = λ₁ and y = λ₂, for `evaluateBivariate`. The step solves the first two. */
  quartics: [Bivariate, Bivariate, Bivariate];
  camerasAt: (multipliers: Pair<number>) => Pair<Camera>;
};

/** The step of `iterative` that follows an entry of its trace. Each κ is divided by its size at the priors. */
export function stepAfter(
  problem: InspectedProblem,
  previous: Pick<Iterate, 'cameras' | 'negativeFocal'>,
): Step {
  const cost = costOf(problem);
  const kappas = kruppaEquations(problem.F, cost.priors);
  const s = toIntrinsics(previous.cameras, cost.priors);
  for (const camera of [0, 1]) if (previous.negativeFocal?.[camera]) s[3 * camera] *= -1;
  const [first, second] = kappas.map((kappa) => preconditionedGradient(cost, kappaGradient(kappa, s)));
  const [p, q, r] = kappas.map((kappa) =>
    kappaOnPlane(kappa, { origin: cost.prior, first, second }, kappaSize(kappa, cost.prior)),
  );
  return {
    quartics: [p, q, r],
    camerasAt: ([x, y]) => toCameras(addScaled(addScaled(cost.prior, x, first), y, second), cost.priors),
  };
}

/** (κ₁, κ₂, κ₃) at any cameras, each as a share of its own size there: from −1 to 1. */
export function kruppaResiduals({ F, priors }: InspectedProblem): (cameras: Pair<Camera>) => Vector3 {
  const kappas = kruppaEquations(F, priors);
  return (cameras) => {
    const s = toIntrinsics(cameras, priors);
    const [first, second, third] = kappas.map((kappa) => kappaAt(kappa, s) / (kappaSize(kappa, s) || 1));
    return [first, second, third];
  };
}

/** The paper's cost at any cameras. A shared camera counts once. */
export function costFunction(problem: CostProblem): (cameras: Pair<Camera>) => number {
  const cost = costOf(problem);
  return (cameras) => costAt(cost, toIntrinsics(cameras, cost.priors));
}

/**
 * Bougnoux's f₁² and f₂² at these cameras' principal points: fᵢ² = cameras[i].f² · numerator / denominator.
 * Their f only sets the unit, in which both terms are at most one. Neither flips sign as the points move.
 */
export function bougnouxTerms(F: Matrix3, cameras: Pair<Camera>): Pair<Fraction> {
  const centred = centredFundamental(F, cameras, [cameras[0].f, cameras[1].f]);
  return mapPair(cameras, (_, camera) => {
    const [inPixels, G] = [normalised(F), centred].map((M) => (camera === 0 ? M : transpose(M)));
    const epipole = nullVector(transpose(G));
    const agreement = dot(
      apply(intrinsicMatrix(cameras[1 - camera]), epipole),
      nullVector(transpose(inPixels)),
    );
    return bougnouxFraction(G, scale(epipole, agreement < 0 ? -1 : 1));
  });
}
