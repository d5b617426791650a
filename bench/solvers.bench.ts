import { costFunction } from '../src/inspect/solver-steps.ts';
import type { Method } from '../src/calibration/methods.ts';
import type { CalibrationProblem } from '../src/calibration/types.ts';
import { estimateFundamental } from '../src/fundamental/estimate.ts';
import { priorsOf } from '../src/synthetic/priors.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { CASES, focalDifference, NOISY_TWO_CAMERA_CASES } from '../test/cases.ts';
import { builtLibrary } from './library.ts';
import { leastTimes } from './timing.ts';

// `npm run bench -- solvers`: the time of one call of `calibrate`, and agreement with the reference answers.
const { calibrate } = await builtLibrary();

type Input = Omit<CalibrationProblem, 'method'>;

function scenes(count: number, sharedCamera: boolean): Input[] {
  return Array.from({ length: count }, (_, seed) => {
    const settings = { ...DEFAULT_SETTINGS, seed, sharedCamera, y: (300 * seed) / count };
    const { matches, images } = createScene(settings);
    const F = estimateFundamental(matches).F ?? undefined;
    return { F, matches, sharedCamera, errors: 'ideal', priors: priorsOf(settings, images) };
  });
}

const noisy = NOISY_TWO_CAMERA_CASES.map(({ problem }) => problem);
const shared = CASES.map(({ problem }) => problem).filter(({ sharedCamera }) => sharedCamera);
const runs: [method: Method, name: string, inputs: Input[]][] = [
  ['iterative', 'noisy two-camera cases', noisy],
  ['guarded', 'noisy two-camera cases', noisy],
  ['bougnoux', 'noisy two-camera cases', noisy],
  ['fetzer', 'noisy two-camera cases', noisy],
  ['iterative', 'shared cases', shared],
  ['guarded', 'shared cases', shared],
  ['sturm', 'shared cases', shared],
  ['hartley', '100 matches', scenes(60, false)],
  ['six-point', '100 matches', scenes(12, true)],
  ['refined', '100 matches', scenes(12, false).map((input) => ({ ...input, F: undefined }))],
];

function jobOf([method, , inputs]: (typeof runs)[number]) {
  const problems = inputs.map((input) => ({ ...input, method }));
  return () => problems.forEach((problem) => calibrate(problem));
}

const times = leastTimes(runs.map(jobOf), 15);
console.table(
  runs.map(([method, on, { length }], k) => ({ method, on, µs: Math.round((1000 * times[k]) / length) })),
);

const differences = CASES.flatMap(({ problem, poselib, wellPosed }) =>
  wellPosed && poselib
    ? [focalDifference(calibrate({ ...problem, method: 'iterative' }).cameras, poselib.cameras)]
    : [],
);
const worst = (100 * Math.max(...differences)).toPrecision(2);
console.log(`iterative is within ${worst}% of PoseLib on all ${differences.length} well-posed cases.`);

const optimal = CASES.filter(({ problem, optimum }) => {
  const { cameras } = calibrate({ ...problem, method: 'guarded' });
  return cameras && costFunction(problem)(cameras) <= 1.01 * optimum.cost;
});
console.log(`guarded is within 1% of the least known cost on ${optimal.length} of ${CASES.length} cases.`);
