import { expect, test } from 'vitest';
import { calibrate, recommendWeights } from '../index.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';

const priors = [
  { f: 1000, cx: 800, cy: 600 },
  { f: 2000, cx: 800, cy: 600 },
];
const priorWidths = { logFocal: 0.05, principalPoint: 20 };

test('without noise, each weight is one over the variance of its prior', () => {
  const [first, second] = recommendWeights({
    priors,
    priorWidths: [priorWidths, { logFocal: 0.1, principalPoint: 10 }],
    noise: 0,
  });
  expect(first).toEqual({
    focal: expect.closeTo((20 / (1000 * Math.expm1(0.05))) ** 2, 12),
    principalPoint: 1,
  });
  expect(second).toEqual({
    focal: expect.closeTo((20 / (2000 * Math.expm1(0.1))) ** 2, 12),
    principalPoint: 4,
  });
});

test('noise makes the prior count for more, most of all for one camera, and a resized image changes nothing', () => {
  const focal = (setup) => recommendWeights({ priors, priorWidths, ...setup })[0].focal;
  expect(focal({ noise: 2 })).toBeGreaterThan(focal({ noise: 0.5 }));
  expect(focal({ noise: 2, sharedCamera: true })).toBeGreaterThan(focal({ noise: 2 }));
  const doubled = priors.map(({ f, cx, cy }) => ({ f: 2 * f, cx: 2 * cx, cy: 2 * cy }));
  const widths = { logFocal: 0.05 };
  expect(focal({ priors: doubled, priorWidths: widths, noise: 2 })).toBeCloseTo(
    focal({ priorWidths: widths, noise: 1 }),
    12,
  );
});

test('a longer lens turns the same noise into a heavier weight, and centred coordinates get a finite one', () => {
  const focal = (prior) =>
    recommendWeights({ priors: [prior, prior], priorWidths: { logFocal: 0.05, principalPoint: 0.01 } })[0]
      .focal;
  expect(focal(priors[1]) / focal(priors[0])).toBeCloseTo(4, 2);
  expect(focal({ f: 1000, cx: 0, cy: 0 })).toBeCloseTo(focal({ f: 1000, cx: 600, cy: 450 }), 9);
});

test('calibrate takes its result', () => {
  const { matches, truth } = createScene(DEFAULT_SETTINGS);
  const weights = recommendWeights({ priors: truth.cameras, priorWidths });
  expect(calibrate({ method: 'guarded', matches, priors: truth.cameras, weights }).status).toBe('ok');
});

test.each([
  [null, 'setup'],
  [{ priorWidths }, 'priors'],
  [{ priors }, 'priorWidths'],
  [{ priors, priorWidths: { logFocal: 0 } }, 'priorWidths.logFocal'],
  [{ priors, priorWidths, noise: -1 }, 'noise'],
  [{ priors, priorWidths, noise: '1' }, 'noise'],
])('refuses %j', (setup, field) => {
  expect(() => recommendWeights(setup)).toThrow(`${field}: `);
});
