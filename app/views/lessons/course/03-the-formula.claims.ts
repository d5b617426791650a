import { expect } from 'vitest';
import { fundamentalFromPose } from '../../../../src/geometry/epipolar.ts';
import { findFans, measureFans } from '../../../../src/inspect/fans.ts';
import { radians } from '../../../../src/math/rotation.ts';
import type { Claims, Probe } from '../probe.ts';

const fansOf = ({ family }: Probe) => findFans(family)!;

export default {
  'more than doubled': (now, opening) => {
    expect(now.geometry.planeAngle).toBeGreaterThan(opening.geometry.planeAngle);
    for (const slope of ['a', 'b'] as const)
      expect(fansOf(now)[slope]).toBeGreaterThan(2 * fansOf(opening)[slope]);
  },
  'here is 600 px': ({ analysis }) => expect(analysis.truth!.cameras[0].f).toBe(600),
  'd grew with the lens': (now, opening) => {
    const { a, b, s, d } = fansOf(opening);
    const expected = [a, b, s, (d * now.settings.f1) / opening.settings.f1];
    expect(Object.values(fansOf(now))).toEqual(expected.map((value) => expect.closeTo(value, 6)));
  },
  'exactly right': (now) => expect(now.error('bougnoux')).toBeLessThan(1e-6),
  'even one unit from the meeting': (now) => {
    for (const y of [100, 1, -1]) expect(now.with({ y }).error('bougnoux')).toBeLessThan(1e-4);
  },
  'the formula is 0/0': (now) => {
    expect(Math.hypot(fansOf(now).a, fansOf(now).b)).toBeLessThan(1e-12);
    expect(now.of('bougnoux').focalSquared).toEqual([null, null]);
  },
  'the same in every world': (now) => {
    for (const { pose, cameras } of now.family.curve)
      expect(measureFans(fundamentalFromPose(pose, cameras), cameras)!.s).toBeCloseTo(fansOf(now).s, 5);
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
} satisfies Claims;
