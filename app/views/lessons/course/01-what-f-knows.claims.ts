import { range } from 'd3-array';
import { expect } from 'vitest';
import { essentialGap } from '../../../../src/geometry/epipolar.ts';
import { gardenHouseMatches, rebuildHouse } from '../../../../src/analysis/rebuilt-house.ts';
import type { Claims, Probe } from '../probe.ts';

function cornerAngle(probe: Probe): number {
  const { cameras, pose } = probe.of('bougnoux');
  return rebuildHouse(gardenHouseMatches(probe.analysis.sceneGeometry!), cameras!, pose!)!.cornerAngle;
}

export default {
  '100 perfect matches': ({ analysis, settings }) => {
    expect(analysis.matchCount).toBe(100);
    expect(settings.noise).toBe(0);
  },
  'still sits on its epipolar line': ({ analysis }, opening) => {
    expect(analysis.shownMatches[0].match).not.toEqual(opening.analysis.shownMatches[0].match);
    expect(analysis.F).not.toEqual(opening.analysis.F);
    for (const { error } of analysis.shownMatches) expect(error).toBeLessThan(1e-6);
  },
  'here are 600 and 400 px': ({ analysis }) =>
    expect(analysis.truth!.cameras.map(({ f }) => f)).toEqual([600, 400]),
  'both exactly right': (now) => expect(now.error('bougnoux')).toBeLessThan(1e-6),
  'well off the mark': (now) =>
    expect(now.gapAt(now.settings.priorF1, now.settings.priorF2)).toBeGreaterThan(0.1),
  'closes at just one point': (now) => {
    const grid = range(200, 1500, 20).flatMap((f1) =>
      range(200, 1000, 20).map((f2): [number, number] => [f1, f2]),
    );
    expect(grid.filter((focals) => now.gapAt(...focals) < 1e-3)).toEqual([[600, 400]]);
  },
  'has square corners': (now) => expect(cornerAngle(now)).toBeCloseTo(90, 4),
  'no essential gap either': (now) => {
    expect(Math.abs(now.focal('bougnoux') - 600)).toBeGreaterThan(100);
    expect(essentialGap(now.analysis.F!, now.of('bougnoux').cameras!)).toBeLessThan(1e-9);
  },
  'skewed corners': (now) => expect(Math.abs(cornerAngle(now) - 90)).toBeGreaterThan(3),
} satisfies Claims;
