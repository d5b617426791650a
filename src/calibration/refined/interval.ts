import { solveSymmetric } from '../../algebra/normal-equations.ts';
import { clamp } from '../../algebra/statistics.ts';
import type { Evidence } from './evidence.ts';
import { moved } from './model.ts';
import { descend, type Point } from './posterior.ts';
import type { Prior } from './prior.ts';

function response(point: Point, index: number): number[] {
  const unit = point.gradient.map((_, k) => (k === index ? 1 : 0));
  return solveSymmetric(point.hessian, unit, 1e-6) ?? unit;
}

export function profileBound(
  best: Point,
  evidence: Evidence,
  prior: Prior,
  index: number,
  side: number,
  z: number,
): number {
  let point = best;
  let height = 0;
  let slope = 1 / Math.sqrt(response(best, index)[index]);
  for (let count = 0; count < 12; count++) {
    const direction = response(point, index);
    const stride = clamp((z - height) / slope, 1e-9, Math.min(1, 0.4 / prior.focalWidth));
    const next = descend(
      moved(point.model, direction, (side * stride) / direction[index]),
      evidence,
      prior,
      0.01,
      index,
      12,
    );
    const nextHeight = Math.sqrt(2 * Math.max(next.cost - best.cost, 0));
    slope = Math.max((nextHeight - height) / stride, 0.3);
    if (nextHeight > 0.95 * z) return next.model.lenses[index] + (side * (z - nextHeight)) / slope;
    [point, height] = [next, nextHeight];
  }
  return point.model.lenses[index];
}
