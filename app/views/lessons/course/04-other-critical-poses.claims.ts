import { expect } from 'vitest';
import { norm, subtract } from '../../../../src/math/matrix3.ts';
import { axisEnds } from '../../../panels/scene/rig-lines.ts';
import { ratioError, type Claims, type Probe } from '../probe.ts';

/** How much the cameras' distances from the meeting of their axes differ, as a share. */
function imbalance({ analysis }: Probe): number {
  const [meeting] = axisEnds(analysis.sceneGeometry!, Infinity).ends;
  const [first, second] = analysis.sceneGeometry!.placements.map(({ centre }) =>
    norm(subtract(centre, meeting)),
  );
  return ratioError(second, first);
}

const worstMiss = ({ family }: Probe): number => Math.max(...family.curve.map(({ miss }) => miss));

export default {
  'open by 45°': (now) =>
    expect([now.geometry.planeAngle, now.standing]).toEqual([expect.closeTo(45), 'refuted']),
  'the wrong lens fits exactly': (now) => {
    expect([now.geometry.planeAngle, now.standing]).toEqual([expect.closeTo(90), 'same']);
    expect(now.geometry.axisGap).toBeGreaterThan(500);
  },
  'stands to one side': (now) => expect(now.standing).toBe('refuted'),
  'Any f₁ now fits': (now) => {
    expect(worstMiss(now)).toBeLessThan(1e-3);
    for (const { cameras } of now.family.curve) expect(cameras[1].f).toBeCloseTo(400, 1);
  },
  'different lenses': (now) => {
    expect(now.standing).toBe('same');
    expect(ratioError(now.world.cameras[1].f, now.world.cameras[0].f)).toBeGreaterThan(0.1);
  },
  'The axes still meet': (now) =>
    expect([now.geometry.axisGap, now.standing]).toEqual([expect.closeTo(0), 'refuted']),
  'The distances differ': (now) => {
    expect(imbalance(now)).toBeGreaterThan(0.3);
    expect(now.standing).toBe('refuted');
  },
  'on one circle': (now) => expect(Math.max(imbalance(now), worstMiss(now))).toBeLessThan(1e-3),
  'turns by 35°': (now) => expect([now.settings.pan2, now.standing]).toEqual([35, 'refuted']),
  'a third too deep': (now) =>
    expect([now.world.depth, now.standing]).toEqual([expect.closeTo(4 / 3, 2), 'same']),
} satisfies Claims;
