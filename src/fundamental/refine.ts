import { addResidual, emptyQuadratic, solveDamped, type Quadratic } from '../optim/normal-equations.ts';
import { cofactors, combine, inner, toRankTwo, unitNorm, type Flat3 } from '../math/flat3.ts';
import { magsacLoss, magsacWeight } from '../optim/magsac.ts';
import { squaredSampson, type Points } from '../geometry/points.ts';
import { SAMPSON_GRADIENT_SIZE, sampsonWithGradient } from '../geometry/sampson.ts';

export type Effort = { steps: number; tolerance: number };

/** A last step this short is taken on trust, which saves a pass over the matches. */
const SHORT_STEP = 0.02;

const row = new Float64Array(SAMPSON_GRADIENT_SIZE);

/** The MAGSAC++ loss of all the matches, as a function of the nine entries of F. */
function linearise(F: Flat3, points: Points, threshold: number): Quadratic {
  const quadratic = emptyQuadratic(9);
  const inverseSquare = 1 / threshold ** 2;
  let cost = 0;
  for (let index = 0; index < points.length / 4; index++) {
    const share = squaredSampson(F, points, index) * inverseSquare;
    cost += magsacLoss(share);
    if (!(share < 1)) continue;
    const error = sampsonWithGradient(F, 0, 0, points, index, row);
    addResidual(quadratic, row, error, 2 * magsacWeight(share) * inverseSquare);
  }
  quadratic.cost = cost;
  return quadratic;
}

/** The damped Gauss–Newton step among those that keep det F = 0, by a Lagrange multiplier. */
function stepFrom(F: Flat3, { gradient, hessian }: Quadratic, damping: number): Flat3 | null {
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

/**
 * Levenberg–Marquardt on the MAGSAC++ loss of the Sampson errors, over matrices of rank two. It stops once
 * a step promises less than `tolerance`, where one outlier costs one.
 */
export function polish(start: Flat3, points: Points, threshold: number, { steps, tolerance }: Effort): Flat3 {
  let F = toRankTwo(start);
  let model = linearise(F, points, threshold);
  let damping = 1e-10;
  for (let count = 0; count < steps; count++) {
    const step = stepFrom(F, model, damping);
    if (!step) break;
    const next = toRankTwo(combine(1, F, 1, step));
    const promised = -inner(step, model.gradient) / 2;
    if (promised < tolerance && inner(step, step) < SHORT_STEP ** 2) return next;
    const nextModel = linearise(next, points, threshold);
    const isBetter = nextModel.cost < model.cost;
    if (isBetter) [F, model] = [next, nextModel];
    if (promised < tolerance) break;
    damping = isBetter ? Math.max(damping / 10, 1e-12) : Math.max(damping * 30, 1e-6);
  }
  return F;
}
