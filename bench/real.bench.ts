import { poseAccuracy, poseError } from '../src/analysis/metrics.ts';
import type { Method } from '../src/calibration/methods.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { fundamentalFromPose } from '../src/geometry/epipolar.ts';
import { sampsonError } from '../src/geometry/sampson.ts';
import { createRandom } from '../src/math/random.ts';
import { mean } from '../src/math/statistics.ts';
import { mapPair } from '../src/types.ts';
import { builtLibrary } from './library.ts';
import { posedPairs, type PosedPair } from './real-pairs.ts';
import { outcomesOf, printBySource, rounded, summarise, type Outcome } from './scores.ts';

// `npm run bench -- real FOLDER…`: accuracy, intervals and verdicts on pair files with true cameras and poses.
const folders = process.argv.slice(2);
const METHODS: Record<string, Method[]> = {
  'two cameras': ['refined', 'iterative', 'bougnoux'],
  'one camera': ['refined', 'iterative', 'six-point'],
};

/** As from a matcher that removes its outliers, or from a person. A right match is within 2 px of the true geometry. */
const CLEAN_COUNTS = [25, 60, 150];
const random = createRandom(1);

function rightMatches(pair: PosedPair, count: number): PosedPair[] {
  const F = fundamentalFromPose(pair.truth.pose, pair.truth.cameras);
  const right = pair.matches
    .filter((match) => sampsonError(F, match) < 2)
    .map((match) => ({ match, rank: random() }));
  const matches = right
    .sort((a, b) => a.rank - b.rank)
    .slice(0, count)
    .map(({ match }) => match);
  return matches.length < count ? [] : [{ ...pair, matches }];
}

if (folders.length > 0) {
  const { calibrate } = await builtLibrary();

  function run(pairs: PosedPair[], method: Method, sharedCamera: boolean) {
    const runs = pairs.map(({ source, images, matches, truth }) => {
      const start = performance.now();
      const result = calibrate({ method, matches, sharedCamera, priors: mapPair(images, defaultPrior) });
      // The verdict is worked out when it is first read, and for the other methods that runs `refined`.
      const answer = method === 'refined' ? result : { cameras: result.cameras };
      return {
        outcomes: outcomesOf(source, answer, truth.cameras),
        milliseconds: performance.now() - start,
        pose: result.pose ? poseError(result.pose, truth.pose) : 180,
      };
    });
    const outcomes = runs.flatMap((each) => each.outcomes);
    const poses = runs.map(({ pose }) => pose);
    const ms = Math.round(mean(runs.map(({ milliseconds }) => milliseconds)));
    return { outcomes, row: { ...summarise(outcomes), 'mAA_p 10°': rounded(poseAccuracy(poses, 10)), ms } };
  }

  const pooled: Record<string, Outcome[]> = { 'two cameras': [], 'one camera': [], 'as the files say': [] };
  for (const folder of folders) {
    const all = await posedPairs(folder);
    for (const count of CLEAN_COUNTS) {
      const subsets = all.flatMap((pair) => rightMatches(pair, count));
      const outcomes = subsets.flatMap((pair) => run([pair], 'refined', Boolean(pair.sharedCamera)).outcomes);
      (pooled[`${count} right matches`] ??= []).push(...outcomes);
    }
    for (const [cameras, methods] of Object.entries(METHODS)) {
      const shared = cameras === 'one camera';
      const pairs = all.filter((pair) => pair.sharedCamera || !shared);
      if (pairs.length === 0) continue;
      const results = methods.map((method) => run(pairs, method, shared));
      const [{ outcomes }] = results;
      console.log(`\n${folder}, ${cameras}`);
      console.table(Object.fromEntries(methods.map((method, k) => [method, results[k].row])));
      printBySource('refined, by source', outcomes);
      pooled[cameras].push(...outcomes);
      pooled['as the files say'].push(
        ...outcomes.filter((_, k) => Boolean(pairs[k >> 1].sharedCamera) === shared),
      );
    }
  }
  console.log('\nrefined, on all of the folders together, and on random subsets of their right matches');
  const filled = Object.entries(pooled).filter(([, outcomes]) => outcomes.length > 0);
  console.table(Object.fromEntries(filled.map(([name, outcomes]) => [name, summarise(outcomes)])));
} else console.log('Skipped: this needs real pairs. Run `npm run bench -- real FOLDER`.');
