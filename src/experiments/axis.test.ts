import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { spacedValues, withVariable } from './axis.ts';

test.each([
  ['focalWeight', 1e-5, 0.1, 5, [1e-5, 1e-4, 1e-3, 0.01, 0.1]],
  ['noise', 0, 0.3, 4, [0, 0.1, 0.2, 0.3]],
  ['theta', 10, -10, 4, [10, 3.3, -3.3, -10]],
  ['pointCount', 8, 10, 7, [8, 9, 10]],
  ['realFocalCheck', 0, 1, 7, [0, 1]],
  ['y', 5, 5, 3, [5]],
])('%s from %d to %d in %d steps', (variable, from, to, count, values) => {
  expect(spacedValues(variable, from, to, count)).toEqual(values);
});

test('the prior error moves both priors from the truth', () => {
  expect(withVariable(DEFAULT_SETTINGS, 'priorError', 10)).toMatchObject({ priorF1: 660, priorF2: 440 });
});

test('sweeping a pose frees the cameras where they stand', () => {
  const stale = { ...DEFAULT_SETTINGS, x1: 900 };
  expect(withVariable(stale, 'pan2', 45)).toMatchObject({ freeCameras: true, pan2: 45, x1: 0 });
  expect(withVariable({ ...stale, freeCameras: true }, 'pan2', 45)).toMatchObject({ pan2: 45, x1: 900 });
});
