import { axisEnds } from '../../../panels/scene/rig-lines.ts';
import { expect } from 'vitest';
import { gardenHouseMatches, rebuildHouse } from '../../../../src/analysis/rebuilt-house.ts';
import { apply, dot } from '../../../../src/math/matrix3.ts';
import { degrees } from '../../../../src/math/rotation.ts';
import { essentialGap } from '../../../../src/geometry/epipolar.ts';
import type { Camera, Pair } from '../../../../src/types.ts';
import type { Claims, Probe } from '../probe.ts';

function cornerAngle(probe: Probe): number {
  const { cameras, pose } = probe.of('bougnoux');
  return rebuildHouse(gardenHouseMatches(probe.analysis.sceneGeometry!), cameras!, pose!)!.cornerAngle;
}

export default {
  'has square corners': (now) => expect(cornerAngle(now)).toBeCloseTo(90, 4),
  'fits F exactly too': (now) => {
    expect(Math.abs(now.focal('bougnoux') - 600)).toBeGreaterThan(100);
    expect(essentialGap(now.analysis.F!, now.of('bougnoux').cameras!)).toBeLessThan(1e-9);
  },
  'skewed corners': (now) => expect(Math.abs(cornerAngle(now) - 90)).toBeGreaterThan(3),
  'and so is the assumption': ({ settings, analysis }) => {
    expect(settings.noise).toBe(0);
    expect(analysis.priors).toMatchObject(analysis.truth!.cameras.map(({ cx, cy }) => ({ cx, cy })));
  },
  'That costs only': (now) => expect(now.error('bougnoux')).toBeLessThan(0.02),
  'by about 1°': ({ settings, analysis }) => {
    expect(degrees(Math.atan(10 / settings.f1))).toBeCloseTo(1, 0);
    const [onFirst, onSecond] = axisEnds(analysis.sceneGeometry!, Infinity).ends;
    expect(onSecond[1] - onFirst[1]).toBeCloseTo(analysis.criticality!.axisGap);
  },
  'over three times': (now) => {
    const sideways = now.with({ priorDx1: now.settings.priorDy1, priorDy1: 0 });
    expect(now.error('bougnoux')).toBeGreaterThan(3 * sideways.error('bougnoux'));
  },
  'still within 5%': (now) => expect(now.error('bougnoux')).toBeLessThan(0.05),
  'sank, and then turned imaginary': (now) => {
    const onTheWay = [300, 100, 50, 25].map((y) => now.with({ y }).focal('bougnoux'));
    expect(onTheWay).toEqual(onTheWay.toSorted((a, b) => b - a));
    expect(now.of('bougnoux').status).toBe('imaginary');
    expect(now.settings.noise).toBe(0);
  },
  'on the wrong side': ({ analysis: { F, priors, truth } }) => {
    // c₂ᵀ F c₁ is zero when the axes through c₁ and c₂ meet, and its sign tells which passes above.
    const side = ([first, second]: Pair<Camera>): number =>
      dot([second.cx, second.cy, 1], apply(F!, [first.cx, first.cy, 1]));
    expect(side(priors) * side(truth!.cameras)).toBeLessThan(0);
  },
  'this very F gives exactly 600 px': (now) => {
    const corrected = now.with({ priorDy1: 0 });
    expect(corrected.analysis.F).toEqual(now.analysis.F);
    expect(corrected.focal('bougnoux')).toBeCloseTo(600, 2);
  },
  '30 noisy matches': ({ analysis, settings }) => {
    expect(analysis.matchCount).toBe(30);
    expect(settings).toMatchObject({ noise: 0.5, priorDy1: -10 });
  },
  'under half its width': (now, opening) => {
    const [[low, middle, high], before] = [now.quartiles('bougnoux', 20), opening.quartiles('bougnoux')];
    expect(high - low).toBeLessThan((before[2] - before[0]) / 2);
    expect(middle).toBeLessThan(500);
  },
  'more than 50% off': (now) => expect(now.error('bougnoux')).toBeGreaterThan(0.5),
  'it cuts the error': (now) => expect(now.error('iterative')).toBeLessThan(now.error('bougnoux') / 4),
  'has not found the true points': (now) => {
    const { F, truth, priors } = now.analysis;
    const cameras = now.of('iterative').cameras!;
    expect(Math.abs(cameras[0].cy - truth!.cameras[0].cy)).toBeGreaterThan(5);
    expect(Math.abs(cameras[0].cy - priors[0].cy)).toBeLessThan(5);
    expect(essentialGap(F!, cameras)).toBeLessThan(1e-6);
  },
} satisfies Claims;
