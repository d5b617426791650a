import { expect, test } from 'vitest';
import { cameraSharing } from '../synthetic/priors.ts';
import { inputFor } from '../../test/inspection.ts';
import { liveNumbers } from './equation-values.ts';

test.each([{ secondCameraWeight: 3 }, cameraSharing(true)])('the printed sums add up for %o', (changes) => {
  const { costTerms, cost, singularValues, gap, bougnoux } = liveNumbers(inputFor(changes, { iteration: 1 }));
  const terms = costTerms.map(
    (one) => one.focalWeight * (one.f - one.prior) ** 2 + one.pointWeight * one.shift ** 2,
  );
  expect(terms.reduce((sum, term) => sum + term)).toBeCloseTo(cost, 9);
  expect(1 - singularValues[1] / singularValues[0]).toBeCloseTo(gap, 12);
  for (const { unit, numerator, denominator, squared } of bougnoux) {
    expect((unit ** 2 * numerator) / denominator).toBeCloseTo(squared, 3);
  }
});

test('the Kruppa equations fail at the prior and hold after a step', () => {
  const [before, after] = [0, 1].map((iteration) => liveNumbers(inputFor({}, { iteration })));
  expect(Math.hypot(...before.kappas)).toBeGreaterThan(1e-3);
  expect(Math.hypot(...after.kappas)).toBeLessThan(1e-9);
});
