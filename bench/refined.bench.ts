import { mean, median } from '../src/math/statistics.ts';
import { calibrate } from '../src/calibration/calibrate.ts';
import { drawsFromPrior, intervalOutcomes, type DrawOptions } from '../test/prior-draws.ts';

// `npm run bench -- refined [SCENES]`: how often its intervals hold the truth on synthetic scenes.
const SCENES = Number(process.argv[2] ?? 400);

const CRITICAL = { theta: 0, y: 0 };
const FREE = { ...CRITICAL, freeCameras: true };
const GROUPS: Record<string, DrawOptions> = {
  'random rig': {},
  'C(0°, 0)': CRITICAL,
  'parallel axes': { ...FREE, x2: 300, z2: 0, pan2: 0 },
  'forward motion': { ...FREE, x2: 0, z2: 400, pan2: 0 },
  'random rig, σₚ = 10 given': { givenError: 10 },
  'C(0°, 0), σₚ = 10 given': { ...CRITICAL, givenError: 10 },
  'σₙ = 0.1': { noise: 0.1 },
  'σₙ = 3': { noise: 3 },
  '40% outliers': { outlierPercent: 40 },
  '20 matches': { pointCount: 20 },
  'planar scene': { sceneDepth: 0 },
  'one camera': { sharedCamera: true },
  'one camera, turntable': { ...FREE, sharedCamera: true, x2: 1299, z2: 750 },
};

console.table(
  Object.entries(GROUPS).map(([scenes, options]) => {
    const outcomes = drawsFromPrior(SCENES, options).flatMap(({ problem, truth }) =>
      intervalOutcomes(calibrate(problem), truth),
    );
    const covered = 100 * mean(outcomes.map(({ holds }) => Number(holds)));
    if (covered < 93 || covered > 98) process.exitCode = 1;
    const ratio = median(outcomes.map((outcome) => outcome.ratio));
    return {
      scenes,
      'holds the truth, %': Number(covered.toFixed(1)),
      'median upper/lower': Number(ratio.toFixed(2)),
    };
  }),
);
