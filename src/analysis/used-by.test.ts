import { expect, test } from 'vitest';
import { METHOD_NAMES } from '../calibration/methods.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { runSyntheticTrial } from './trial.ts';
import { methodsIgnoring } from './used-by.ts';

const CHANGES = {
  priorF1: 900,
  focalWeight: 0.1,
  principalPointWeight: 0.001,
  secondCameraWeight: 50,
  tolerance: 0.1,
  maxIterations: 1,
  hartleyFocalWeight: 1e-9,
  logFocalSigma: 0.01,
  principalPointSigma: 40,
  threshold: 1,
  ransacIterations: 1,
  realFocalCheck: true,
};

test.each(Object.entries(CHANGES))(
  'a method that is said to ignore %s gives the same answer without it',
  (name, value) => {
    const methods = methodsIgnoring(name, METHOD_NAMES);
    const base = { ...DEFAULT_SETTINGS, thresholdFollowsNoise: false };
    const [before, after] = [base, { ...base, [name]: value }].map((settings) =>
      runSyntheticTrial(settings, methods).estimates.map(({ cameras }) => cameras[0].f),
    );
    expect(before.length).toBeGreaterThan(0);
    expect(after).toEqual(before.map((f) => expect.closeTo(f, 0)));
  },
);
