import { expect, test } from 'vitest';
import { analyse } from '../analysis/analyse.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { inspectionInputOf } from './input.ts';
import { placeOf, validCalibrations } from './valid-calibrations.ts';

function pictureOf(changes) {
  const settings = { ...DEFAULT_SETTINGS, priorF1: 800, priorF2: 330, focalWeight: 0.01, ...changes };
  const analysis = analyse({ settings, methods: ['guarded', 'bougnoux'], dataset: null });
  const { problem, truth, estimates } = inspectionInputOf(analysis, null);
  return { problem, estimates, ...validCalibrations(problem, [truth.cameras]) };
}

test.each([{}, { secondCameraWeight: 9 }, { y: 0 }, { sharedCamera: true }, { knownCamera: true }])(
  'the ellipse through the answer touches the valid calibrations and holds none of them: %j',
  (changes) => {
    const { problem, estimates, edge } = pictureOf(changes);
    const costAt = ([shift, move]) => shift ** 2 + 0.01 * move ** 2;
    const cost = costAt(placeOf(problem, estimates[0].cameras));
    expect(cost / estimates[0].trace.at(-1).cost).toBeCloseTo(1, 4);
    expect(Math.min(...edge.flat().map(costAt)) / cost).toBeCloseTo(1, 3);
  },
);

test('the path runs from Bougnoux’s answer to the prior’s focal lengths, and the edge turns back beyond it', () => {
  const { problem, estimates, path, edge } = pictureOf({});
  const [, move] = placeOf(problem, estimates[1].cameras);
  expect(path[0]).toEqual([expect.closeTo(0, 1), expect.closeTo(move, 0)]);
  expect(path.at(-1)[1]).toBeLessThan(1);
  expect(path.map(([shift]) => shift)).toEqual(path.map(([shift]) => shift).sort((a, b) => a - b));
  const beyond = edge
    .flat()
    .filter((place) => place[1] > move + 5)
    .map(([shift]) => shift);
  expect(beyond.length).toBeGreaterThan(3);
  expect(beyond).toEqual(beyond.toSorted((a, b) => a - b));
});
