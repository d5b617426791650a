import { expect, test } from 'vitest';
import { project } from '../../../../src/geometry/camera.ts';
import { createRandom } from '../../../../src/math/random.ts';
import { buildSurface } from './surface.ts';

const camera = { f: 500, cx: 320, cy: 240 };
const R = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const viewAt = (view, x) => ({ view, width: 640, height: 480, camera, pose: { R, t: [-x, 0, 0] } });

function seenBy(views, positions) {
  return positions.map((position) => ({
    position,
    observations: views
      .map(({ view, pose }) => [
        view,
        ...project(camera, [position[0] + pose.t[0], position[1], position[2]]),
      ])
      .filter(([, x, y]) => x > 0 && x < 640 && y > 0 && y < 480),
  }));
}

test('a board before a wall gives two sheets, without its spikes and without a skin between them', () => {
  const random = createRandom(1);
  const positions = Array.from({ length: 800 }, (_, index) => {
    const [u, v] = [1.2 * (random() - 0.5), 0.9 * (random() - 0.5)];
    const depth = index % 40 === 0 ? 30 : u < 0 ? 4 : 10;
    return [u * depth, v * depth, depth];
  });
  const views = [viewAt(0, 0)];
  const [{ corners }] = buildSurface(views, seenBy(views, positions));
  const depths = corners.map(({ point }) => positions[point][2]);
  expect(new Set(depths)).toEqual(new Set([4, 10]));
  expect(depths.length / 3).toBeGreaterThan(1300);
  const mixed = depths.filter(
    (depth, at) => at % 3 === 0 && !(depth === depths[at + 1] && depth === depths[at + 2]),
  );
  expect(mixed.length).toBeLessThan(3);
});

test('a second photo adds only what lies beyond the first', () => {
  const random = createRandom(2);
  const positions = Array.from({ length: 900 }, () => [17 * random() - 6, 8 * random() - 4, 10]);
  const views = [viewAt(0, 0), viewAt(1, 5)];
  const [first, second] = buildSurface(views, seenBy(views, positions));
  const total = (first.corners.length + second.corners.length) / 3;
  expect(total / (2 * positions.length)).toBeGreaterThan(0.9);
  expect(total / (2 * positions.length)).toBeLessThan(1.05);
});
