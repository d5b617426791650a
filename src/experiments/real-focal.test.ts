import { expect, test } from 'vitest';
import { runJob } from './job.ts';
import { paperExperiment } from './paper.ts';
import { RANSAC_BUDGETS, realFocalJob, realFocalScene, summariseRealFocal } from './real-focal.ts';
import { runSyntheticTrial } from '../analysis/trial.ts';

test('only the check rejects models, and more iterations find the pose', () => {
  const points = summariseRealFocal(runJob(realFocalJob(paperExperiment('real-focal', { samples: 4 }))));
  expect(points).toHaveLength(2 * RANSAC_BUDGETS.length);
  for (const { check, rejected, models, iterations } of points) {
    expect(rejected > 0).toBe(check);
    // A seven-point sample gives one or three models.
    expect(models / iterations).toBeGreaterThan(1);
    expect(models / iterations).toBeLessThan(3);
  }
  expect(points.at(-2).accuracy).toBeGreaterThan(Math.max(80, points[0].accuracy));
});

test('a point’s scene gives the same RANSAC run on its own', () => {
  const sampling = paperExperiment('real-focal', { samples: 1 });
  for (const { iterations, check, models, rejected } of summariseRealFocal(runJob(realFocalJob(sampling)))) {
    const { fundamental } = runSyntheticTrial(realFocalScene(sampling, 0, iterations, check), []);
    expect(fundamental).toMatchObject({ iterations, models, rejectedModels: rejected });
  }
});
