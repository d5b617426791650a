import { expect, test } from 'vitest';
import { CASES, exactCase } from '../../../test/cases.ts';
import { bougnoux } from './bougnoux.ts';

test('it agrees with PoseLib, on which focal lengths are imaginary too', () => {
  for (const { problem, bougnoux: expected } of CASES.filter((reference) => reference.bougnoux)) {
    const { status, focalSquared } = bougnoux(problem);
    expect(status).toBe(expected.includes(null) ? 'imaginary' : 'ok');
    const ratios = focalSquared.map((squared, k) => (squared < 0 ? null : Math.sqrt(squared) / expected[k]));
    expect(ratios).toEqual(expected.map((f) => f && expect.closeTo(1, 7)));
  }
});

test.each(['C(0,0)', 'C(5,-60.38)', 'sideways', 'forward', 'perpendicular'])(
  'noise-free %s is 0/0',
  (name) => {
    const result = bougnoux(exactCase(name).problem);
    expect(result).toMatchObject({ status: 'degenerate', cameras: null, focalSquared: [null, null] });
  },
);

test('a shared camera gets the mean of the two', () => {
  const { cameras } = bougnoux({ ...exactCase('C(0,300)').problem, sharedCamera: true });
  expect(cameras.map(({ f }) => f)).toEqual([expect.closeTo(500, 6), expect.closeTo(500, 6)]);
});
