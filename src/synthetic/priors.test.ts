import { expect, test } from 'vitest';
import { cameraSharing, priorsOf, weightsOf } from './priors.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

const IMAGES = [
  { width: 640, height: 480 },
  { width: 100, height: 200 },
];
const settings = { ...DEFAULT_SETTINGS, priorDx1: 5, priorDy2: -7, secondCameraWeight: 10 };

test('each camera has its own prior and weights', () => {
  expect(priorsOf(settings, IMAGES)).toEqual([
    { f: 700, cx: 325, cy: 240 },
    { f: 400, cx: 50, cy: 93 },
  ]);
  expect(weightsOf(settings)[1]).toEqual({ focal: 5e-3, principalPoint: 10 });
});

test('a shared camera takes camera 1’s, about the centre of each image', () => {
  const shared = { ...settings, ...cameraSharing(true) };
  expect(priorsOf(shared, IMAGES)[1]).toEqual({ f: 700, cx: 55, cy: 100 });
  expect(weightsOf(shared)[1]).toEqual({ focal: 0.01, principalPoint: 0.1 });
});
