import { expect, test } from 'vitest';
import { runJob, runTask } from './job.ts';
import { paperExperiment } from './paper.ts';
import { cellSettings, sampleSettings, samplesOf, sweepJob } from './sweep.ts';
import { runSyntheticTrial } from '../analysis/trial.ts';

const sweep = paperExperiment('noise', { samples: 3, methods: ['iterative', 'bougnoux'] });

test('a sample is the very trial that its settings give on their own', () => {
  const [{ outcomes }] = samplesOf(sweep, runJob(sweepJob(sweep)), 3);
  const { estimates } = runSyntheticTrial(sampleSettings(sweep, 3, 0), ['guarded', 'bougnoux', 'iterative']);
  expect(outcomes[0].f1).toBe(estimates[2].cameras[0].f);
  expect(outcomes[1].poseError).toBe(estimates[1].poseError);
});

test('the order of the tasks and the number of samples do not change a sample', () => {
  const longer = sweepJob({ ...sweep, samples: 50 });
  const backwards = [17, 9, 2].map((index) => runTask('sample', longer.inputAt(index)));
  const results = runJob(sweepJob(sweep));
  expect(backwards).toEqual([results[17], results[9], results[2]]);
});

test('a random rig fills its range, is the same in every cell, and yields to a swept height', () => {
  const rigs = Array.from({ length: 300 }, (_, sample) => sampleSettings(sweep, 0, sample));
  for (const [name, limit] of Object.entries({ theta: 15, y: 200 })) {
    const values = rigs.map((rig) => rig[name] / limit);
    expect(Math.min(...values)).toBeCloseTo(-1, 1);
    expect(Math.max(...values)).toBeCloseTo(1, 1);
  }
  expect(sampleSettings(sweep, 4, 7)).toEqual({ ...rigs[7], noise: 2 });
  const heights = { ...sweep, x: { variable: 'y', values: [321] } };
  expect(sampleSettings(heights, 0, 7)).toMatchObject({ theta: rigs[7].theta, y: 321 });
});

test('the prior error follows a focal length swept on the other axis', () => {
  const x = { variable: 'priorError', values: [0, 50] };
  expect(cellSettings({ ...sweep, x, y: { variable: 'f1', values: [500, 800] } }, 3).priorF1).toBe(1200);
});

test('only a sweep of the focal weight changes Hartley’s', () => {
  const weights = paperExperiment('weight', { samples: 1 });
  expect(sampleSettings(weights, 6, 0).hartleyFocalWeight).toBe(1e-4);
  expect(sampleSettings(paperExperiment('noise'), 0, 0).hartleyFocalWeight).toBe(1e-6);
  const [{ outcomes }] = samplesOf(weights, runJob(sweepJob(weights)), 0);
  const [hartley] = runSyntheticTrial(sampleSettings(weights, 0, 0), ['hartley']).estimates;
  expect(outcomes[weights.methods.indexOf('hartley')].f1).toBe(hartley.cameras[0].f);
  expect(hartley.cameras[0].f).toBeLessThan(900);
});

test.each([
  [{ samples: 5001 }, /samples: must be a whole number from 1 to 5000/],
  [{ samples: 5000, y: { variable: 'y', values: [1, 2] } }, /60000 scenes, and the limit is 50000/],
  [{ methods: [] }, /at least one/],
  [{ methods: ['sturm'] }, /Sturm needs a shared camera/],
  [{ y: sweep.x }, /both set Pixel noise/],
  [{ x: { variable: 'noise', values: [1, -1] } }, /Pixel noise σₙ: must be between 0 and 20, not -1/],
])('refuses %j', (change, message) => {
  expect(() => sweepJob({ ...sweep, ...change })).toThrow(message);
});
