import { expect, test } from 'vitest';
import { boxOf, summarise } from './summary.ts';

const sample = (f1, index) => ({ index, outcomes: [{ f1, focalError: f1 === null ? 1 : 0.1 }] });

test('whiskers stop at the last sample within 1.5 interquartile ranges', () => {
  expect(boxOf([100, 1, 2, 3, 4, 5, 6, 7, -1])).toEqual({ low: -1, q1: 2, median: 4, q3: 6, high: 7 });
  expect(boxOf([])).toBeNull();
});

test('failures are counted; they have no focal length, but an error of 100%', () => {
  const samples = [null, 900, null, 500, 610, null, null].map(sample);
  expect(summarise(samples, 0, 'f1')).toMatchObject({
    count: 7,
    failures: 4,
    typical: 4,
    box: { median: 610 },
  });
  expect(summarise(samples, 0, 'focalError')).toMatchObject({ failures: 4, box: { median: 100 } });
  expect(summarise([sample(null, 3)], 0, 'f1')).toEqual({ count: 1, failures: 1, box: null, typical: 3 });
});
