import { expect, test } from 'vitest';
import { placeLabels, spreadLabels } from './labels.ts';

test('labels that collide part evenly, and the others stay', () => {
  expect(spreadLabels([50, 10, 50], 10, 0, 100)).toEqual([45, 10, 55]);
});

test('labels stay inside their bounds', () => {
  expect(spreadLabels([100, 100, 100], 10, 0, 100)).toEqual([80, 90, 100]);
});

test.each([
  { x: 100, y: 60 },
  { x: 5, y: 60 },
])('four labels of the point %o stay inside, and apart', (at) => {
  const labels = Array.from({ length: 4 }, () => ({ at, width: 50, height: 12 }));
  const centres = placeLabels(labels, [], { left: 0, right: 200, top: 0, bottom: 120 });
  expect(centres[0].y).toBe(46);
  centres.forEach(({ x, y }, index) => {
    expect(x).toBeGreaterThanOrEqual(25);
    for (const other of centres.slice(0, index))
      expect(Math.abs(other.x - x) >= 50 || Math.abs(other.y - y) >= 12).toBe(true);
  });
});
