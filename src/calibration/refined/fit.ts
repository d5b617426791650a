import { zeros } from '../../algebra/normal-equations.ts';
import type { Flat3 } from '../../fundamental/flat3.ts';
import type { Points } from '../../fundamental/points.ts';
import { errorsOf, gatherEvidence, type Evidence, type Geometry } from './evidence.ts';
import { modelNear } from './model.ts';
import { fitNoise, negativeLogLikelihood, type Noise } from './noise.ts';
import { descend, type Point } from './posterior.ts';
import { addPrior, LENS_SIZE, type Prior } from './prior.ts';
import { emptyQuadratic } from '../../algebra/normal-equations.ts';
import { T } from './tuning.ts';

export type Fit = { point: Point; evidence: Evidence; noise: Noise; cost: number; rounds: number };

export const trustOf = (noise: Noise, points: Points) =>
  1 / (T.inflate + (noise.inlierShare * points.length) / 4 / T.n0);

export function fit(F: Flat3, start: Noise, points: Points, prior: Prior, pixel: number): Fit {
  let geometry: Geometry = [...F, 0, 0];
  let errors = errorsOf(geometry, points);
  let noise = fitNoise(start, errors, pixel);
  let evidence = gatherEvidence(geometry, points, noise, trustOf(noise, points));
  const starts = (
    T.starts === 1
      ? [[0, 0]]
      : T.starts === 3
        ? [
            [0, 0],
            [-1.5, -1.5],
            [1.5, 1.5],
          ]
        : [
            [0, 0],
            [-1.5, -1.5],
            [1.5, 1.5],
            [1.5, -1.5],
            [-1.5, 1.5],
          ]
  ).map(([a, b]) => {
    const lenses = zeros(prior.shared ? LENS_SIZE : 2 * LENS_SIZE);
    lenses[0] = a;
    if (!prior.shared) lenses[LENS_SIZE] = b;
    return descend(modelNear(F, lenses, prior), evidence, prior, 0.01);
  });
  let point = starts.reduce((a, b) => (b.cost < a.cost ? b : a));
  let rounds = 1;
  for (; rounds <= T.rounds; rounds++) {
    geometry = point.geometry;
    errors = errorsOf(geometry, points);
    noise = fitNoise(noise, errors, pixel);
    evidence = gatherEvidence(geometry, points, noise, trustOf(noise, points));
    const previous = point.model;
    point = descend(point.model, evidence, prior, 2e-3);
    if (point.model === previous) break;
  }
  const penalty = emptyQuadratic(point.gradient.length);
  addPrior(penalty, point.model.lenses, prior);
  return {
    point,
    evidence,
    noise,
    rounds,
    cost:
      penalty.cost / trustOf(noise, points) + negativeLogLikelihood(noise, errorsOf(point.geometry, points)),
  };
}
