import { expect, test } from 'vitest';
import { focalLengthsOf } from './sample.ts';

test('a real f₁ counts although f₂ is imaginary, unless the two are one camera', () => {
  const halfReal = { status: 'imaginary', cameras: null, focalSquared: [810_000, -5] };
  expect(focalLengthsOf(halfReal, false)).toEqual([900, null]);
  expect(focalLengthsOf(halfReal, true)).toEqual([null, null]);
});
