import { expect, test } from 'vitest';
import { convergenceCurves } from './convergence.ts';
import { runJob } from './job.ts';
import { paperExperiment } from './paper.ts';
import { sampleSettings, sweepJob } from './sweep.ts';
import { runSyntheticTrial } from '../analysis/trial.ts';

test('a false root has converged; a run without a root or out of iterations has not', () => {
  const sweep = { methods: ['iterative'], base: { maxIterations: 4 }, x: { values: [0.01] } };
  const runs = [
    ['ok', 3],
    ['not-essential', 2],
    ['no-real-root', 1],
    ['not-converged', 4],
  ];
  const [curve] = convergenceCurves(
    sweep,
    runs.map(([status, iterations]) => [{ status, iterations }]),
  );
  expect(curve).toMatchObject({ shares: [0, 0, 0.25, 0.5, 0.5], falseRoots: 0.25 });
});

test('each sample converges at the first iteration whose relative change is below ε', () => {
  const sweep = paperExperiment('convergence', { samples: 5 });
  const curves = convergenceCurves(sweep, runJob(sweepJob(sweep)));
  expect(curves.map(({ converged }) => converged.length)).toEqual([5, 5, 5, 5]);
  for (const { tolerance, converged } of curves) {
    for (const { sample, iterations } of converged) {
      const [{ trace }] = runSyntheticTrial(sampleSettings(sweep, 3, sample), ['iterative'], {
        trace: true,
      }).estimates;
      expect(trace.findIndex(({ relativeChange }) => (relativeChange ?? 1) < tolerance)).toBe(iterations);
    }
  }
});
