import { emptyQuadratic, solveDamped, type Quadratic } from '../../optim/normal-equations.ts';
import { inner } from '../../math/row-major3.ts';
import { GEOMETRY_SIZE, type Evidence, type Geometry } from './likelihood.ts';
import { geometryOf, moved, POSE_SIZE, type Model } from './model.ts';
import { addPrior, lensOffset, type Prior } from './prior.ts';

/** A model, and minus the log posterior about it. */
export type Point = Quadratic & { model: Model; geometry: Geometry };

/** In log f, and in radians. */
export const LONGEST_STEP = 0.5;
const MAX_STEPS = 40;
/** Enough to hold still whatever only the prior decides. */
const PULL_DAMPING = 30;
const IMMOVABLE = 1e14;

/** A geometry less that of the evidence, and the evidence's Hessian times a vector. */
const offset = new Float64Array(GEOMETRY_SIZE);
const product = new Float64Array(GEOMETRY_SIZE);

/** Writes H x into `product`. */
function applyHessian(hessian: readonly number[], x: ArrayLike<number>): void {
  for (let i = 0; i < GEOMETRY_SIZE; i++) product[i] = 0;
  for (let j = 0; j < GEOMETRY_SIZE; j++) {
    const entry = x[j];
    if (entry === 0) continue;
    for (let i = 0; i < j; i++) product[i] += hessian[GEOMETRY_SIZE * j + i] * entry;
    for (let i = j; i < GEOMETRY_SIZE; i++) product[i] += hessian[GEOMETRY_SIZE * i + j] * entry;
  }
}

/** Minus the log likelihood of a geometry, less that of the evidence's own. Leaves H · offset in `product`. */
export function misfit(geometry: Geometry, { about, gradient, hessian }: Evidence): number {
  const sign = inner(geometry, about) < 0 ? -1 : 1;
  for (let k = 0; k < GEOMETRY_SIZE; k++) offset[k] = (k < 9 ? sign : 1) * geometry[k] - about[k];
  applyHessian(hessian, offset);
  let cost = 0;
  for (let k = 0; k < GEOMETRY_SIZE; k++) cost += offset[k] * (gradient[k] + product[k] / 2);
  return cost;
}

function evaluate(model: Model, evidence: Evidence, prior: Prior): Point {
  const { geometry, derivatives } = geometryOf(model, prior, evidence.about);
  const size = derivatives.length;
  const { gradient, hessian } = emptyQuadratic(size);
  const cost = misfit(geometry, evidence);
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < GEOMETRY_SIZE; k++)
      gradient[i] += derivatives[i][k] * (evidence.gradient[k] + product[k]);
  }
  for (let i = 0; i < size; i++) {
    applyHessian(evidence.hessian, derivatives[i]);
    for (let j = 0; j <= i; j++) {
      const derivative = derivatives[j];
      let sum = 0;
      for (let k = 0; k < GEOMETRY_SIZE; k++) sum += derivative[k] * product[k];
      hessian[size * i + j] = sum;
    }
  }
  const point = { cost, gradient, hessian, model, geometry };
  addPrior(point, model.lenses, prior);
  return point;
}

/** The damping is in units of the prior's curvature. The variable `held`, unless it is −1, stays put. */
function newtonStep(point: Point, damping: number, held: number): number[] | null {
  if (held < 0) return solveDamped(point.hessian, point.gradient, damping);
  const hessian = point.hessian.slice();
  hessian[held * (point.gradient.length + 1)] *= IMMOVABLE;
  return solveDamped(hessian, point.gradient, damping);
}

/** The largest change that a step makes to a log f or to an angle of the pose. */
function lengthOf(step: readonly number[], prior: Prior): number {
  const pose = step.slice(-POSE_SIZE).map(Math.abs);
  const focals = [0, 1].map((camera) => prior.focalWidth * Math.abs(step[lensOffset(prior, camera)]));
  return Math.max(...pose, ...focals);
}

/**
 * Levenberg–Marquardt, until a step promises less than `tolerance`; if the first does, the model returned is
 * `start` itself. Precise matches make a narrow, curved valley that every straight step leaves, so a step
 * that ends higher is first pulled back down the valley's walls, and only then judged.
 */
export function descend(start: Model, evidence: Evidence, prior: Prior, tolerance: number, held = -1): Point {
  let point = evaluate(start, evidence, prior);
  let damping = 0.01;
  for (let count = 0; count < MAX_STEPS; count++) {
    const step = newtonStep(point, damping, held);
    let next = point;
    if (step) {
      if (step.reduce((sum, entry, k) => sum + entry * point.gradient[k], 0) / 2 < tolerance) break;
      const share = Math.min(1, LONGEST_STEP / lengthOf(step, prior));
      next = evaluate(moved(point.model, step, -share), evidence, prior);
      for (let pulls = 0; pulls < 2 && !(next.cost < point.cost); pulls++) {
        const pull = newtonStep(next, 10 * damping + PULL_DAMPING, held);
        if (pull) next = evaluate(moved(next.model, pull, -1), evidence, prior);
      }
    }
    if (next.cost < point.cost) [point, damping] = [next, damping / 4];
    else damping = 5 * damping + 1;
  }
  return point;
}
