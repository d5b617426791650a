import { expect, test } from 'vitest';
import { CASES, exactCase, focalDifference } from '../../../test/cases.ts';
import { seededRig } from '../../../test/rigs.ts';
import { essentialGap } from '../../geometry/epipolar.ts';
import { guarded } from './guarded.ts';
import { costFunction } from '../../inspect/solver-steps.ts';
import { iterative } from './iterative.ts';

test('every reference case is valid, and within 1% of the least known cost', () => {
  for (const { problem, optimum } of CASES) {
    const { status, cameras } = guarded(problem);
    expect(status).toBe('ok');
    expect(essentialGap(problem.F, cameras)).toBeLessThan(1e-6);
    expect(costFunction(problem)(cameras)).toBeLessThanOrEqual(1.01 * optimum.cost);
  }
});

test('on random and critical rigs it is valid, and no dearer than the truth or the published iteration', () => {
  for (let index = 0; index < 420; index++) {
    const { problem, exact, truth } = seededRig(index);
    const { cameras } = guarded(problem);
    expect(essentialGap(problem.F, cameras), `rig ${index}`).toBeLessThan(1e-6);
    const cost = costFunction(problem);
    for (const rival of [exact && truth, iterative(problem).cameras].filter(Boolean)) {
      expect(cost(cameras), `rig ${index}`).toBeLessThanOrEqual(1.01 * cost(rival) + 1e-9);
    }
  }
});

test('at noise-free C(0°, 0) its trace falls from the prior to (661.3, 448.1) through valid calibrations', () => {
  const { problem, optimum } = exactCase('C(0,0)');
  const { cameras, trace, iterations } = guarded({ ...problem, trace: true });
  expect(focalDifference(cameras, optimum.cameras)).toBeLessThan(1e-4);
  expect([trace[0].cameras, trace[iterations].cameras]).toEqual([problem.priors, cameras]);
  const costs = trace.slice(1).map(({ cost }) => cost);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  for (const iterate of trace.slice(1)) expect(iterate.essentialGap).toBeLessThan(1e-6);
});

test('stopped early, it is still valid', () => {
  const { problem } = exactCase('C(0,0)');
  const { status, cameras } = guarded({ ...problem, maxIterations: 1, tolerance: 0 });
  expect(status).toBe('not-converged');
  expect(essentialGap(problem.F, cameras)).toBeLessThan(1e-6);
});

test('it says so when no single camera fits: a rectified pair of unequal focal lengths', () => {
  const result = guarded({ ...exactCase('sideways').problem, sharedCamera: true });
  expect(result).toMatchObject({ status: 'not-essential', cameras: null });
});
