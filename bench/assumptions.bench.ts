import { median } from '../src/math/statistics.ts';
import {
  jittered,
  pairProblem,
  stretched,
  syntheticSet,
  withOneLens,
  withoutSharedPoints,
  withPortraits,
} from '../test/sets.ts';
import { builtLibrary } from './library.ts';
import { outcomesOf, rounded } from './scores.ts';

// `npm run bench -- assumptions [SCENES] [WORD]`: synthetic scenes on which an assumption is wrong, each kind whose name
// has WORD. They are given as photos, the default, unless FOCAL_LAB_ERRORS is "ideal".
const [scenes = 20, word = ''] = process.argv.slice(2);
const errors = process.env.FOCAL_LAB_ERRORS ?? 'photo';
const { calibrate, calibrateViews } = await builtLibrary();

const asSet = (set) => [calibrateViews({ ...set, errors }), set];
const asPair = (set, changes = {}) => [calibrate({ ...pairProblem(set), errors, ...changes }), set];
const zoom = (count, factor) =>
  Array.from({ length: count }, (_, view) => 1300 * factor ** (view / (count - 1)));
const long = (widths) => ({ f: 1600 * widths, distance: 7 * widths, step: 0.25 });
const withPrior = (set, f) => ({
  ...set,
  views: set.views.map((view) => ({ ...view, prior: { f, cx: 800, cy: 600 }, logFocalSigma: 0.1 })),
});
const exifPair = (seed, f) => {
  const set = withPrior(syntheticSet({ seed, count: 2, step: 0.5 }), f);
  return asPair(set, { priors: set.views.map(({ prior }) => prior), priorWidths: { logFocal: 0.1 } });
};

/** For each kind: a cause that would name what is wrong, and the answer for a seed. */
const KINDS = {
  'nothing wrong, three views': ['', (seed) => asSet(syntheticSet({ seed }))],
  'nothing wrong, a pair': ['', (seed) => asPair(syntheticSet({ seed, count: 2, step: 0.5 }))],
  'zoom of 1.3, six views': [
    'several-lenses',
    (seed) => asSet(withOneLens(syntheticSet({ seed, count: 6, focals: zoom(6, 1.3) }))),
  ],
  'zoom of 1.15, three views': [
    'several-lenses',
    (seed) => asSet(withOneLens(syntheticSet({ seed, focals: zoom(3, 1.15) }))),
  ],
  'zoom of 1.3, a pair': [
    'several-lenses',
    (seed) => asPair(withOneLens(syntheticSet({ seed, count: 2, step: 0.5, focals: zoom(2, 1.3) }))),
  ],
  'pixels 4:3, five views': [
    'non-square-pixels',
    (seed) => asSet(stretched(syntheticSet({ seed, count: 5 }), 0.75)),
  ],
  'pixels 11:10, three views': ['non-square-pixels', (seed) => asSet(stretched(syntheticSet({ seed }), 1.1))],
  'stabilised, four views': ['stabilisation', (seed) => asSet(syntheticSet({ seed, count: 4, shift: 20 }))],
  'portraits among five views': [
    'stabilisation',
    (seed) => asSet(withPortraits(syntheticSet({ seed, count: 5, offset: [25, -15] }), [1, 2])),
  ],
  'lens of 4 to 6 widths, a pair': [
    'prior-sets-end',
    (seed) =>
      asPair(syntheticSet({ seed, count: 2, points: 150, ...long(4 + (seed % 3)) }), { sharedCamera: false }),
  ],
  'lens of 10 widths, five views': [
    '',
    (seed) => asSet(syntheticSet({ seed, count: 5, points: 150, ...long(10) })),
  ],
  'translation, ten lenses': [
    'parallel-axes',
    (seed) =>
      asSet(
        syntheticSet({
          seed,
          count: 10,
          points: 100,
          step: 0.06,
          parallel: true,
          focals: Array(10).fill(900),
        }),
      ),
  ],
  'a plane, three views': ['planar', (seed) => asSet(syntheticSet({ seed, depth: 0, points: 120 }))],
  'keypoints 0.02 px apart, six views': [
    '',
    (seed) => asSet(jittered(syntheticSet({ seed, count: 6 }), 0.02)),
  ],
  'keypoints 0.7 px apart, six views': ['', (seed) => asSet(jittered(syntheticSet({ seed, count: 6 }), 0.7))],
  'keypoints never shared, five views': [
    '',
    (seed) => asSet(withoutSharedPoints({ seed, count: 5, points: 2000 })),
  ],
  'keypoints never shared, a chain': [
    '',
    (seed) => asSet(withoutSharedPoints({ seed, count: 5, points: 1000, reach: 1 })),
  ],
  'shift lens, a pair': [
    'off-centre',
    (seed) => asPair(syntheticSet({ seed, count: 2, step: 0.5, offset: [0, 290] })),
  ],
  'prior 4 times too long, a pair': ['ignored-prior', (seed) => exifPair(seed, 5200)],
  'prior 1.6 times too short, a pair': ['ignored-prior', (seed) => exifPair(seed, 810)],
  'prior 4 times too long, four views': [
    'ignored-prior',
    (seed) => asSet(withPrior(syntheticSet({ seed, count: 4 }), 5200)),
  ],
};

const rows = Object.entries(KINDS)
  .filter(([name]) => name.includes(word))
  .map(([name, [cause, solve]]) => {
    const start = performance.now();
    const runs = Array.from({ length: Number(scenes) }, (_, seed) => {
      const [answer, { truth }] = solve(seed);
      const outcomes = outcomesOf(
        name,
        answer,
        truth.map(({ camera }) => camera),
      );
      return { outcomes, isNamed: answer.verdict.causes.some(({ kind }) => kind === cause) };
    });
    const count = (test) => runs.filter(({ outcomes }) => outcomes.some(test)).length;
    const row = {
      'median error': rounded(median(runs.flatMap(({ outcomes }) => outcomes.map(({ error }) => error))), 3),
      'a view unplaced': count(({ error }) => error === 1),
      missed: count(({ holds }) => !holds),
      usable: count(({ usable }) => usable),
      'usable, missed': count(({ usable, holds }) => usable && !holds),
      cause,
      named: runs.filter(({ isNamed }) => isNamed).length,
      ms: Math.round((performance.now() - start) / runs.length),
    };
    return [name, row];
  });
console.log(`Of ${scenes} scenes of each kind:`);
console.table(Object.fromEntries(rows));
