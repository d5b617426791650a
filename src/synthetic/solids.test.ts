import { expect, test } from 'vitest';
import { dot, subtract } from '../math/matrix3.ts';
import { GARDEN, ring } from './garden.ts';
import { blocks, loft } from './solids.ts';

test('every solid of the garden is convex, with flat sides that face outwards', () => {
  for (const { facets } of GARDEN.flat()) {
    const corners = facets.flatMap(({ outline }) => outline);
    for (const { outline, normal } of facets) {
      const heights = (points) => points.map((point) => dot(normal, subtract(point, outline[0])));
      expect(Math.min(...heights(outline))).toBeGreaterThan(-1e-6);
      expect(Math.max(...heights(corners))).toBeLessThan(1e-6);
    }
  }
});

test('a solid blocks a sight line through it, but none that passes, stops short or leaves its surface', () => {
  const post = loft(
    [0, 1000].map((height) => ring(0, 0, height, 100, 6)),
    'wood',
  );
  const { outline, normal } = post.facets[0];
  expect(blocks(post, [-500, 0, 0], [500, 0, 0])).toBe(true);
  expect(blocks(post, [-500, 0, 110], [500, 0, 110])).toBe(false);
  expect(blocks(post, [-500, 0, 0], [-120, 0, 0])).toBe(false);
  expect(
    blocks(
      post,
      outline[0],
      normal.map((entry) => 900 * entry),
    ),
  ).toBe(false);
});
