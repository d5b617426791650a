import { calibrate } from '../src/calibration/calibrate.ts';
import { MAX_ESSENTIAL_GAP, type Calibration } from '../src/calibration/types.ts';
import { essentialGap } from '../src/geometry/epipolar.ts';
import { seededRig, type Rig } from '../test/rigs.ts';

// `npm run bench -- validity [RIGS] [SEED]`: how often each method ends on a valid calibration.
const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number);
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(seed))) {
  console.error('Usage: npm run bench -- validity [RIGS] [SEED], with whole numbers.');
  process.exit(1);
}

/** Judged from the cameras and the given F, whatever the status says. */
function verdict({ problem }: Rig, { cameras }: Calibration): 'valid' | 'INVALID' | 'no answer' {
  if (!cameras) return 'no answer';
  const positive = cameras.every(({ f }) => f > 0 && f < Infinity);
  return positive && essentialGap(problem.F, cameras) < MAX_ESSENTIAL_GAP ? 'valid' : 'INVALID';
}

const emptyRow = () => ({
  rigs: 0,
  'iterative: no answer': 0,
  'guarded: no answer': 0,
  'guarded: not converged': 0,
  'invalid answers': 0,
});
const rows: Record<string, ReturnType<typeof emptyRow>> = {};
const total = emptyRow();
let owedAnswers = 0;

for (let index = 0; index < count; index++) {
  const rig = seededRig(index, seed);
  const name = `${rig.problem.sharedCamera ? 'shared' : 'two'}, ${rig.kind}`;
  for (const row of [(rows[name] ??= emptyRow()), total]) row.rigs++;
  for (const method of ['iterative', 'guarded'] as const) {
    const result = calibrate({ ...rig.problem, method });
    const found = verdict(rig, result);
    for (const row of [rows[name], total]) {
      if (found === 'INVALID') row['invalid answers']++;
      if (found === 'no answer') row[`${method}: no answer`]++;
      if (method === 'guarded' && result.status === 'not-converged') row['guarded: not converged']++;
    }
    // Two cameras fit every F. One camera is sure to fit only an F that one camera made.
    const owed = method === 'guarded' && (rig.exact || !rig.problem.sharedCamera);
    if (owed && found === 'no answer') owedAnswers++;
  }
}

console.table({ ...Object.fromEntries(Object.entries(rows).sort(([a], [b]) => a.localeCompare(b))), total });
console.log(
  `Invalid answers: ${total['invalid answers']}. Guarded gave none where one must exist: ${owedAnswers}.`,
);
if (total['invalid answers'] + owedAnswers > 0) process.exitCode = 1;
