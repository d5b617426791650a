import { range } from 'd3-array';
import { expect } from 'vitest';
import { radians } from '../../../../src/math/rotation.ts';
import { nullVector, transpose } from '../../../../src/math/matrix3.ts';
import { centredFundamental } from '../../../../src/calibration/kruppa/equations.ts';
import { bougnouxFraction } from '../../../../src/geometry/bougnoux-fraction.ts';
import { shareOf, type Claims, type Probe } from '../probe.ts';

/** The least essential gap that any f₂ gives with this f₁. */
const floorAt = (probe: Probe, f1: number): number =>
  Math.min(...range(200, 800).map((f2) => probe.gapAt(f1, f2)));

export default {
  'miss each other widely': (now) => {
    expect(now.geometry.axisGap).toBeGreaterThan(200);
    expect(now.typicalError('bougnoux')).toBeLessThan(0.05);
  },
  'typical draw is over 30% off': (now) => expect(now.typicalError('bougnoux')).toBeGreaterThan(0.3),
  'more than a fifth': (now) =>
    expect(shareOf(now.estimates('bougnoux', 80), ({ status }) => status === 'imaginary')).toBeGreaterThan(
      0.2,
    ),
  'even one unit from the meeting': (now) => {
    for (const y of [100, 1, -1]) expect(now.with({ y }).error('bougnoux')).toBeLessThan(1e-4);
  },
  'vanish together': (now) => {
    const F = centredFundamental(now.analysis.F!, now.analysis.priors, [600, 400]);
    const { numerator, denominator } = bougnouxFraction(F, nullVector(transpose(F)));
    expect(Math.hypot(numerator, denominator)).toBeLessThan(1e-12);
    expect(now.of('bougnoux').focalSquared).toEqual([null, null]);
  },
  'there is one pit': (now) => {
    expect(floorAt(now, 600)).toBeLessThan(1e-9);
    for (const f1 of [400, 900]) expect(floorAt(now, f1)).toBeGreaterThan(0.05);
  },
  'stretched into a valley': (now) => {
    for (const f1 of [400, 600, 900]) expect(floorAt(now, f1)).toBeLessThan(0.005);
  },
  'works well, even at height 0': (now) => {
    for (const probe of [now, now.with({ y: 0 })]) expect(probe.typicalError('bougnoux')).toBeLessThan(0.08);
  },
  'on the red curve': (now, opening) => {
    expect(now.geometry.axisGap).toBeLessThan(7);
    // The map's own nodes on either side of the marker.
    for (const y of [-100, -133])
      expect(now.with({ y }).typicalError('bougnoux')).toBeGreaterThan(3 * opening.typicalError('bougnoux'));
  },
  'y = −693 sin θ': (now) => {
    for (const theta of [-20, -5, 10, 20]) {
      expect(now.with({ theta, y: -693 * Math.sin(radians(theta)) }).geometry.axisGap).toBeLessThan(0.1);
    }
  },
  'typically within 15%': (now) => expect(now.typicalError('iterative')).toBeLessThan(0.15),
  'over 15% too long': (now, opening) => {
    expect(opening.quartiles('iterative')[1]).toBeLessThan(1.1 * 600);
    expect(now.quartiles('iterative')[1]).toBeGreaterThan(1.15 * 600);
  },
} satisfies Claims;
