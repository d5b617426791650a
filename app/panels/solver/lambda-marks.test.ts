import { expect, test } from 'vitest';
import { clusters, ticksOn } from './lambda-marks.ts';

test('the ticks of a logarithmic axis keep their distance, from zero too', () => {
  const axis = { centre: 0, reach: 2e14, knee: 1e-7 };
  const places = ticksOn(axis, 0.12).ticks;
  places.sort((a, b) => a - b);
  expect(places.length).toBeGreaterThan(4);
  places.slice(1).forEach((place, k) => expect(place - places[k]).toBeGreaterThanOrEqual(0.12));
});

test('a close-up counts from its centre', () => {
  const { ticks, format } = ticksOn({ centre: 32.53, reach: 0.07, knee: null }, 0.1);
  expect(ticks.map(format)).toEqual(['−0.05', '0', '0.05']);
});

test('points that overlap share a label', () => {
  const points = [
    { x: 0, y: 20 },
    { x: 0, y: 0 },
    { x: 3, y: 22 },
  ];
  expect(clusters(points, 10)).toEqual([[0, 2], [1]]);
});
