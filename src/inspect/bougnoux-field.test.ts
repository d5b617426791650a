import { expect, test } from 'vitest';
import { createRandom, uniform } from '../math/random.ts';
import { bougnoux } from '../calibration/baselines/bougnoux.ts';
import { cameraSharing } from '../synthetic/priors.ts';
import { largeFundamental, inputFor } from '../../test/inspection.ts';
import { bougnouxPlotData } from './bougnoux-field.ts';

/** By the even-odd rule. */
function covers(rings, x, y) {
  const crossings = rings.flatMap((ring) =>
    ring.slice(1).filter(([a, b], k) => {
      const [c, d] = ring[k];
      return b > y !== d > y && x < a + ((c - a) * (y - b)) / (d - b);
    }),
  );
  return crossings.length % 2 === 1;
}

test.each([
  ['camera 1', () => inputFor({ y: 25 }), 0, 1],
  ['camera 2, close up', () => inputFor({ y: 25, priorDx1: 4 }), 1, 8],
  ['a shared camera', () => inputFor({ ...cameraSharing(true), y: 60 }), 0, 1],
  ['F alone', () => inputFor({ priorF1: 4800, priorF2: 4800 }, { dataset: largeFundamental() }), 1, 1],
])('the shading agrees with the formula for %s', (_, create, camera, zoom) => {
  const input = create();
  const { bands, ranges } = bougnouxPlotData(input, camera, zoom);
  const { problem, images } = input;
  const random = createRandom(1);
  const verdicts = Array.from({ length: 300 }, () => {
    const [x, y] = ranges.map(([low, high]) => uniform(random, low, high));
    const point = { cx: images[0].width / 2 + x, cy: images[0].height / 2 + y };
    const priors = problem.priors.map((one, k) =>
      problem.sharedCamera || k === camera ? { ...one, ...point } : one,
    );
    const squared = bougnoux({ ...problem, priors }).focalSquared[camera];
    return {
      squared,
      agrees: bands.every(({ above, rings }) => covers(rings, x, y) === squared > above ** 2),
    };
  });
  // The contours are interpolated, so a point very near one may fall on its other side.
  expect(verdicts.filter(({ agrees }) => !agrees).length).toBeLessThanOrEqual(3);
  expect(new Set(verdicts.map(({ squared }) => squared > 0)).size).toBe(2);
});
