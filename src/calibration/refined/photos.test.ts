import { describe, expect, test } from 'vitest';
import { FULL_HD_PRIOR, photoMatches } from '../../../test/misleading.ts';
import { intervalOutcomes, photoDraws } from '../../../test/prior-draws.ts';
import { NOISE_FREE, sceneProblem } from '../../../test/scenes.ts';
import { pairProblem, syntheticSet, withOneLens } from '../../../test/sets.ts';
import { mean, median } from '../../math/statistics.ts';
import { calibrate } from '../calibrate.ts';

const pair = (options) => pairProblem(syntheticSet({ count: 2, step: 0.5, ...options }));
const kindsOf = ({ verdict }) => verdict.causes.map(({ kind }) => kind);
const withPrior = (problem, f) => ({ ...problem, priors: problem.priors.map((prior) => ({ ...prior, f })) });
const holds = ([low, high], value) => low < value && value < high;

test.each([
  [25, 2.2],
  [150, 1.4],
])(
  'on photos with %i matches and no outliers, the intervals hold, with ends within a factor of %f',
  (count, ratio) => {
    const outcomes = photoDraws(50, count).map(
      ({ problem, truth }) => intervalOutcomes(calibrate(problem), truth)[0],
    );
    expect(mean(outcomes.map((outcome) => Number(outcome.holds)))).toBeGreaterThanOrEqual(0.92);
    expect(median(outcomes.map((outcome) => outcome.ratio))).toBeLessThan(ratio);
  },
);

test('the estimate, the interval and the curve are of one distribution', () => {
  for (const { problem } of photoDraws(12, 20)) {
    const { cameras, intervals, evidence } = calibrate({ ...problem, trace: true });
    const { f, posterior } = evidence[0];
    const massBelow = (end) =>
      mean(posterior.map((height, k) => (f[k] < end ? height : 0))) / mean(posterior);
    expect(intervals[0].map(massBelow)).toEqual([expect.closeTo(0.025, 1.7), expect.closeTo(0.975, 1.7)]);
    expect(posterior[f.findIndex((value) => value >= cameras[0].f)]).toBeGreaterThan(0.7);
  }
});

test('exact matches give the exact cameras, also when they are taken for photos', () => {
  const { problem } = sceneProblem({ ...NOISE_FREE, priorF1: 768, priorF2: 768 });
  const { cameras } = calibrate({ ...problem, method: 'refined', errors: 'photo' });
  expect(cameras.map(({ f }) => f)).toEqual([expect.closeTo(600, 0), expect.closeTo(400, 0)]);
});

test('scaling all coordinates scales the answer, and leaves the verdict', () => {
  for (const { problem } of photoDraws(8, 15)) {
    const priors = problem.priors.map(({ f, cx, cy }) => ({ f: 8 * f, cx: 8 * cx, cy: 8 * cy }));
    const matches = problem.matches.map((match) => match.map((value) => 8 * value));
    const [small, large] = [problem, { ...problem, priors, matches }].map(calibrate);
    expect(kindsOf(large)).toEqual(kindsOf(small));
    expect(large.intervals[0][1] / small.intervals[0][1] / 8).toBeCloseTo(1, 2);
  }
});

test.each(['photo', 'ideal'])(
  'a long lens is never usable and wrong, and the prior’s end is named (%s)',
  (errors) => {
    const results = [1, 2, 3, 4, 5, 6].map((seed) =>
      calibrate({
        ...pair({ seed, points: 120, f: 8000, distance: 35, step: 0.25 }),
        sharedCamera: false,
        errors,
      }),
    );
    for (const { verdict, intervals } of results)
      expect(verdict.level !== 'usable' || holds(intervals[0], 8000)).toBe(true);
    const open = results.find((result) => kindsOf(result).includes('prior-sets-end'));
    expect(open.verdict.causes.map(({ message }) => message).join()).toMatch(
      /Only the prior sets the upper end/,
    );
    expect(Math.min(...open.dataShare)).toBeLessThanOrEqual(0.5);
  },
);

describe('what was declared is tested', () => {
  test('a prior in millimetres is named: refined ignores it, and no other method is believed', () => {
    const problem = withPrior(pair(), 26);
    const result = calibrate(problem);
    expect(result.cameras[0].f / 1300).toBeCloseTo(1, 1);
    expect(result.ignoredPriors).toEqual([true, true]);
    expect(result.verdict).toMatchObject({
      level: 'usable',
      causes: [{ message: expect.stringMatching(/millimetres.*ignored/) }],
    });
    expect(calibrate({ ...problem, method: 'guarded' }).verdict.causes[0].kind).toBe('impossible-prior');
  });

  test.each([
    [5200, ['ignored-prior']],
    [810, ['ignored-prior']],
    [1400, []],
  ])('a trusted prior of %i px for a lens of 1300', (f, kinds) => {
    for (const seed of [1, 2]) {
      const result = calibrate({ ...withPrior(pair({ seed }), f), priorWidths: { logFocal: 0.1 } });
      expect(kindsOf(result)).toEqual(kinds);
      expect(result.cameras[0].f / 1300).toBeCloseTo(1, 1);
    }
  });

  test('one lens for a zoom is refused, with the offer of a lens each', () => {
    const { verdict } = calibrate(
      pairProblem(withOneLens(syntheticSet({ count: 2, step: 0.5, focals: [1300, 1900] }))),
    );
    expect(verdict.level).toBe('unreliable');
    expect(verdict.causes[0]).toMatchObject({ kind: 'several-lenses', remedy: 'lens-each' });
  });

  test('a shift lens is inside its interval, or not usable', () => {
    const results = [0, 1, 2, 3, 4].map((seed) => calibrate(pair({ seed, offset: [0, 290] })));
    for (const { verdict, intervals } of results)
      expect(verdict.level !== 'usable' || holds(intervals[0], 1300)).toBe(true);
    expect(results.flatMap(kindsOf)).toContain('off-centre');
  });

  test('a camera with a narrow prior is known, and the other is usable beside it', () => {
    const problem = { ...pair({ focals: [1300, 1700], wobble: 0 }), priorWidths: [{ logFocal: 0.005 }, {}] };
    problem.priors[0].f = 1300;
    const { cameras, verdict } = calibrate(problem);
    expect(cameras[1].f / 1700).toBeCloseTo(1, 1);
    expect(verdict).toEqual({ level: 'usable', causes: [] });
  });
});

test('two photos of one size that leave doubt get the advice to try one lens', () => {
  const remedies = (changes) =>
    calibrate({ ...pair({ wobble: 0 }), sharedCamera: false, ...changes }).verdict.causes.flatMap(
      ({ remedy }) => remedy ?? [],
    );
  expect(remedies({})).toEqual(['same-camera']);
  expect(remedies({ sharedCamera: true })).toEqual([]);
});

test('distortion is stated only as surely as it is known', () => {
  const solve = (options) =>
    calibrate({
      method: 'refined',
      priors: [FULL_HD_PRIOR, FULL_HD_PRIOR],
      matches: photoMatches(options),
      sharedCamera: true,
    });
  const barrel = solve({ k: -0.2 });
  expect(holds(barrel.distortionIntervals[0], -0.2)).toBe(true);
  expect(barrel.distortionIntervals[0][1]).toBeLessThan(-0.1);
  expect(barrel.warning).toContain('barrel');
  const unsure = solve({ k: -0.05, count: 15, noise: 1.5 });
  expect([0, -0.05].map((k) => holds(unsure.distortionIntervals[0], k))).toEqual([true, true]);
  expect(unsure.warning).toBeUndefined();
});
