import { focalError } from '../src/analysis/metrics.ts';
import { studySample } from '../src/experiments/weights/study.ts';
import { calibrate, estimateFundamental, recommendWeights } from '../src/index.ts';
import { createRandom, normal } from '../src/math/random.ts';
import { mean, median } from '../src/math/statistics.ts';
import { priorsOf } from '../src/synthetic/priors.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { posedPairs } from './real-pairs.ts';
import { rounded } from './scores.ts';

// `npm run bench -- weights [FOLDER]`: `recommendWeights` and the paper's weights against the best single weight in
// hindsight, with `guarded` on handheld pairs. The rule's two constants were fitted to other pairs: 1600 × 1200, with
// f from 800 to 3200 and seed 1. With a folder of pair files, it measures those instead, with priors drawn about the truth.
const [folder] = process.argv.slice(2);
const PAIRS = 200;
const ALLOWED = 1.2;
const HINDSIGHT = Array.from({ length: 17 }, (_, step) => ({
  focal: 10 ** (step / 2 - 7),
  principalPoint: 1,
}));

/** Both cameras' errors, in which a failure counts as one. */
function errorsOf(problems, weightsOf, method = 'guarded'): number[] {
  return problems.flatMap(({ truth, ...problem }) => {
    const { cameras } = calibrate({ ...problem, method, weights: weightsOf(problem) });
    return truth.cameras.map(({ f }, k) => focalError(cameras?.[k].f, f));
  });
}

function simulated(): void {
  const cameras = [
    { width: 6000, height: 4000, f: 4200, matches: 200 },
    { width: 1920, height: 1080, f: 2400, matches: 70 },
  ];
  const qualities = [0.02, 0.08, 0.3].flatMap((focalWidth) =>
    [0.001, 0.015].flatMap((share) => [0.3, 1.5].map((noise) => ({ focalWidth, share, noise }))),
  );
  for (const lenses of ['two', 'one']) {
    const rows = cameras.flatMap((camera) =>
      qualities.map(({ focalWidth, share, noise }) => {
        const centreWidth = share * camera.width;
        const study = { ...camera, lenses, focalWidth, centreWidth, noise, motion: 'handheld', seed: 91 };
        const problems = Array.from({ length: PAIRS }, (_, sample) => {
          const settings = studySample(study, sample);
          const { matches, images, truth } = createScene(settings);
          const { F } = estimateFundamental(matches, { threshold: Math.max(3, 3 * noise) });
          const priorWidths = { logFocal: focalWidth, principalPoint: centreWidth };
          return {
            F,
            truth,
            priorWidths,
            priors: priorsOf(settings, images),
            sharedCamera: lenses === 'one',
          };
        }).filter(({ F }) => F);
        const best = Math.min(...HINDSIGHT.map((weights) => mean(errorsOf(problems, () => weights))));
        const ratio = (weightsOf) => rounded(mean(errorsOf(problems, weightsOf)) / best, 2);
        return {
          image: `${camera.width} × ${camera.height}`,
          'f (%)': 100 * focalWidth,
          'centre (px)': rounded(centreWidth, 1),
          'noise (px)': noise,
          'best (%)': rounded(100 * best, 2),
          rule: ratio((problem) => recommendWeights({ ...problem, noise })),
          paper: ratio(() => undefined),
        };
      }),
    );
    console.log(
      `Mean focal error over that of the best weight, for ${lenses === 'one' ? 'one lens' : 'two lenses'}`,
    );
    console.table(rows);
    for (const column of ['rule', 'paper']) {
      const ratios = rows.map((row) => row[column]);
      console.log(`${column}: median ${rounded(median(ratios), 2)}, worst ${Math.max(...ratios)}`);
    }
    if (rows.some(({ rule }) => rule > ALLOWED)) process.exitCode = 1;
  }
}

async function real(): Promise<void> {
  const DRAWS = 5;
  const pairs = (await posedPairs(folder))
    .map((pair) => ({ ...pair, F: estimateFundamental(pair.matches).F }))
    .filter(({ F }) => F);
  const rows = [0.05, 0.15, 0.4].map((logFocal) => {
    const random = createRandom(1);
    const problems = pairs.flatMap(({ F, images, truth }) =>
      Array.from({ length: DRAWS }, () => ({
        F,
        truth,
        priorWidths: { logFocal },
        priors: images.map(({ width, height }, k) => ({
          f: truth.cameras[k].f * Math.exp(logFocal * normal(random)),
          cx: width / 2,
          cy: height / 2,
        })),
      })),
    );
    const alone = problems.flatMap(({ priors, truth }) =>
      priors.map(({ f }, k) => focalError(f, truth.cameras[k].f)),
    );
    const typical = (weightsOf) => rounded(median(errorsOf(problems, weightsOf, 'iterative')), 3);
    return {
      'f (%)': 100 * logFocal,
      'prior alone': rounded(median(alone), 3),
      paper: typical(() => undefined),
      rule: typical(recommendWeights),
    };
  });
  console.log(
    `Median focal error of iterative on ${pairs.length} pairs, with ${DRAWS} draws of the priors each`,
  );
  console.table(rows);
}

if (folder) await real();
else simulated();
