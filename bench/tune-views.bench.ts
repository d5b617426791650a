import { solveViews } from '../src/multiview/calibrate-views.ts';
import { DEFAULT_OPTIONS, type ViewsOptions } from '../src/multiview/options.ts';
import { readSets, subset, withLensEach } from './real-sets.ts';
import { outcomesOf } from './scores.ts';
import { draw, DRAWS, reportTuning, type Candidate, type Ranges } from './tuning.ts';

// `npm run bench -- tune-views FOLDER…`: draws the options of `calibrateViews` at random, on folders of set files with
// true cameras. Sets whose names differ only in a last letter, as fox-a and fox-b do, are one source.
const RANGES: Ranges<ViewsOptions> = {
  principalPointSigma: [0.003, 0.02],
  intervalPrincipalPointSigma: [0.008, 0.03],
  distortionSigma: [0.002, 0.02],
  intervalDistortionSigma: [0.02, 0.1],
  focalRatioSigma: [0.04, 0.3],
  intervalFocalRatioSigma: [0.2, 0.7],
  shiftSigma: [0.008, 0.03],
  minGain: [0.05, 0.3],
  lossScale: [1, 3],
  inlierScales: [4, 9],
  varianceInflation: [1, 4],
  independentPoints: [150, 800],
  intervalInflation: [3, 10],
  logFocalFloor: [0.01, 0.04],
  stabilisedLogFocalFloor: [0.02, 0.06],
};

const sets = (await Promise.all(process.argv.slice(2).map(readSets))).flat();
const cases = sets.flatMap((set) => [
  { table: 'the first three views', set: subset(set, [0, 1, 2]) },
  { table: 'the last three, a lens each', set: withLensEach(subset(set, [...set.views.keys()].slice(-3))) },
  { table: 'all views', set },
]);

const measure = (options: ViewsOptions): Candidate<ViewsOptions> => ({
  options,
  outcomes: cases.flatMap(({ table, set }) => {
    const truths = set.views.map(({ truth }) => truth!);
    return outcomesOf(set.name.replace(/-\w$/, ''), solveViews(set, options), truths).map((each) => ({
      ...each,
      table,
    }));
  }),
});

if (sets.length > 0) {
  const draws = Array.from({ length: DRAWS }, () => measure({ ...DEFAULT_OPTIONS, ...draw(RANGES) }));
  reportTuning(measure(DEFAULT_OPTIONS), draws, RANGES);
} else console.log('Skipped: this needs real sets. Run `npm run bench -- tune-views FOLDER…`.');
