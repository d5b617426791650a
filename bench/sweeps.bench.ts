import { readFileSync } from 'node:fs';
import { runJob } from '../src/experiments/job.ts';
import { paperExperiment } from '../src/experiments/paper.ts';
import { sweepJob } from '../src/experiments/sweep.ts';
import { quartileTable } from '../src/experiments/tables.ts';

// `npm run bench -- sweeps [SAMPLES]`: the six box plots against test/fixtures/sweeps.csv.
const samples = Number(process.argv[2] ?? 500);
/** In interquartile ranges of the reference. */
const ALLOWED_SHIFT = 0.3;

const reference = readFileSync(new URL('../test/fixtures/sweeps.csv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(','));

/** At these noise levels a 3 px threshold cuts into the inliers, and the result belongs to the RANSAC. */
const dependsOnRansac = ([name, value]: string[]) => name === 'noise' && Number(value) >= 2;

const report = [...new Set(reference.map(([name]) => name))].map((name) => {
  const sweep = paperExperiment(name, { samples, methods: ['iterative', 'bougnoux'] });
  const start = performance.now();
  const results = runJob(sweepJob(sweep));
  const milliseconds = (performance.now() - start) / results.length;
  const measured = quartileTable(name, sweep, results, 'f1');
  const rows = reference
    .filter((row) => row[0] === name && !dependsOnRansac(row))
    .map(([, value, method, ...numbers]) => {
      const [q1, median, q3, noAnswer] = numbers.map(Number);
      const ours = measured.find((row) => row[1] === Number(value) && row[2] === method);
      const shift = Math.abs((ours[4] ?? Infinity) - median) / (q3 - q1);
      return { at: `${method}, ${value}`, shift, failures: Math.abs(ours[6] - noAnswer) };
    })
    .sort((a, b) => b.shift - a.shift);
  if (rows[0].shift > ALLOWED_SHIFT) process.exitCode = 1;
  return {
    experiment: name,
    'rows within 0.3 IQR': `${rows.filter(({ shift }) => shift <= ALLOWED_SHIFT).length} of ${rows.length}`,
    'worst shift (IQR)': Number(rows[0].shift.toFixed(3)),
    at: rows[0].at,
    'worst gap in no_answer': Number(Math.max(...rows.map(({ failures }) => failures)).toFixed(3)),
    'ms a scene': Number(milliseconds.toFixed(2)),
  };
});

console.log(`Medians of f₁ against the reference, ${samples} samples a box, noise 2 and 5 aside`);
console.table(report);
