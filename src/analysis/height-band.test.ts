import { expect, test } from 'vitest';
import { criticalHeight } from '../synthetic/rig.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { bandHeights, nearestColumn, summariseBand } from './height-band.ts';
import { drawHeights } from './spread.ts';

test('the heights span the slider in order, and hold the critical one', () => {
  const heights = bandHeights({ ...DEFAULT_SETTINGS, theta: 12 });
  expect([heights[0], heights.at(-1)]).toEqual([-400, 400]);
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  expect(heights).toContain(criticalHeight(12));
});

test('a failure is counted, and leaves the band to the answers', () => {
  const draws = [null, ...Array(11).keys()].map((f) => [
    { bougnoux: f === null ? null : [f, 1] },
    { bougnoux: null },
  ]);
  expect(summariseBand([5, 0], draws, 'bougnoux')).toEqual([
    { y: 5, failures: 1, band: { low: expect.closeTo(1), high: expect.closeTo(9) } },
    { y: 0, failures: 12, band: null },
  ]);
});

test('the bands agree on a healthy rig, and Bougnoux’s is the wider where the axes meet', () => {
  const methods = ['iterative', 'bougnoux'];
  const request = { settings: { ...DEFAULT_SETTINGS, house: true, noise: 0.5 }, methods, dataset: null };
  const draws = Array.from({ length: 30 }, (_, draw) => drawHeights(request, [0, 400], draw));
  const [ours, formula] = methods.map((method) => summariseBand([0, 400], draws, method));
  const width = (columns, y) => nearestColumn(columns, y).band.high - nearestColumn(columns, y).band.low;
  expect(width(formula, 390) / width(ours, 390)).toBeCloseTo(1, 1);
  expect(width(formula, 10)).toBeGreaterThan(2 * width(ours, 10));
  expect(formula[0].failures).toBeGreaterThan(2 * ours[0].failures);
});
