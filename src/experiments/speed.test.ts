import { expect, test } from 'vitest';
import { paperExperiment } from './paper.ts';
import { speedJob, summariseSpeed } from './speed.ts';

test('every scene is timed once with the check and once without, after a warm-up that does not count', () => {
  const sampling = paperExperiment('speed', { samples: 23, methods: ['iterative'] });
  const job = speedJob(sampling);
  const results = Array.from({ length: job.count }, (_, index) => {
    const { scenes } = job.inputAt(index);
    const each = scenes[0].realFocalCheck ? 3 : 2;
    return [{ calls: scenes.length, milliseconds: each * scenes.length, iterations: 5 * scenes.length }];
  });
  expect(summariseSpeed(sampling, results)).toEqual([
    { method: 'iterative', check: false, count: 23, milliseconds: 2, iterations: 5 },
    { method: 'iterative', check: true, count: 23, milliseconds: 3, iterations: 5 },
  ]);
  expect(summariseSpeed(sampling, results.slice(0, 4))).toEqual([]);
});
