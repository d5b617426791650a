import { normalised } from '../math/matrix3.ts';
import { svd3 } from '../math/svd3.ts';
import { bougnoux } from '../calibration/baselines/bougnoux.ts';
import { costOf, toIntrinsics } from '../calibration/kruppa/cost.ts';
import type { Fraction } from '../geometry/bougnoux-fraction.ts';
import { bougnouxTerms, kruppaResiduals } from './solver-steps.ts';
import { intrinsicMatrix } from '../geometry/camera.ts';
import { essentialFromFundamental, essentialGap } from '../geometry/epipolar.ts';
import { mapPair, type Matrix3, type Pair, type Vector3 } from '../types.ts';
import { currentIterate, type InspectionInput } from './input.ts';

/** One camera's share of the cost: w_f (f − prior)² + w_c shift². */
export type CostTerms = { focalWeight: number; f: number; prior: number; pointWeight: number; shift: number };

/** The quantities of the paper's section 3 at the scrubber's iterate. F and E have unit norm. */
export type LiveNumbers = {
  F: Matrix3;
  K: Pair<Matrix3>;
  E: Matrix3;
  singularValues: Vector3;
  gap: number;
  /** One for each camera, or one for a shared camera. */
  costTerms: CostTerms[];
  cost: number;
  kappas: Vector3;
  multipliers: Pair<number> | null;
  rootCount: number;
  /** At the prior principal points. `squared` is in px², and null where it is 0/0. */
  bougnoux: Pair<Fraction & { unit: number; squared: number | null }>;
};

export function liveNumbers(input: InspectionInput): LiveNumbers {
  const { problem } = input;
  const { cameras, negativeFocal, cost = 0, multipliers = null, roots = [] } = currentIterate(input);
  const F = normalised(problem.F);
  const E = normalised(essentialFromFundamental(F, cameras));
  const { weights, priors, sharedCamera } = costOf(problem);
  const s = toIntrinsics(cameras, priors);
  const views = sharedCamera ? 2 : 1;
  const squares = bougnoux(problem).focalSquared;
  return {
    F,
    K: mapPair(cameras, intrinsicMatrix),
    E,
    singularValues: svd3(E).singularValues,
    gap: essentialGap(F, cameras),
    costTerms: (sharedCamera ? [0] : [0, 1]).map((camera) => ({
      focalWeight: views * weights[3 * camera],
      f: (negativeFocal?.[camera] ? -1 : 1) * cameras[camera].f,
      prior: priors[camera].f,
      pointWeight: views * weights[3 * camera + 1],
      shift: Math.hypot(s[3 * camera + 1], s[3 * camera + 2]),
    })),
    cost,
    kappas: kruppaResiduals(problem)(cameras),
    multipliers,
    rootCount: roots.length,
    bougnoux: mapPair(bougnouxTerms(F, priors), (terms, camera) => ({
      ...terms,
      unit: priors[camera].f,
      squared: squares?.[camera] ?? null,
    })),
  };
}
