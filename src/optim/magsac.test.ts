import { expect, it } from 'vitest';
import { magsacLoss, magsacWeight, toMagsacWeights } from './magsac.ts';

it('rises from zero to one and stays there', () => {
  expect([0, 1, 7, NaN].map(magsacLoss)).toEqual([0, 1, 1, 1]);
  expect([1, 7, NaN].map(magsacWeight)).toEqual([0, 0, 0]);
});

it('weighs as Γ(3/2, u) − Γ(3/2, k²/2)', () => {
  // Γ(3/2, u) is 0.886227 at zero, 0.507282 at one and 0.003654 at k²/2 = 6.6248.
  expect(magsacWeight(1 / 6.6248) / magsacWeight(0)).toBeCloseTo(0.503628 / 0.882573, 3);
});

it.each([0.05, 0.3, 0.8])('has the weight as the slope of the loss at %f', (share) => {
  expect((magsacLoss(share + 0.002) - magsacLoss(share - 0.002)) / 0.004).toBeCloseTo(magsacWeight(share), 2);
});

it('the kernel for many errors agrees with the plain loss and weight', () => {
  const shares = [0, 0.013, 0.5, 0.9999, 1, 7, NaN];
  const squares = Float64Array.from(shares, (share) => 4 * share);
  expect(toMagsacWeights(squares, shares.length, 1 / 4)).toBeCloseTo(
    shares.reduce((sum, share) => sum + magsacLoss(share), 0),
    12,
  );
  expect([...squares]).toEqual(shares.map((share) => expect.closeTo(magsacWeight(share) / 2, 12)));
});
