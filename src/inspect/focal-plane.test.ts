import { expect, test } from 'vitest';
import { EXACT, inputFor } from '../../test/inspection.ts';
import { essentialGap } from '../geometry/epipolar.ts';
import { focalPlane, GAP_LEVELS } from './focal-plane.ts';
import { currentIterate } from './input.ts';
import { costFunction } from './solver-steps.ts';

const RANGES = [
  [300, 900],
  [200, 600],
];

const floorOf = (input) => focalPlane(input, RANGES).regions.at(-1).flat();

function contains(polygon, x, y) {
  const crossed = polygon.filter(([x0, y0], k) => {
    const [x1, y1] = polygon.at(k - 1);
    return y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0);
  });
  return crossed.length % 2 === 1;
}

test.each([
  { theta: 7 },
  { ...EXACT, y: 0 },
  { freeCameras: true, x2: 0, y: 0, z2: 450, pan2: 0 },
  { freeCameras: true, x2: 0, y: 0, z2: 300, pan2: 25, theta: 10 },
  { freeCameras: true, x2: 400, y: 0, z2: 0, pan2: 0 },
])('the regions hold the focal lengths whose gap the SVD finds smaller, for %o', (changes) => {
  const input = inputFor(changes, { iteration: 0 });
  const { F, priors } = input.problem;
  const { regions } = focalPlane(input, RANGES);
  for (let f1 = 305; f1 < 900; f1 += 17) {
    for (let f2 = 205; f2 < 600; f2 += 17) {
      const gap = essentialGap(
        F,
        [f1, f2].map((f, k) => ({ ...priors[k], f })),
      );
      GAP_LEVELS.forEach((level, k) => {
        if (Math.abs(gap / level - 1) < 0.1) return;
        expect(regions[k].some((polygon) => contains(polygon, f1, f2))).toBe(gap < level);
      });
    }
  }
});

test('the floor holds Bougnoux’s answer at the prior, and the iterate after a step', () => {
  for (const iteration of [0, 1, null]) {
    const input = inputFor({ y: 100, principalPointWeight: 0.01 }, { iteration });
    const { cameras } = iteration === 0 ? input.estimates[1] : currentIterate(input);
    expect(contains(floorOf(input), cameras[0].f, cameras[1].f)).toBe(true);
  }
});

test('a pit stretches into a valley as the axes come to meet', () => {
  const [pit, valley] = [300, 0].map((y) => {
    const across = floorOf(inputFor({ ...EXACT, y }, { iteration: 0 })).map(([f1]) => f1);
    return Math.max(...across) - Math.min(...across);
  });
  expect(pit).toBeGreaterThan(0);
  expect(pit).toBeLessThan(60);
  expect(valley).toBeGreaterThan(500);
});

test('the marked contour has the focal cost of the iterate, with unequal weights too', () => {
  const input = inputFor({ secondCameraWeight: 9 });
  const { costRadii } = focalPlane(input, RANGES);
  const { priors } = input.problem;
  const costAt = (focals) =>
    costFunction(input.problem)(priors.map((prior, k) => ({ ...prior, f: focals[k] })));
  const cost = costAt(currentIterate(input).cameras.map(({ f }) => f));
  expect(costAt([700 + costRadii[0], 400])).toBeCloseTo(cost, 9);
  expect(costAt([700, 400 + costRadii[1]])).toBeCloseTo(cost, 9);
});
