import { expect, it } from 'vitest';
import { CASES } from '../../test/cases.ts';
import { toNormalised } from '../geometry/points.ts';
import { realFocalTest } from './real-focal.ts';

const FRAME = [
  { f: 200, cx: 100, cy: 400 },
  { f: 200, cx: 500, cy: 50 },
];

it('passes exactly the reference matrices for which PoseLib finds two real focal lengths', () => {
  const cases = CASES.filter(({ bougnoux, problem }) => bougnoux && !problem.sharedCamera);
  const verdicts = cases.map(({ problem }) =>
    realFocalTest(problem.priors, FRAME)(toNormalised(problem.F, FRAME)),
  );
  expect(verdicts).toEqual(cases.map(({ bougnoux }) => bougnoux.every((f) => f !== null)));
  expect(new Set(verdicts).size).toBe(2);
});
