import { DEFAULT_OPTIONS, type RefinedOptions } from '../src/calibration/refined/options.ts';
import { computeProfile } from '../src/calibration/refined/profile.ts';
import { readProfile } from '../src/calibration/refined/refined.ts';
import { screenMatches } from '../src/calibration/screening.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { mapPair, pick } from '../src/types.ts';
import { posedPairs } from './real-pairs.ts';
import { outcomesOf } from './scores.ts';
import { draw, DRAWS, reportTuning, type Candidate, type Ranges } from './tuning.ts';

// `npm run bench -- tune FOLDER…`: draws the options of `refined` at random. For each source of pairs, it takes
// the draw that does best on all the other sources, and measures that draw on the source that was left out.

/** These change the sweep, so each draw costs a whole run. */
const SWEEP_RANGES: Ranges<RefinedOptions> = {
  principalPointSigma: [0.002, 0.012],
  distortionSigma: [0.002, 0.02],
  focalRatioSigma: [0.04, 0.3],
  varianceInflation: [1.5, 3],
  independentInliers: [100, 500],
  outlierDensity: [0.01, 0.06],
  coherentNeighbours: [2, 4],
};
/** These only read the sweep. */
const ANSWER_RANGES: Ranges<RefinedOptions> = {
  usualTemperature: [0.3, 1],
  misfitTemperature: [1.3, 3],
  misfitShare: [0.3, 0.8],
  logFocalFloor: [0.02, 0.06],
};
const READINGS = 5;

async function tune(folders: string[]): Promise<void> {
  const pairs = await Promise.all(folders.map(posedPairs));
  const cases = folders.flatMap((folder, k) =>
    pairs[k].flatMap(({ source, images, matches: given, truth, sharedCamera: canShare }) => {
      const { kept } = screenMatches(given);
      const [matches, priors] = [kept ? pick(given, kept) : given, mapPair(images, defaultPrior)];
      return (canShare ? [true, false] : [false]).map((sharedCamera) => ({
        table: `${folder}, ${sharedCamera ? 'one camera' : 'two cameras'}`,
        source,
        truth,
        problem: { matches, priors, sharedCamera },
      }));
    }),
  );

  /** All of these options must have the same sweep. */
  function measure(variants: RefinedOptions[]): Candidate<RefinedOptions>[] {
    const candidates = variants.map((options): Candidate<RefinedOptions> => ({ options, outcomes: [] }));
    for (const { table, source, truth, problem } of cases) {
      const profile = computeProfile(problem, variants[0]);
      for (const { options, outcomes } of candidates) {
        const answer =
          'objective' in profile ? readProfile(problem, profile, options).solution : { cameras: null };
        outcomes.push(...outcomesOf(source, answer, truth.cameras).map((each) => ({ ...each, table })));
      }
    }
    return candidates;
  }

  const [shipped] = measure([DEFAULT_OPTIONS]);
  const candidates = Array.from({ length: DRAWS }, () => {
    const sweep = { ...DEFAULT_OPTIONS, ...draw(SWEEP_RANGES) };
    return measure(Array.from({ length: READINGS }, () => ({ ...sweep, ...draw(ANSWER_RANGES) })));
  }).flat();
  reportTuning(shipped, candidates, { ...SWEEP_RANGES, ...ANSWER_RANGES });
}

if (process.argv.length > 2) await tune(process.argv.slice(2));
else console.log('Skipped: this needs real pairs. Run `npm run bench -- tune FOLDER…`.');
