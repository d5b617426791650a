import { execFileSync } from 'node:child_process';
import { focalError } from '../src/analysis/metrics.ts';
import { MAX_VIEWS } from '../src/limits.ts';
import { countMatches } from '../src/types.ts';
import { syntheticSet } from '../test/sets.ts';
import { builtLibrary } from './library.ts';
import { rounded } from './scores.ts';

// `npm run bench -- views-scaling`: the time and memory of `calibrateViews` against the size of a synthetic set.
const SETS = [
  ...[6, 15, 30, MAX_VIEWS].map((count) => ({ count, points: 1500, reach: 5 })),
  { count: MAX_VIEWS, points: 1500, reach: 30 },
  { count: MAX_VIEWS, points: 1500, reach: 5, focals: Array<number>(MAX_VIEWS).fill(1300) },
];

const { calibrateViews } = await builtLibrary();
const [chosen] = process.argv.slice(2);
if (chosen) {
  const { truth, ...set } = syntheticSet(SETS[Number(chosen)]);
  const matches = countMatches(set);
  const start = process.cpuUsage();
  const { cameras } = calibrateViews(set);
  const { user, system } = process.cpuUsage(start);
  const errors = truth.map(({ camera }, view) => focalError(cameras?.[view]?.f, camera.f));
  const row = {
    views: truth.length,
    lenses: set.views[0].camera ? 1 : truth.length,
    matches,
    'CPU s': rounded((user + system) / 1e6),
    'µs a match': rounded((user + system) / matches),
    'peak MB': Math.round(process.resourceUsage().maxRSS / 1000),
    'worst f error': rounded(Math.max(...errors), 4),
  };
  console.log(JSON.stringify(row));
} else {
  // Each set has a process of its own, so that the peak memory is that set's.
  const env = { ...process.env, FOCAL_LAB_LIBRARY: process.env.FOCAL_LAB_LIBRARY ?? 'dist/lib' };
  const command = [...process.execArgv, import.meta.filename];
  console.table(
    SETS.map((_, k) =>
      JSON.parse(execFileSync(process.execPath, [...command, String(k)], { env, encoding: 'utf8' })),
    ),
  );
}
