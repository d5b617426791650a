import { poseAccuracy, poseError } from '../src/analysis/metrics.ts';
import type { Method } from '../src/calibration/methods.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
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
  console.log('\nrefined, on all of the folders together');
  const filled = Object.entries(pooled).filter(([, outcomes]) => outcomes.length > 0);
  console.table(Object.fromEntries(filled.map(([name, outcomes]) => [name, summarise(outcomes)])));
} else console.log('Skipped: this needs real pairs. Run `npm run bench -- real FOLDER`.');
