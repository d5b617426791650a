import { DEFAULT_OPTIONS, type RefinedOptions } from '../src/calibration/refined/options.ts';
import { profileOf } from '../src/calibration/refined/profile.ts';
import { solutionOf } from '../src/calibration/refined/refined.ts';
import { screenMatches } from '../src/calibration/screening.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { createRandom, uniform } from '../src/math/random.ts';
import { mean } from '../src/math/statistics.ts';
import { mapPair, pick } from '../src/types.ts';
import { posedPairs } from './real-pairs.ts';
import { outcomesOf, sourcesOf, summarise, type Outcome } from './scores.ts';

// `npm run bench -- tune FOLDER…`: draws the options of `refined` at random. For each source of pairs, it takes
// the draw that does best on all the other sources, and measures that draw on the source that was left out.
type Ranges = Partial<Record<keyof RefinedOptions, [low: number, high: number]>>;

/** These change the sweep, so each draw costs a whole run. */
const SWEEP_RANGES: Ranges = {
  principalPointSigma: [0.002, 0.012],
  distortionSigma: [0.002, 0.02],
  focalRatioSigma: [0.04, 0.3],
  varianceInflation: [1.5, 3],
  independentInliers: [100, 500],
  outlierDensity: [0.01, 0.06],
  coherentNeighbours: [2, 4],
};
/** These only read the sweep. */
const ANSWER_RANGES: Ranges = {
  estimateTemperature: [0.3, 1.5],
  intervalTemperature: [1, 2.5],
  logFocalFloor: [0.01, 0.05],
};
const DRAWS = { sweep: Number(process.env.FOCAL_LAB_DRAWS ?? 16), answer: 5 };

const random = createRandom(1);
const drawn = (ranges: Ranges): Partial<RefinedOptions> =>
  Object.fromEntries(
    Object.entries(ranges).map(([name, [low, high]]) => [
      name,
      Number((low * (high / low) ** uniform(random, 0, 1)).toPrecision(2)),
    ]),
  );

type Candidate = { options: RefinedOptions; outcomes: (Outcome & { table: string })[] };

/** The interval score, plus a term that falls from 4 to 0 as mAA_f 0.1 rises from 0 to 100. Sources weigh the same. */
function loss({ outcomes }: Candidate, leftOut?: string): number {
  const lossOf = ({ score, error }: Outcome): number => (score || 10) + 40 * Math.min(error, 0.1);
  const sources = sourcesOf(outcomes).filter((source) => source !== leftOut);
  return mean(sources.map((name) => mean(outcomes.filter(({ source }) => source === name).map(lossOf))));
}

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
  function measure(variants: RefinedOptions[]): Candidate[] {
    const candidates = variants.map((options): Candidate => ({ options, outcomes: [] }));
    for (const { table, source, truth, problem } of cases) {
      const profile = profileOf(problem, variants[0]);
      for (const { options, outcomes } of candidates) {
        const answer = 'objective' in profile ? solutionOf(problem, profile, options) : { cameras: null };
        outcomes.push(...outcomesOf(source, answer, truth.cameras).map((each) => ({ ...each, table })));
      }
    }
    return candidates;
  }

  const [shipped] = measure([DEFAULT_OPTIONS]);
  const candidates = Array.from({ length: DRAWS.sweep }, () => {
    const sweep = { ...DEFAULT_OPTIONS, ...drawn(SWEEP_RANGES) };
    return measure(Array.from({ length: DRAWS.answer }, () => ({ ...sweep, ...drawn(ANSWER_RANGES) })));
  }).flat();
  const ranked = (leftOut?: string) => candidates.toSorted((a, b) => loss(a, leftOut) - loss(b, leftOut));
  const leftOut = sourcesOf(cases).flatMap((name) =>
    ranked(name)[0].outcomes.filter(({ source }) => source === name),
  );

  console.log(`The options in use, then the best five of ${candidates.length} draws on all of the sources`);
  console.table(
    [shipped, ...ranked().slice(0, 5)].map((one) => ({ ...one.options, loss: loss(one).toFixed(3) })),
  );
  const reports = { 'Each source left out': leftOut, 'The options in use': shipped.outcomes };
  for (const [title, outcomes] of Object.entries(reports)) {
    const tables = [...new Set(cases.map(({ table }) => table))];
    const rows = tables.map((name) => [name, summarise(outcomes.filter(({ table }) => table === name))]);
    console.log(`\n${title}`);
    console.table(Object.fromEntries(rows));
  }
}

if (process.argv.length > 2) await tune(process.argv.slice(2));
else console.log('Skipped: this needs real pairs. Run `npm run bench -- tune FOLDER…`.');
