import { expect, test } from 'vitest';
import { criticality } from '../geometry/criticality.ts';
import { estimateFundamental } from '../fundamental/estimate.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { calibrate } from './calibrate.ts';

function problemOf(knownCamera, changes) {
  const { matches, truth } = createScene({
    ...DEFAULT_SETTINGS,
    noise: 0.2,
    principalPointError: 0,
    ...changes,
  });
  const priors = truth.cameras.map((camera, k) =>
    k === knownCamera ? camera : { ...camera, f: 1.3 * camera.f },
  );
  return { matches, priors, knownCamera, errors: 'ideal', truth };
}

test.each(['iterative', 'guarded', 'refined', 'hartley', 'fetzer'])(
  '%s leaves a known camera alone',
  (method) => {
    for (const known of [0, 1]) {
      const problem = problemOf(known, {});
      const camera = calibrate({ ...problem, method }).cameras[known];
      for (const name of ['f', 'cx', 'cy']) expect(camera[name]).toBeCloseTo(problem.priors[known][name], 1);
    }
  },
);

test.each(['iterative', 'guarded', 'refined'])('one known camera cures meeting axes for %s', (method) => {
  for (const known of [0, 1]) {
    const { truth, matches, ...problem } = problemOf(known, { y: 0 });
    const data = method === 'refined' ? { matches } : { F: estimateFundamental(matches).F };
    const { cameras, verdict } = calibrate({ ...problem, ...data, method });
    expect(Math.abs(cameras[1 - known].f / truth.cameras[1 - known].f - 1)).toBeLessThan(0.01);
    expect(verdict.causes).toEqual([]);
  }
});

test('beside a known camera, only an axis along the baseline is critical', () => {
  const { pose } = problemOf(1, { freeCameras: true, x2: 0, y: 0, z2: 450, pan2: 30 }).truth;
  expect(criticality(pose, false, 1).measure).toBeCloseTo(0);
  expect(criticality(pose, false, 0).measure).toBeCloseTo(0.25);
});

test('a known camera is one of two', () => {
  const problem = { ...problemOf(1, {}), method: 'guarded' };
  expect(() => calibrate({ ...problem, knownCamera: 2 })).toThrow('knownCamera: must be 0 or 1');
  expect(() => calibrate({ ...problem, sharedCamera: true })).toThrow(/nothing to estimate/);
});
