import { expect } from 'vitest';
import { ratioError, type Claims, type Probe } from '../probe.ts';

function width(probe: Probe, camera: number): number {
  const [low, high] = probe.of('refined').intervals![camera];
  return high - low;
}

export default {
  'a few dozen are not': ({ analysis: { matchCount, inlierCount }, settings }) => {
    expect(settings.threshold).toBe(3);
    expect(inlierCount).toBeGreaterThan(0.75 * matchCount);
    expect(matchCount - inlierCount).toBeGreaterThanOrEqual(24);
  },
  'matches agree with F': ({ analysis }, opening) =>
    expect(analysis.inlierCount).toBeGreaterThan(0.85 * opening.analysis.inlierCount),
  'along the axis of camera 2': ({ geometry }) => expect(geometry.axisAngles[1]).toBeLessThan(12),
  'f₂ follows you': (now, opening) => {
    const moved = now.focal('iterative', 1) - opening.focal('iterative', 1);
    expect(moved).toBeGreaterThan(0.75 * (now.settings.priorF2 - opening.settings.priorF2));
    expect(ratioError(now.focal('iterative'), opening.focal('iterative'))).toBeLessThan(0.05);
  },
  'hundreds of pixels wide': (now) => expect(width(now, 1)).toBeGreaterThan(200),
  'by a third or more': (now, opening) => expect(width(now, 1)).toBeLessThan((2 / 3) * width(opening, 1)),
  'within 10% of the': (now) => expect(now.error('refined')).toBeLessThan(0.1),
  'as on a turntable': (now) => {
    expect(now.geometry.nearest).toBe('turntable');
    expect(now.geometry.planeAngle).toBeLessThan(1);
    expect(now.of('bougnoux').status).toBe('imaginary');
  },
  'admits how little it knows': (now, opening) => {
    expect(now.focal('refined')).toBeGreaterThan(1.2 * opening.focal('refined'));
    expect(width(now, 0)).toBeGreaterThan(now.focal('refined') / 2);
  },
  'many draws give no answer': (now) => {
    expect(now.failureRate('iterative')).toBeGreaterThan(0.15);
    expect(now.typicalError('iterative')).toBeGreaterThan(0.1);
  },
  'less than half of what it was': (now, opening) => {
    expect(now.geometry.axisGap).toBeGreaterThan(100);
    expect(now.typicalError('iterative')).toBeLessThan(opening.typicalError('iterative') / 2);
  },
} satisfies Claims;
