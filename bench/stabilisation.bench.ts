import { mean } from '../src/math/statistics.ts';
import { solveViews } from '../src/multiview/calibrate-views.ts';
import { DEFAULT_OPTIONS } from '../src/multiview/options.ts';
import { readSets, subset } from './real-sets.ts';
import { outcomesOf, rounded } from './scores.ts';

// `npm run bench -- stabilisation FOLDER…`: when a principal point for each photo helps three views of one lens.
const TRIPLES = ['012', '123', '234', '345', '024', '135', '013', '245'].map((text) =>
  text.split('').map(Number),
);
const VARIANTS = {
  'one principal point': { shiftSigma: 1e-8 },
  'one for each photo': { minGain: 0.02, minTotalGain: 1 },
  'as chosen': {},
};
/** A set that is further off is in a critical pose, and would swamp the mean. */
const MAX_ERROR = 0.15;

const sets = (await Promise.all(process.argv.slice(2).map(readSets))).flat();
const runs = sets
  .filter(
    ({ views }) => views.length >= 6 && views.every(({ camera }) => camera && camera === views[0].camera),
  )
  .flatMap((set) => TRIPLES.map((views) => subset(set, views)))
  .map((set) => {
    const answers = Object.values(VARIANTS).map((change) =>
      solveViews(set, { ...DEFAULT_OPTIONS, ...change }),
    );
    const truths = set.views.map(({ truth }) => truth!);
    return {
      errors: answers.map((answer) => Math.min(outcomesOf(set.name, answer, truths)[0].error, MAX_ERROR)),
      isChosen: answers.at(-1)!.verdict.causes.some(({ kind }) => kind === 'stabilisation'),
    };
  });

if (runs.length > 0) {
  const groups = {
    chosen: runs.filter(({ isChosen }) => isChosen),
    'not chosen': runs.filter(({ isChosen }) => !isChosen),
    all: runs,
  };
  const rows = Object.entries(groups).map(([name, some]) => {
    const means = Object.keys(VARIANTS).map((variant, k) => [
      variant,
      rounded(100 * mean(some.map(({ errors }) => errors[k]))),
    ]);
    return [name, { sets: some.length, ...Object.fromEntries(means) }];
  });
  console.log(`The mean focal error in per cent, each counted up to ${100 * MAX_ERROR}`);
  console.table(Object.fromEntries(rows));
} else console.log('Skipped: this needs real sets. Run `npm run bench -- stabilisation FOLDER…`.');
