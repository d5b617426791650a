import { expect, test } from 'vitest';
import { readSweep } from './posterior.ts';

const PRIOR_SIGMA = 0.5;
const priorCost = ([value]) => (value / PRIOR_SIGMA) ** 2 / 2;
function read(dataCost, changes = {}) {
  const nodes = Array.from({ length: 201 }, (_, k) => [k / 50 - 2]).map((logFocals) => ({
    logFocals,
    cost: dataCost(logFocals[0]) + priorCost(logFocals),
  }));
  const plain = { temperatures: [{ value: 1, share: 1 }], floor: 0, minMedianDensity: 0.8 };
  return readSweep(nodes, { lens: 0, priorCost, nudges: [0.1], ...plain, ...changes });
}
const well = (centre, sigma) => (value) => ((value - centre) / sigma) ** 2 / 2;

test.each([0, 0.1])('a Gaussian well gives the textbook answer, with a floor of %f', (floor) => {
  const share = 1 / (1 + (0.25 / PRIOR_SIGMA) ** 2);
  const sigma = Math.hypot(0.25 * Math.sqrt(share), floor);
  const { estimate, bounds, dataShare, openEnds } = read(well(0.3, 0.25), { floor });
  expect([estimate, ...bounds, dataShare]).toEqual(
    [0.3 * share, 0.3 * share - 1.96 * sigma, 0.3 * share + 1.96 * sigma, share].map((value) =>
      expect.closeTo(value, 2),
    ),
  );
  expect(openEnds).toEqual([false, false]);
});

test('a wall on one side gets no credit for the end that the prior sets', () => {
  const { openEnds, dataShare } = read((value) => well(1, 0.03)(Math.min(value, 1)));
  expect(openEnds).toEqual([false, true]);
  expect(dataShare).toBe(0.5);
  expect(read(() => 0)).toMatchObject({ openEnds: [true, true], dataShare: expect.closeTo(0, 2) });
});

test('with two peaks the estimate is on the higher, and is not said to come from the prior', () => {
  const { estimate, bounds, dataShare, evidence } = read((value) => Math.min(well(-1.2, 0.04)(value), 3.5));
  const { f, posterior } = evidence();
  expect(estimate).toBeCloseTo(Math.log(f[posterior.indexOf(1)]), 6);
  expect(estimate).toBeCloseTo(-1.2, 1);
  expect(bounds[1]).toBeGreaterThan(0.5);
  expect(dataShare).toBe(0.5);
});
