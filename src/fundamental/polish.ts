import { emptyQuadratic, solveSymmetric, type Quadratic } from '../algebra/normal-equations.ts';
import { cofactors, combine, inner, toRankTwo, unitNorm, type Flat3 } from './flat3.ts';
import { magsacLoss, magsacWeight } from './magsac.ts';
import type { Points } from './points.ts';

/** The gradient of one Sampson error with respect to the entries of F. */
const row = new Float64Array(9);

/** The MAGSAC++ loss of all the matches, as a function of the nine entries of F. */
function linearise(F: Flat3, points: Points, threshold: number): Quadratic {
  const { gradient, hessian } = emptyQuadratic(9);
  const inverseSquare = 1 / threshold ** 2;
  let cost = 0;
  for (let at = 0; at < points.length; at += 4) {
    const x1 = points[at],
      y1 = points[at + 1],
      x2 = points[at + 2],
      y2 = points[at + 3];
    const a2 = F[0] * x1 + F[1] * y1 + F[2],
      b2 = F[3] * x1 + F[4] * y1 + F[5];
    const a1 = F[0] * x2 + F[3] * y2 + F[6],
      b1 = F[1] * x2 + F[4] * y2 + F[7];
    const algebraic = a2 * x2 + b2 * y2 + F[6] * x1 + F[7] * y1 + F[8];
    const inverseSlope = 1 / (a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2);
    const shift = algebraic * inverseSlope;
    const share = algebraic * shift * inverseSquare;
    cost += magsacLoss(share);
    if (!(share < 1)) continue;
    const u2 = x2 - shift * a2,
      v2 = y2 - shift * b2,
      du1 = shift * a1,
      dv1 = shift * b1;
    row[0] = u2 * x1 - x2 * du1;
    row[1] = u2 * y1 - x2 * dv1;
    row[2] = u2;
    row[3] = v2 * x1 - y2 * du1;
    row[4] = v2 * y1 - y2 * dv1;
    row[5] = v2;
    row[6] = x1 - du1;
    row[7] = y1 - dv1;
    row[8] = 1;
    const weight = 2 * magsacWeight(share) * inverseSlope * inverseSquare;
    for (let i = 0; i < 9; i++) {
      const weighted = weight * row[i];
      gradient[i] += weighted * algebraic;
      for (let j = 0; j <= i; j++) hessian[9 * i + j] += weighted * row[j];
    }
  }
  return { cost, gradient, hessian };
}

function stepFrom(F: Flat3, { gradient, hessian }: Quadratic, damping: number): Flat3 | null {
  let trace = 0;
  for (let i = 0; i < 9; i++) trace += hessian[10 * i];
  const normal = unitNorm(cofactors(F));
  const stiff = hessian.slice();
  for (let i = 0; i < 9; i++)
    for (let j = 0; j <= i; j++) stiff[9 * i + j] += trace * (F[i] * F[j] + normal[i] * normal[j]);
  const free = solveSymmetric(stiff, gradient, damping * trace);
  const across = solveSymmetric(stiff, normal, damping * trace);
  if (!free || !across) return null;
  const step = combine(-1, free, inner(normal, free) / (inner(normal, across) || 1), across);
  return toRankTwo(combine(1, F, 1, step));
}

/** Levenberg–Marquardt on the MAGSAC++ loss of the Sampson errors, over matrices of rank two. */
export function polish(
  start: Flat3,
  points: Points,
  threshold: number,
  steps: number,
  tolerance: number,
): Flat3 {
  let F = toRankTwo(start);
  let model = linearise(F, points, threshold);
  let damping = 1e-10;
  for (let step = 0; step < steps; step++) {
    const next = stepFrom(F, model, damping);
    if (!next) break;
    const nextModel = linearise(next, points, threshold);
    const gain = model.cost - nextModel.cost;
    if (gain > 0) [F, model] = [next, nextModel];
    if (Math.abs(gain) < tolerance) break;
    damping = gain > 0 ? Math.max(damping / 10, 1e-12) : Math.max(damping * 30, 1e-6);
  }
  return F;
}
