import { emptyQuadratic, solveSymmetric, type Quadratic } from '../../algebra/normal-equations.ts';
import { inner } from '../../fundamental/flat3.ts';
import { GEOMETRY_SIZE, type Evidence, type Geometry } from './evidence.ts';
import { geometryOf, moved, type Model } from './model.ts';
import { addPrior, type Prior } from './prior.ts';

/** A model, and minus the log posterior about it. */
export type Point = Quadratic & { model: Model; geometry: Geometry };

const offset = new Float64Array(GEOMETRY_SIZE);
const product = new Float64Array(GEOMETRY_SIZE);
export const counter = { n: 0 };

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

export function evaluate(model: Model, evidence: Evidence, prior: Prior): Point {
  counter.n++;
  const { geometry, derivatives } = geometryOf(model, prior);
  const size = derivatives.length;
  const { gradient, hessian } = emptyQuadratic(size);
  const sign = inner(geometry, evidence.about) < 0 ? -1 : 1;
  for (let k = 0; k < GEOMETRY_SIZE; k++) offset[k] = (k < 9 ? sign : 1) * geometry[k] - evidence.about[k];
  if (sign < 0) for (const derivative of derivatives) for (let k = 0; k < 9; k++) derivative[k] *= -1;

  applyHessian(evidence.hessian, offset);
  let cost = 0;
  for (let k = 0; k < GEOMETRY_SIZE; k++) {
    cost += offset[k] * (evidence.gradient[k] + product[k] / 2);
    for (let i = 0; i < size; i++) gradient[i] += derivatives[i][k] * (evidence.gradient[k] + product[k]);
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

const HELD = 1e14;

function newtonStep(point: Point, damping: number, held: number): number[] | null {
  const hessian = point.hessian.slice();
  if (held >= 0) hessian[held * (point.gradient.length + 1)] *= HELD;
  return solveSymmetric(hessian, point.gradient, damping);
}

export function descend(
  start: Model,
  evidence: Evidence,
  prior: Prior,
  tolerance: number,
  held = -1,
  steps = 40,
): Point {
  let point = evaluate(start, evidence, prior);
  let damping = 0.01;
  for (let count = 0; count < steps; count++) {
    const step = newtonStep(point, damping, held);
    if (!step) {
      damping *= 100;
      continue;
    }
    let promised = 0;
    let length = 0;
    for (let k = 0; k < step.length; k++) {
      promised += (step[k] * point.gradient[k]) / 2;
      length = Math.max(
        length,
        Math.abs(step[k]) * (k < start.lenses.length ? (k % 4 === 0 ? prior.focalWidth : 0) : 1),
      );
    }
    if (promised < tolerance) break;
    let next = evaluate(moved(point.model, step, -Math.min(1, 0.5 / length)), evidence, prior);
    for (let tries = 0; tries < 2 && !(next.cost < point.cost); tries++) {
      const correction = newtonStep(next, 10 * damping + 30, held);
      if (correction) next = evaluate(moved(next.model, correction, -1), evidence, prior);
    }
    if (next.cost < point.cost) {
      point = next;
      damping /= 4;
    } else damping = 5 * damping + 1;
  }
  return point;
}
