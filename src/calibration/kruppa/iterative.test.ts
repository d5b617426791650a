import { expect, test } from 'vitest';
import { CASES, exactCase, focalDifference } from '../../../test/cases.ts';
import { essentialGap } from '../../geometry/epipolar.ts';
import { stepAfter } from '../../inspect/solver-steps.ts';
import { iterative } from './iterative.ts';

const runs = CASES.map((reference) => ({ ...reference, result: iterative(reference.problem) }));
const { problem: easy } = exactCase('C(0,300)');

test('it is within 0.1% of PoseLib on every well-posed case', () => {
  const wellPosed = runs.filter((run) => run.wellPosed);
  expect(wellPosed).toHaveLength(222);
  for (const { result, poselib } of wellPosed) {
    expect(result.status).toBe('ok');
    expect(focalDifference(result.cameras, poselib.cameras)).toBeLessThan(1e-3);
  }
});

test('it returns cameras only if they make F essential, and every kind of failure occurs', () => {
  for (const { result, problem } of runs.filter((run) => run.result.cameras)) {
    expect(essentialGap(problem.F, result.cameras)).toBeLessThan(1e-6);
  }
  const outcomes = new Set(runs.map(({ result }) => `${result.status} ${result.cameras !== null}`));
  expect(outcomes).toEqual(
    new Set(['ok true', 'not-converged true', 'not-essential false', 'no-real-root false']),
  );
});

test('one shared camera reaches the optimum', () => {
  for (const { result, optimum } of runs.filter((run) => run.group === 'shared')) {
    expect(result.cameras[1]).toEqual(result.cameras[0]);
    expect(focalDifference(result.cameras, optimum.cameras)).toBeLessThan(1e-3);
  }
});

test.each([
  ['C(0,0)', 0.112],
  ['C(5,-60.38)', 0.113],
  ['sideways', 0.143],
  ['perpendicular', 0.099],
])('noise-free %s stops at the prior, on a false root', (name, gap) => {
  const { problem } = exactCase(name);
  const { status, cameras, message, trace } = iterative({ ...problem, trace: true });
  expect([status, cameras]).toEqual(['not-essential', null]);
  expect(message).toContain('false root');
  expect(trace.at(-1)).toMatchObject({ cost: expect.closeTo(0, 12), essentialGap: expect.closeTo(gap, 3) });
});

test('the trace runs from the prior to the answer, choosing the least multipliers', () => {
  const { trace, ...result } = iterative({ ...easy, trace: true });
  expect(result).toEqual(iterative(easy));
  expect(trace).toHaveLength(result.iterations + 1);
  expect(trace[0]).toMatchObject({ cameras: easy.priors, cost: 0, relativeChange: null, multipliers: null });
  expect(trace.at(-1).cameras).toEqual(result.cameras);
  expect(trace.at(-1).cost).toBeCloseTo(4.96349, 4);
  for (const [k, { roots, multipliers, cost, relativeChange }] of trace.slice(1).entries()) {
    const size = ([first, second]) => Math.abs(first) + Math.abs(second);
    expect(size(multipliers)).toBe(Math.min(...roots.map((root) => size(root.multipliers))));
    expect(relativeChange).toBe(Math.abs(cost - trace[k].cost) / cost);
    expect(relativeChange < 1e-6).toBe(k + 1 === result.iterations);
  }
});

test('a root’s gap is that of its cameras, and tells false roots from true ones', () => {
  const gaps = runs
    .filter(({ group }) => group === 'C(0,0)')
    .flatMap(({ problem }) => {
      const [prior, first] = iterative({ ...problem, maxIterations: 1, trace: true }).trace;
      const { camerasAt } = stepAfter(problem, prior);
      return (first?.roots ?? []).map((root) => {
        expect(root.essentialGap).toBeCloseTo(essentialGap(problem.F, camerasAt(root.multipliers)), 4);
        return root.essentialGap;
      });
    });
  expect([Math.min(...gaps) < 1e-9, Math.max(...gaps) > 0.01]).toEqual([true, true]);
});

test('round-off does not decide the outcome, even where the iteration wanders', () => {
  for (const { problem, result } of runs.filter(
    (run) => run.result.status !== 'ok' || run.group === 'shared',
  )) {
    for (const factor of [2.37, -2.5]) {
      const again = iterative({ ...problem, F: problem.F.map((row) => row.map((entry) => factor * entry)) });
      expect([again.status, again.iterations]).toEqual([result.status, result.iterations]);
    }
  }
});

test('the cap and the tolerance stop it', () => {
  expect(iterative({ ...easy, maxIterations: 1 })).toMatchObject({ status: 'not-converged', iterations: 1 });
  expect(iterative({ ...easy, tolerance: 0.1 })).toMatchObject({ status: 'ok', iterations: 2 });
});

test('a camera with heavy weights stays at its prior', () => {
  const weights = [
    { focal: 5e-4, principalPoint: 1 },
    { focal: 1e6, principalPoint: 1e6 },
  ];
  const [first, second] = iterative({ ...easy, weights }).cameras;
  expect(second).toEqual({
    f: expect.closeTo(400, 3),
    cx: expect.closeTo(320, 3),
    cy: expect.closeTo(240, 3),
  });
  expect(first.f).toBeCloseTo(600, -1);
});

test('the shortcut to the least root chooses what a search of all roots does', () => {
  for (const { problem } of CASES) {
    for (const { roots } of iterative({ ...problem, trace: true }).trace.slice(1, 6)) {
      const sizes = roots.map(({ multipliers }) => Math.abs(multipliers[0]) + Math.abs(multipliers[1]));
      expect(sizes[0]).toBeLessThanOrEqual(Math.min(...sizes) * (1 + 1e-9));
    }
  }
});
