import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { analyse } from '../analysis/analyse.ts';
import { essentialGap } from '../geometry/epipolar.ts';
import { transpose } from '../math/matrix3.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { chained, gapRegion, outlinesOf } from './gap-region.ts';

const LEVEL = 0.04;
const steps = (from, to, count) =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * (k + 0.5)) / count);

test.each([
  ['two valleys', { y: 0 }],
  ['a valley and a pit', { y: 300 }],
  ['two pits', { y: 0, y3: 250 }],
])('chaining %s agrees with a search over f₃', (_, changes) => {
  const settings = { ...DEFAULT_SETTINGS, thirdCamera: true, ...changes };
  const pairs = analyse({ settings, methods: [], dataset: null }).thirdView.pairs;
  const [first, second] = pairs;
  const region = chained(
    gapRegion(first.F, first.cameras, LEVEL, [300, 900]),
    gapRegion(transpose(second.F), second.cameras.toReversed(), LEVEL, [100, 1200]),
  );
  const outlines = outlinesOf(region, [200, 600]);
  const thirds = steps(100, 1200, 550);
  const gapsOf = ({ F, cameras }, f) =>
    thirds.map((f3) =>
      essentialGap(F, [
        { ...cameras[0], f },
        { ...cameras[1], f: f3 },
      ]),
    );
  const rows = steps(200, 600, 30).map((f2) => ({ f2, gaps: gapsOf(second, f2) }));
  const cells = steps(300, 900, 15).flatMap((f1) => {
    const gaps = gapsOf(first, f1);
    return rows.map((row) => ({
      gap: Math.min(...gaps.map((gap, k) => Math.max(gap, row.gaps[k]))),
      inside: outlines.some((outline) => polygonContains(outline, [f1, row.f2])),
    }));
  });
  const clear = cells.filter(({ gap }) => Math.abs(gap / LEVEL - 1) > 0.08);
  expect(clear.filter(({ inside }) => inside).length).toBeGreaterThan(4);
  expect(clear.filter(({ gap, inside }) => inside !== gap < LEVEL)).toEqual([]);
});
