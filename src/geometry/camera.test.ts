import { expect, test } from 'vitest';
import { apply } from '../math/matrix3.ts';
import {
  backProject,
  defaultPrior,
  fieldOfView,
  fullFrameEquivalent,
  inverseIntrinsicMatrix,
  project,
} from './camera.ts';

test('projection and back-projection undo each other', () => {
  const camera = { f: 512, cx: 300, cy: 200 };
  expect(project(camera, [1, -2, 4])).toEqual([428, -56]);
  expect(backProject(camera, 428, -56)).toEqual([0.25, -0.5, 1]);
  expect(apply(inverseIntrinsicMatrix(camera), [428, -56, 1])).toEqual([0.25, -0.5, 1]);
});

test('the default prior follows the longer side', () => {
  expect(defaultPrior({ width: 3000, height: 4000 })).toEqual({ f: 4800, cx: 1500, cy: 2000 });
});

test('a focal length converts to an angle and to millimetres', () => {
  expect(fieldOfView(320, 640)).toBeCloseTo(90, 12);
  expect(fullFrameEquivalent(5000, { width: 3600, height: 2400 })).toBeCloseTo(50, 1);
});
