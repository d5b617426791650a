import { expect, test } from 'vitest';
import { radians, rotationFromVector } from '../math/rotation.ts';
import { focalAccuracy, focalError, poseAccuracy, poseError } from './metrics.ts';

test('the focal error is relative to the larger value, and one without an answer', () => {
  expect(focalError(750, 600)).toBeCloseTo(0.2);
  expect(focalError(480, 600)).toBeCloseTo(0.2);
  expect(focalError(null, 600)).toBe(1);
});

test('the pose error is the larger of two angles, whatever the length of t', () => {
  const pose = (turn, t) => ({ R: rotationFromVector([0, radians(turn), 0]), t });
  expect(poseError(pose(7, [5, 0, 0]), pose(0, [1, 0, 0]))).toBeCloseTo(7);
  expect(poseError(pose(7, [1, 1, 0]), pose(0, [1, 0, 0]))).toBeCloseTo(45);
  expect(poseError(pose(0, [-1, 0, 0]), pose(0, [1, 0, 0]))).toBeCloseTo(180);
});

test('mAA averages the share strictly below each threshold', () => {
  expect(focalAccuracy([0, 0.055, 1, 1], 0.1)).toBeCloseTo(25 + 12.5);
  expect(focalAccuracy([0.155], 0.2)).toBeCloseTo(25);
  expect(poseAccuracy([1], 10)).toBeCloseTo(90);
  expect(poseAccuracy([], 10)).toBe(0);
});
