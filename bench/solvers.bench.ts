import { calibrate } from '../src/calibration/calibrate.ts';
import { costFunction } from '../src/inspect/solver-steps.ts';
import type { Method } from '../src/calibration/methods.ts';
import type { CalibrationProblem } from '../src/calibration/types.ts';
import { estimateFundamental } from '../src/fundamental/estimate.ts';
import { priorsOf } from '../src/synthetic/priors.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { CASES, focalDifference, NOISY_TWO_CAMERA_CASES } from '../test/cases.ts';
import { inYardsticks } from './yardstick.ts';

// `npm run bench -- solvers`: the time of one call of `calibrate`, and agreement with the reference answers.
type Input = Omit<CalibrationProblem, 'method'>;

function scenes(count: number, sharedCamera: boolean): Input[] {
  return Array.from({ length: count }, (_, seed) => {
    const settings = { ...DEFAULT_SETTINGS, seed, sharedCamera, y: (300 * seed) / count };
    const { matches, images } = createScene(settings);
    const F = estimateFundamental(matches).F ?? undefined;
    return { F, matches, sharedCamera, priors: priorsOf(settings, images) };
  });
}

const noisy = NOISY_TWO_CAMERA_CASES.map(({ problem }) => problem);
const shared = CASES.map(({ problem }) => problem).filter(({ sharedCamera }) => sharedCamera);
const runs: [method: Method, name: string, inputs: Input[], limit?: number][] = [
  ['iterative', 'noisy two-camera cases', noisy, 1],
  ['guarded', 'noisy two-camera cases', noisy, 1.5],
  ['bougnoux', 'noisy two-camera cases', noisy],
  ['fetzer', 'noisy two-camera cases', noisy],
  ['iterative', 'shared cases', shared],
  ['guarded', 'shared cases', shared],
  ['sturm', 'shared cases', shared],
  ['hartley', '100 matches', scenes(60, false)],
  ['six-point', '100 matches', scenes(12, true)],
];

console.table(
  runs.map(([method, on, inputs, limit]) => {
    const problems = inputs.map((input) => ({ ...input, method }));
    const { yardsticks, milliseconds } = inYardsticks(problems, calibrate);
    if (limit && yardsticks > limit) process.exitCode = 1;
    const times = { yardsticks: Number(yardsticks.toFixed(2)), µs: Math.round(1000 * milliseconds) };
    return { method, on, ...times, ...(limit && { limit, met: yardsticks <= limit }) };
  }),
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
