import type { Points } from '../geometry/points.ts';
import { sampsonNormalEquations } from '../geometry/sampson-fit.ts';
import { squaredSampsons } from '../geometry/sampson.ts';
import { solvePositiveDefinite } from '../math/cholesky.ts';
import { cofactors, combine, toRankTwo, unitNorm, type RowMajor3 } from '../math/row-major3.ts';
import {
  levenbergMarquardt,
  type LeastSquaresOptions,
  type NormalEquations,
} from '../optim/levenberg-marquardt.ts';
import { toMagsacWeights } from '../optim/magsac.ts';

/** `minDecrease` is in units of the loss, where one outlier costs one. */
export type RefinementOptions = Pick<LeastSquaresOptions, 'maxIterations' | 'minDecrease'>;

/** F with its MAGSAC++ loss, and the weight of each match in the next step. */
type State = { F: RowMajor3; cost: number; weights: Float64Array };

/** As shares of the trace of the Hessian: the first damping, and the penalty that keeps det F at zero. */
const INITIAL_DAMPING = 1e-8;
const STIFFNESS = 1e3;

function stateAt(F: RowMajor3, points: Points, inverseSquare: number, weights: Float64Array): State {
  return {
    F,
    weights,
    cost: toMagsacWeights(squaredSampsons(F, points, weights), points.length / 4, inverseSquare),
  };
}

/** The damped Gauss–Newton step, with the directions that change the norm or the rank of F made too stiff to take. */
function rankPreservingStep(
  { gradient, hessian }: NormalEquations,
  damping: number,
  { F }: State,
): number[] | null {
  const normal = unitNorm(cofactors(F));
  let trace = 0;
  for (let i = 0; i < 9; i++) trace += hessian[10 * i];
  const stiff = hessian.slice();
  for (let i = 0; i < 9; i++) {
    for (let j = 0; j <= i; j++)
      stiff[9 * i + j] += trace * (F[i] * F[j] + STIFFNESS * normal[i] * normal[j]);
    stiff[10 * i] += damping * trace;
  }
  return solvePositiveDefinite(stiff, combine(-1, gradient, 0, gradient));
}

/** Minimises the MAGSAC++ loss of the Sampson errors, over matrices of rank two. */
export function refineFundamental(
  start: RowMajor3,
  points: Points,
  threshold: number,
  { maxIterations, minDecrease }: RefinementOptions,
): RowMajor3 {
  const inverseSquare = 1 / (threshold * threshold);
  // The weights of the present state and of the trial one.
  const buffers = [new Float64Array(points.length / 4), new Float64Array(points.length / 4)];
  return levenbergMarquardt<State, NormalEquations>(
    {
      cost: ({ cost }) => cost,
      linearise: ({ F, weights }) => sampsonNormalEquations(F, points, weights),
      solve: rankPreservingStep,
      retract: ({ F, weights }, step) =>
        stateAt(
          toRankTwo(combine(1, F, 1, step)),
          points,
          inverseSquare,
          buffers[weights === buffers[0] ? 1 : 0],
        ),
    },
    stateAt(toRankTwo(start), points, inverseSquare, buffers[0]),
    { maxIterations, minDecrease, initialDamping: INITIAL_DAMPING },
  ).state.F;
}
