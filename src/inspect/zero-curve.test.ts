import { expect, test } from 'vitest';
import { zeroQuartic } from '../math/quartics.ts';
import { placeOn, valueAt, zeroCurve } from './zero-curve.ts';

test('a place and a value are inverse to each other, on either kind of axis', () => {
  for (const knee of [null, 1e-4]) {
    const axis = { centre: 3, reach: 200, knee };
    expect([0, 0.5, 1].map((place) => Math.round(valueAt(axis, place)))).toEqual([-197, 3, 203]);
    expect(placeOn(axis, valueAt(axis, 0.61))).toBeCloseTo(0.61, 9);
  }
});

test('two circles far closer than the sweep’s spacing are both drawn all the way round', () => {
  // (x² + y² − 1)(x² + y² − 1.002)
  const p = zeroQuartic();
  [p[0][0], p[0][2], p[2][0], p[0][4], p[4][0], p[2][2]] = [1.002, -2.002, -2.002, 1, 1, 2];
  const axis = { centre: 0, reach: 1.3, knee: null };
  const sectors = [new Set(), new Set()];
  for (const place of zeroCurve(p, [axis, axis], 80).flat()) {
    const [x, y] = place.map((one) => valueAt(axis, one));
    const circle = x * x + y * y > 1.001 ? 1 : 0;
    expect(x * x + y * y).toBeCloseTo(1 + 0.002 * circle, 7);
    sectors[circle].add(Math.floor((Math.atan2(y, x) * 18) / Math.PI + 36.5) % 36);
  }
  expect(sectors.map(({ size }) => size)).toEqual([36, 36]);
});
