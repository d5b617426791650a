import { expect, test } from 'vitest';
import { recommendWeights } from '../../src/index.ts';
import { DEFAULT_SETTINGS } from '../../src/synthetic/settings.ts';
import { changeOf, shownTrust } from './trust.ts';

const changed = (settings, name, value) => ({ ...settings, ...changeOf(name, value, settings, null) });
const shown = (settings, name) => shownTrust(name, settings, null).value ?? settings[name];

test('saying how good f is derives the weight, which then follows the centre until it is typed', () => {
  const said = changed(DEFAULT_SETTINGS, 'logFocalSigma', 0.05);
  const prior = { f: 700, cx: 320, cy: 240 };
  const priorWidths = { logFocal: 0.05, principalPoint: 10 / Math.SQRT2 };
  expect(shown(said, 'focalWeight')).toBeCloseTo(
    recommendWeights({ priors: [prior, { ...prior, f: 400 }], priorWidths })[0].focal,
    3,
  );
  expect(shown(changed(said, 'principalPointSigma', 30), 'focalWeight')).toBeGreaterThan(0.5);
  const typed = changed(said, 'focalWeight', 0.2);
  expect(shown(changed(typed, 'principalPointSigma', 30), 'focalWeight')).toBe(0.2);
  expect(shown(typed, 'logFocalSigma')).toBe(0.05);
});

test('until it is said, the trust on show is the one that gives the weight back', () => {
  const implied = shown(DEFAULT_SETTINGS, 'logFocalSigma');
  expect(shown(changed(DEFAULT_SETTINGS, 'logFocalSigma', implied), 'focalWeight')).toBeCloseTo(5e-4, 4);
});
