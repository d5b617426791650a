import { expect, test } from 'vitest';
import { runJob } from './job.ts';
import { paperExperiment } from './paper.ts';
import { bestWeights, standingsOf } from './standings.ts';
import { sweepJob } from './sweep.ts';

test('where the axes meet, Hartley follows its prior, and the prior alone is as far off as it was set', () => {
  const sweep = { ...paperExperiment('y', { samples: 15 }), x: { variable: 'y', values: [0, 300] } };
  const results = runJob(sweepJob(sweep));
  const [meeting, apart] = standingsOf(sweep, results, 'f1');
  expect(meeting[2].follows).toBe(true);
  expect([apart[0].follows, apart[1].follows]).toEqual([false, false]);
  expect(meeting[4].error).toBeCloseTo(100 / 6);
  expect(standingsOf(sweep, results, 'focalError')[0][4].error).toBeCloseTo(100 / 7);
  expect(standingsOf(sweep, results, 'f2')[0][4].error).toBe(0);
});

test('the best weight is found along either axis, for the methods that have weights', () => {
  const weights = { variable: 'focalWeight', values: [0.001, 0.1, 1] };
  const priors = { variable: 'priorError', values: [0, 50] };
  const methods = ['bougnoux', 'iterative'];
  const standings = (errors) => errors.map((error) => [{ error: 0 }, { error }]);
  const best = { method: 'iterative', variable: 'focalWeight', weight: 0.1, error: 5.5 };
  expect(bestWeights({ x: weights, y: priors, methods }, standings([8, 2, 1, 7, 9, 30]))).toEqual([
    { ...best, cells: [2, 3] },
  ]);
  expect(bestWeights({ x: priors, y: weights, methods }, standings([8, 7, 2, 9, 1, 30]))).toEqual([
    { ...best, cells: [4, 1] },
  ]);
  expect(bestWeights({ x: priors, methods }, standings([1, 2]))).toEqual([]);
});

test('two axes may not set the same thing', () => {
  const axes = {
    x: { variable: 'priorError', values: [0, 9] },
    y: { variable: 'priorF1', values: [500, 600] },
  };
  expect(() => sweepJob({ ...paperExperiment('y'), ...axes })).toThrow('axes: both set Prior f₁');
});
