import { mapPair, type Camera, type Matrix3, type Pair } from '../../types.ts';
import { besideKnown } from './beside-known.ts';
import { bougnoux } from '../baselines/bougnoux.ts';
import { sturm } from '../baselines/sturm.ts';
import { widthsFor, type Solution, type TwoViewProblem } from '../types.ts';

/** As a share of f: how far a principal point may be off, unless the problem says. It stands in for F's own error too. */
const PRINCIPAL_POINT_SIGMA = 0.006;
const Z = 1.96;

export type Reference = Pick<Solution, 'cameras' | 'intervals' | 'openEnds' | 'dataShare'>;

/**
 * What F alone says: the closed formula, with the interval that the uncertainty of the principal points gives it.
 * No cameras if a principal point that is slightly off makes f imaginary.
 */
export function closedFormReference(F: Matrix3, problem: TwoViewProblem): Reference {
  const { priors, sharedCamera, knownCamera } = problem;
  const solve = (at: Pair<Camera>) =>
    knownCamera === undefined
      ? (sharedCamera ? sturm : bougnoux)({ F, priors: at }).cameras
      : besideKnown(F, at, knownCamera);
  const cameras = solve(priors);
  if (!cameras) return { cameras };
  const variances = [0, 0];
  for (const moving of sharedCamera ? [[0, 1]] : [[0], [1]]) {
    for (const axis of ['cx', 'cy'] as const) {
      const [below, above] = [-Z, Z].map((side) =>
        solve(
          mapPair(priors, (prior, k) => {
            const sigma = widthsFor(problem, k).principalPoint ?? PRINCIPAL_POINT_SIGMA * cameras[k].f;
            return moving.includes(k) ? { ...prior, [axis]: prior[axis] + side * sigma } : prior;
          }),
        ),
      );
      if (!below || !above) return { cameras: null };
      for (const k of [0, 1]) variances[k] += (Math.log(above[k].f / below[k].f) / 2) ** 2;
    }
  }
  return {
    cameras,
    intervals: mapPair(cameras, ({ f }, k) =>
      mapPair([-1, 1], (side) => f * Math.exp(side * Math.sqrt(variances[k]))),
    ),
  };
}
