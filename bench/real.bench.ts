import { mean, median } from '../src/math/statistics.ts';
import { calibrate } from '../src/calibration/calibrate.ts';
import type { Method } from '../src/calibration/methods.ts';
import { readPairFolder } from '../src/cli/evaluate.ts';
import { focalAccuracy, focalError, poseAccuracy, poseError } from '../src/analysis/metrics.ts';
import type { PairFile } from '../src/formats/types.ts';
import { estimateFundamental } from '../src/fundamental/estimate.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { fundamentalFromPose } from '../src/geometry/epipolar.ts';
import { sampsonError } from '../src/geometry/sampson.ts';
import { mapPair, type Camera, type Pair, type Pose } from '../src/types.ts';
import { intervalOutcomes } from '../test/prior-draws.ts';

// `npm run bench -- real FOLDER`: F and `refined` on pair files with true cameras and poses.
type RealPair = PairFile & { truth: { cameras: Pair<Camera>; pose: Pose } };

/** Pixels: a match this close to the true geometry counts as true, and this close to F as kept. */
const TRUE_MATCH = 2;
/** Its cameras stand on a ring, which is critical for every method, and its f is 2.9 widths from the prior. */
const RING = 'middlebury';

const rounded = (value: number, decimals = 1): number => Number(value.toFixed(decimals));

function reportFundamental(pairs: RealPair[]): void {
  const statuses: Record<string, number> = {};
  const scores = pairs
    .map(({ matches, truth }) => {
      const trueF = fundamentalFromPose(truth.pose, truth.cameras);
      const { F, status } = estimateFundamental(matches);
      statuses[status] = (statuses[status] ?? 0) + 1;
      const errors = matches
        .filter((match) => sampsonError(trueF, match) < TRUE_MATCH)
        .map((match) => (F ? sampsonError(F, match) : Number.MAX_VALUE));
      return errors.length === 0
        ? []
        : [{ kept: mean(errors.map((error) => Number(error < TRUE_MATCH))), error: median(errors) }];
    })
    .flat();
  const kept = rounded(100 * mean(scores.map((score) => score.kept)));
  const error = rounded(median(scores.map((score) => score.error)), 3);
  console.log(
    `F at 3 px keeps ${kept}% of the true matches, with a median Sampson error of ${error} px.`,
    statuses,
  );
}

function run(pairs: RealPair[], method: Method, sharedCamera: boolean) {
  return pairs.map(({ source, images, matches, truth }) => {
    const result = calibrate({ method, matches, sharedCamera, priors: mapPair(images, defaultPrior) });
    return {
      source,
      focalErrors: truth.cameras.map(({ f }, camera) => focalError(result.cameras?.[camera].f, f)),
      poseError: result.pose ? poseError(result.pose, truth.pose) : 180,
      outcomes: method === 'refined' ? intervalOutcomes(result, truth.cameras) : [],
    };
  });
}

function summarise(runs: ReturnType<typeof run>) {
  const errors = runs.flatMap((each) => each.focalErrors);
  const outcomes = runs.flatMap((each) => each.outcomes);
  return {
    pairs: runs.length,
    'median f error': rounded(median(errors), 3),
    'mAA_f 0.1': rounded(focalAccuracy(errors, 0.1)),
    'mAA_f 0.2': rounded(focalAccuracy(errors, 0.2)),
    'mAA_p 10°': rounded(
      poseAccuracy(
        runs.map((each) => each.poseError),
        10,
      ),
    ),
    ...(outcomes.length > 0 && {
      'f held, %': rounded(100 * mean(outcomes.map(({ holds }) => Number(holds)))),
      'both held, %': rounded(
        100 * mean(runs.map((each) => Number(each.outcomes.every(({ holds }) => holds)))),
      ),
      'upper/lower': rounded(median(outcomes.map(({ ratio }) => ratio)), 2),
    }),
  };
}

function report(title: string, runs: ReturnType<typeof run>): void {
  const sources = [...new Set(runs.map(({ source }) => source))];
  const groups = [
    ['all', runs] as const,
    [`all but ${RING}`, sources.includes(RING) ? runs.filter(({ source }) => source !== RING) : []] as const,
    ...sources.map((name) => [name, runs.filter(({ source }) => source === name)] as const),
  ].filter(([, group]) => group.length > 0);
  console.log(`\n${title}`);
  console.table(Object.fromEntries(groups.map(([name, group]) => [name, summarise(group)])));
}

const [folder] = process.argv.slice(2);
if (folder) {
  const { pairs, faults } = await readPairFolder(folder);
  for (const fault of faults) console.error(fault);
  const posed = pairs.filter((pair): pair is RealPair => pair.truth?.pose !== undefined);
  if (posed.length === 0) throw new Error(`${folder} holds no pair file with a true pose.`);
  reportFundamental(posed);
  report('refined, two cameras', run(posed, 'refined', false));
  report('iterative, two cameras', run(posed, 'iterative', false));
  const shared = posed.filter((pair) => pair.sharedCamera);
  if (shared.length > 0) report('refined, one camera', run(shared, 'refined', true));
} else console.log('Skipped: this needs real pairs. Run `npm run bench -- real FOLDER`.');
