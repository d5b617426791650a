import type { Points } from '../geometry/points.ts';
import { SAMPSON_GRADIENT_SIZE, sampsonWithGradient, squaredSampson } from '../geometry/sampson.ts';
import { sampsonCost } from '../geometry/sampson-fit.ts';
import { cofactors, combine, inner, toRankTwo, unitNorm, type RowMajor3 } from '../math/row-major3.ts';
import {
  levenbergMarquardt,
  type LeastSquaresOptions,
  type NormalEquations,
} from '../optim/levenberg-marquardt.ts';
import { magsacLoss, magsacWeight } from '../optim/magsac.ts';
import { addResidual, emptyQuadratic, solveDamped } from '../optim/normal-equations.ts';

/** `minDecrease` is in units of the loss, where one outlier costs one. */
export type RefinementOptions = Pick<LeastSquaresOptions, 'maxIterations' | 'minDecrease'>;

/** As a share of the trace of the Hessian. */
const INITIAL_DAMPING = 1e-8;

const row = new Float64Array(SAMPSON_GRADIENT_SIZE);

/** The MAGSAC++ loss of all the matches, as a function of the nine entries of F. */
function linearise(F: RowMajor3, points: Points, inverseSquare: number): NormalEquations {
  const equations = emptyQuadratic(9);
  for (let index = 0; index < points.length / 4; index++) {
    const share = squaredSampson(F, points, index) * inverseSquare;
    if (!(share < 1)) continue;
    const error = sampsonWithGradient(F, 0, 0, points, index, row);
    addResidual(equations, row, error, 2 * magsacWeight(share) * inverseSquare);
  }
  return equations;
}

/** The damped Gauss–Newton step among those that keep det F = 0, by a Lagrange multiplier. */
function rankPreservingStep(
  { gradient, hessian }: NormalEquations,
  damping: number,
  F: RowMajor3,
): RowMajor3 | null {
  const normal = unitNorm(cofactors(F));
  let trace = 0;
  for (let i = 0; i < 9; i++) trace += hessian[10 * i];
  // The step has no part along F or the normal, so stiffening those directions only removes the singularity.
  const stiff = hessian.slice();
  for (let i = 0; i < 9; i++) {
    for (let j = 0; j <= i; j++) stiff[9 * i + j] += trace * (F[i] * F[j] + normal[i] * normal[j]);
  }
  const free = solveDamped(stiff, gradient, damping * trace);
  const across = solveDamped(stiff, normal, damping * trace);
  if (!free || !across) return null;
  return combine(-1, free, inner(normal, free) / (inner(normal, across) || 1), across);
}

/** Minimises the MAGSAC++ loss of the Sampson errors, over matrices of rank two. */
export function refineFundamental(
  start: RowMajor3,
  points: Points,
  threshold: number,
  options: RefinementOptions,
): RowMajor3 {
  const inverseSquare = 1 / threshold ** 2;
  return levenbergMarquardt(
    {
      cost: (F) => sampsonCost(F, points, (squared) => magsacLoss(squared * inverseSquare)),
      linearise: (F) => linearise(F, points, inverseSquare),
      solve: rankPreservingStep,
      retract: (F, step) => toRankTwo(combine(1, F, 1, step)),
    },
    toRankTwo(start),
    { ...options, initialDamping: INITIAL_DAMPING },
  ).state;
}
