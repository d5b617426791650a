import { range } from 'd3-array';
import { expect } from 'vitest';
import { angleBetween } from '../../../../src/math/matrix3.ts';
import type { Claims, Probe } from '../probe.ts';

/** The least essential gap that any f₂ gives with this f₁. */
const floorAt = (probe: Probe, f1: number): number =>
  Math.min(...range(200, 800).map((f2) => probe.gapAt(f1, f2)));

const vergence = ({ world }: Probe): number => angleBetween([0, 0, 1], world.pose.R[2]);

export default {
  'miss each other widely': (now) => {
    expect(now.geometry.axisGap).toBeGreaterThan(200);
    expect(now.error('bougnoux')).toBeLessThan(0.05);
  },
  'a negative f²': (now) => expect(now.of('bougnoux').status).toBe('imaginary'),
  'typically over 30% off': (now) => expect(now.typicalError('bougnoux')).toBeGreaterThan(0.3),
  'give it away': (now) => expect(now.standing).toBe('refuted'),
  'no ray misses': (now) => {
    expect(now.standing).toBe('same');
    expect(now.world.corner).toBeLessThan(70);
  },
  'turned further towards each other': (now, opening) => {
    expect(vergence(now)).toBeGreaterThan(1.4 * vergence(opening));
    expect(now.world.cameras[1].f).toBeGreaterThan(1.5 * now.settings.f2);
  },
  'Every world on the way': (now) => {
    for (const assume of range(650, now.staging.assume! + 1, 50))
      expect(now.with({ assume }).standing).toBe('same');
  },
  'too little for 100 matches': (now) =>
    expect([now.standing, now.analysis.inlierCount]).toEqual(['hidden', 100]),
  'rule this world out': (now) => {
    expect(now.standing).toBe('refuted');
    expect(now.world.miss).toBeLessThan(1);
  },
  'there is one pit': (now) => {
    expect(floorAt(now, 600)).toBeLessThan(1e-9);
    for (const f1 of [400, 900]) expect(floorAt(now, f1)).toBeGreaterThan(0.05);
  },
  'stretched into a valley': (now) => {
    for (const f1 of [400, 600, 900]) expect(floorAt(now, f1)).toBeLessThan(0.005);
  },
  'typically within 15%': (now) => expect(now.typicalError('iterative')).toBeLessThan(0.15),
  'over 15% too long': (now, opening) => {
    expect(opening.quartiles('iterative')[1]).toBeLessThan(1.1 * 600);
    expect(now.quartiles('iterative')[1]).toBeGreaterThan(1.15 * 600);
  },
} satisfies Claims;
