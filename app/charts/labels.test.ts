import { expect, test } from 'vitest';
import { spreadLabels } from './labels.ts';

test('labels that collide part evenly, and the others stay', () => {
  expect(spreadLabels([50, 10, 50], 10, 0, 100)).toEqual([45, 10, 55]);
});

test('labels stay inside their bounds', () => {
  expect(spreadLabels([100, 100, 100], 10, 0, 100)).toEqual([80, 90, 100]);
});
