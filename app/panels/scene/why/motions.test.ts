import { describe, expect, test } from 'vitest';
import { analyse } from '../../../../src/analysis/analyse.ts';
import { judgeWorld } from '../../../../src/inspect/describe-world.ts';
import { assumeWorld, findFamily } from '../../../../src/inspect/family.ts';
import { nameMotion } from './critical-marks.ts';
import { findCell, LENSES, MOTIONS, motionSettings } from './motions.ts';

const familyOf = (settings) => findFamily(analyse({ settings, methods: [], dataset: null }));

/** What the photos make of a lens that is a fifth too short, and of one a third too long. */
function standings(settings) {
  const family = familyOf(settings);
  expect(family.matches).toHaveLength(100);
  return [0.8, 4 / 3].map((factor) => judgeWorld(family, assumeWorld(family, factor * settings.f1)));
}

describe.each(MOTIONS)('$name', (motion) => {
  test.each(Object.keys(LENSES))(
    'is fatal for %s exactly if the grid says so, and its way out works',
    (lenses) => {
      const expected = motion.fatal.includes(lenses) ? 'same' : 'refuted';
      expect(standings(motionSettings(motion, lenses))).toEqual([expected, expected]);
      expect(standings(motionSettings(motion, lenses, true))).toEqual(['refuted', 'refuted']);
      expect(findCell(motionSettings(motion, lenses))).toEqual({ motion, lenses, escaped: false });
    },
  );
});

test('each motion is drawn with its own geometry, and no way out is', () => {
  const named = (escaped) =>
    MOTIONS.map((motion) => nameMotion(familyOf(motionSettings(motion, 'two', escaped)).truth));
  expect(named(false)).toEqual([
    'coplanar-axes',
    'perpendicular-planes',
    'parallel-axes',
    'axis-along-baseline',
    'turntable',
    null,
    'no-baseline',
  ]);
  expect(named(true)).toEqual(MOTIONS.map(() => null));
});
