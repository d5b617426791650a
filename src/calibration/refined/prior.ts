import type { Quadratic } from '../../algebra/normal-equations.ts';
import { mapPair, type Pair } from '../../types.ts';
import type { CalibrationProblem } from '../types.ts';
import { T } from './tuning.ts';

export const LENS_SIZE = 4;

export type Prior = {
  shared: boolean;
  focals: Pair<number>;
  focalWidth: number;
  centreWidths: Pair<number>;
  centreFreedom: number;
  distortionWidths: Pair<number>;
};

export const lensOffset = (prior: Prior, camera: number): number => (prior.shared ? 0 : LENS_SIZE * camera);

export function priorOf(
  { priors, sharedCamera = false, priorWidths }: CalibrationProblem,
  unit: number,
): Prior {
  const focals = mapPair(priors, ({ f }) => (sharedCamera ? Math.sqrt(priors[0].f * priors[1].f) : f) / unit);
  const given = priorWidths?.principalPoint;
  return {
    shared: sharedCamera,
    focals,
    focalWidth: priorWidths?.logFocal ?? T.sf,
    centreWidths: mapPair(focals, (f) => (given === undefined ? T.sc * f : given / unit)),
    centreFreedom: given === undefined ? T.nuc : 1e6,
    distortionWidths: mapPair(focals, (f) => (given === undefined ? T.sk : 0) / f ** 2),
  };
}

function addStudent(
  quadratic: Quadratic,
  lenses: readonly number[],
  from: number,
  count: number,
  freedom: number,
): void {
  let squares = 0;
  for (let k = from; k < from + count; k++) squares += lenses[k] * lenses[k];
  quadratic.cost += ((freedom + count) / 2) * Math.log1p(squares / freedom);
  const weight = (freedom + count) / (freedom + squares);
  for (let k = from; k < from + count; k++) {
    quadratic.gradient[k] += weight * lenses[k];
    quadratic.hessian[k * (quadratic.gradient.length + 1)] += weight;
  }
}

export function addPrior(quadratic: Quadratic, lenses: readonly number[], prior: Prior): void {
  for (let at = 0; at < lenses.length; at += LENS_SIZE) {
    addStudent(quadratic, lenses, at, 1, 1e6);
    addStudent(quadratic, lenses, at + 1, 2, prior.centreFreedom);
    addStudent(quadratic, lenses, at + 3, 1, T.nuk);
  }
}
