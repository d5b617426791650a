import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp, evenSample, median, quantile, selectMedian } from './statistics.ts';

test('quantiles sort by value and interpolate', () => {
  expect([0, 0.25, 1].map((share) => quantile([100, 9, 20, 1], share))).toEqual([1, 7, 100]);
  expect(median([100, 9, 20, 1])).toBe(14.5);
  expect(median([5])).toBe(5);
});

test('an even sample spans the list', () => {
  expect(evenSample([0, 1, 2, 3, 4, 5, 6, 7, 8], 3)).toEqual([0, 3, 6]);
  expect(evenSample([1, 2], 3)).toEqual([1, 2]);
});

test('clamp keeps a value within its bounds', () => {
  expect([-1, 0.5, 2].map((value) => clamp(value, 0, 1))).toEqual([0, 0.5, 1]);
});

test('selection finds the median that sorting does', () => {
  const lists = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 40 });
  const isSame = (values) =>
    selectMedian(Float64Array.from(values)) === values.toSorted((a, b) => a - b)[values.length >> 1];
  fc.assert(fc.property(lists, isSame), { seed: 1 });
});
