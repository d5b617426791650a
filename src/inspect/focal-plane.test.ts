import { expect, test } from 'vitest';
import { costFunction } from './solver-steps.ts';
import { essentialGap } from '../geometry/epipolar.ts';
import { EXACT, subjectFor } from '../../test/subjects.ts';
import { focalPlane, gapFunction } from './focal-plane.ts';
import { currentIterate } from './subject.ts';

const RANGES = [
  [300, 900],
  [200, 600],
];

function cellsOf(subject) {
  const { logGaps, columns } = focalPlane(subject, RANGES);
  return Array.from(logGaps, (logGap, cell) => ({
    gap: 10 ** logGap,
    f1: 300 + (600 * ((cell % columns) + 0.5)) / columns,
    f2: 600 - (400 * (Math.floor(cell / columns) + 0.5)) / (logGaps.length / columns),
  }));
}

test('the closed form is the gap that the SVD gives', () => {
  const { F } = subjectFor({ theta: 7 }).problem;
  const camerasWith = (f1, f2) => [
    { f: f1, cx: 310, cy: 255 },
    { f: f2, cx: 333, cy: 221 },
  ];
  const gapAt = gapFunction(F, camerasWith(700, 400));
  for (const f1 of [20, 300, 610, 9000]) {
    for (const f2 of [35, 405, 2000])
      expect(gapAt(f1, f2)).toBeCloseTo(essentialGap(F, camerasWith(f1, f2)), 8);
  }
});

test('the lowest point is Bougnoux’s answer at the prior, and the iterate after a step', () => {
  for (const iteration of [0, 1, null]) {
    const subject = subjectFor({ y: 100, principalPointWeight: 0.01 }, { iteration });
    const { cameras } = iteration === 0 ? subject.estimates[1] : currentIterate(subject);
    const lowest = cellsOf(subject).reduce((best, cell) => (cell.gap < best.gap ? cell : best));
    expect(Math.hypot(lowest.f1 - cameras[0].f, lowest.f2 - cameras[1].f)).toBeLessThan(8);
  }
});

test('a pit stretches into a valley as the axes come to meet', () => {
  const [pit, valley] = [300, 0].map((y) => {
    const low = cellsOf(subjectFor({ ...EXACT, y }, { iteration: 0 })).filter(({ gap }) => gap < 0.01);
    return Math.max(...low.map(({ f1 }) => f1)) - Math.min(...low.map(({ f1 }) => f1));
  });
  expect(pit).toBeGreaterThan(0);
  expect(pit).toBeLessThan(60);
  expect(valley).toBeGreaterThan(500);
});

test('the marked contour has the focal cost of the iterate, with unequal weights too', () => {
  const subject = subjectFor({ secondCameraWeight: 9 });
  const { contourShape, contourSize } = focalPlane(subject, RANGES);
  const { priors } = subject.problem;
  const costAt = (focals) =>
    costFunction(subject.problem)(priors.map((prior, k) => ({ ...prior, f: focals[k] })));
  const cost = costAt(currentIterate(subject).cameras.map(({ f }) => f));
  expect(costAt([700 + contourSize * contourShape[0], 400])).toBeCloseTo(cost, 9);
  expect(costAt([700, 400 + contourSize * contourShape[1]])).toBeCloseTo(cost, 9);
});
