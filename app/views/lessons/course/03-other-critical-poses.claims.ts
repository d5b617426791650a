import { expect } from 'vitest';
import { norm, subtract } from '../../../../src/math/matrix3.ts';
import { ratioError, type Claims, type Probe } from '../probe.ts';

/** How much the cameras' distances from the meeting of their axes differ, as a share. */
function imbalance({ analysis }: Probe): number {
  const { placements, axisGap } = analysis.sceneGeometry!;
  const [first, second] = placements.map(({ centre }) => norm(subtract(centre, axisGap![0])));
  return ratioError(second, first);
}

const gapsAlongDiagonal = (probe: Probe): number[] =>
  [450, 600, 800].map((f) => probe.with({ noise: 0 }).gapAt(f, f));

export default {
  'φ is 45°': (now) => {
    expect(now.geometry.planeAngle).toBeCloseTo(45);
    expect(now.typicalError('bougnoux')).toBeLessThan(0.05);
  },
  'at least fivefold': (now, opening) => {
    expect(now.geometry.planeAngle).toBeGreaterThan(88.9);
    expect(now.geometry.axisGap).toBeGreaterThan(500);
    expect(now.typicalError('bougnoux')).toBeGreaterThan(5 * opening.typicalError('bougnoux'));
  },
  'both methods do well': (now) => {
    expect(now.typicalError('bougnoux')).toBeLessThan(0.05);
    expect(now.typicalError('iterative')).toBeLessThan(0.05);
  },
  'at least doubled': (now, opening) =>
    expect(now.typicalError('bougnoux')).toBeGreaterThan(2 * opening.typicalError('bougnoux')),
  'still finds f₂': (now, opening) => {
    expect(now.typicalError('iterative', 0)).toBeGreaterThan(2 * opening.typicalError('iterative', 0));
    // The step's own prior for f₂ is the truth, which would prove nothing.
    expect(now.with({ priorF2: 500 }).typicalError('iterative', 1)).toBeLessThan(0.05);
  },
  'stays near its prior of 700 px': (now) => {
    expect(now.geometry.axisGap).toBeCloseTo(0);
    expect(now.settings.f2).toBe(now.settings.f1);
    expect(ratioError(now.quartiles('iterative')[1], 700)).toBeLessThan(0.05);
  },
  'falls below 3%': (now) => {
    expect(now.geometry.axisGap).toBeCloseTo(0);
    expect(now.typicalError('iterative')).toBeLessThan(0.03);
  },
  'at a single point': (now) => {
    const [shorter, truth, longer] = gapsAlongDiagonal(now);
    expect(truth).toBeLessThan(1e-9);
    expect(Math.min(shorter, longer)).toBeGreaterThan(0.05);
  },
  'The distances differ': (now) => {
    expect(imbalance(now)).toBeGreaterThan(0.3);
    expect(now.typicalError('iterative')).toBeLessThan(0.05);
  },
  'many times larger': (now, opening) => {
    expect(imbalance(now)).toBeLessThan(0.04);
    expect(now.typicalError('iterative')).toBeGreaterThan(4 * opening.typicalError('iterative'));
    expect(now.failureRate('iterative')).toBeGreaterThan(0.15);
  },
  'runs along the line f₁ = f₂': (now) => {
    const [shorter, , longer] = gapsAlongDiagonal(now);
    expect(Math.max(shorter, longer)).toBeLessThan(0.02);
  },
  'turns by 35°': (now) => {
    expect(now.settings.pan2).toBe(35);
    expect(now.typicalError('iterative')).toBeLessThan(0.05);
  },
  'fails outright in most draws': (now) => expect(now.failureRate('iterative')).toBeGreaterThan(0.5),
} satisfies Claims;
