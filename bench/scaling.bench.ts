import { execFileSync } from 'node:child_process';
import { calibrate } from '../src/calibration/calibrate.ts';
import { estimateFundamental } from '../src/fundamental/estimate.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { MAX_MATCHES } from '../src/limits.ts';
import type { Scene } from '../src/synthetic/scene.ts';
import { mapPair } from '../src/types.ts';
import { benchScenes } from './scenes.ts';

// `npm run bench -- scaling`: time and memory against the number of matches, 30% of them outliers.
const WORK: Record<string, (scene: Scene) => { status: string }> = {
  F: ({ matches }) => estimateFundamental(matches),
  refined: ({ matches, images }) =>
    calibrate({ method: 'refined', matches, priors: mapPair(images, defaultPrior) }),
};
const COUNTS = [10_000, 100_000, MAX_MATCHES];
/** Ten times the matches may cost this many times as much: linear, with room for the caches. */
const MAX_GROWTH = 13;

type Cost = { status: string; milliseconds: number; megabytes: number };

function bytesInUse(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The least of five runs. Memory is what a run leaves on the heap, its garbage included. */
function measure(name: string, count: number): Cost {
  const [scene] = benchScenes(1, count, 30);
  const runs = Array.from({ length: 5 }, () => {
    globalThis.gc?.();
    const [bytes, start] = [bytesInUse(), process.cpuUsage()];
    const { status } = WORK[name](scene);
    const { user, system } = process.cpuUsage(start);
    return { status, milliseconds: (user + system) / 1e3, megabytes: (bytesInUse() - bytes) / 1e6 };
  });
  const least = (key: 'milliseconds' | 'megabytes') =>
    Number(Math.min(...runs.map((run) => run[key])).toFixed(1));
  return { status: runs[0].status, milliseconds: least('milliseconds'), megabytes: least('megabytes') };
}

/** In a process whose young heap is so large that nothing is collected during a run. */
function measureApart(name: string, count: number): Cost {
  const flags = [
    '--expose-gc',
    '--single-threaded-gc',
    '--min-semi-space-size=256',
    '--max-semi-space-size=256',
    '--import',
    'tsx',
  ];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, import.meta.filename, name, String(count)], {
      encoding: 'utf8',
    }),
  ) as Cost;
}

const [chosen, size] = process.argv.slice(2);
if (chosen) console.log(JSON.stringify(measure(chosen, Number(size))));
else {
  for (const name of Object.keys(WORK)) {
    const costs = COUNTS.map((matches) => ({ name, matches, ...measureApart(name, matches) }));
    // The longest list only shows that nothing overflows: its garbage outgrows the young heap.
    console.table(costs.slice(0, 2));
    console.log(`${MAX_MATCHES} matches: ${costs[2].status} in ${costs[2].milliseconds} ms.`);
    const [time, memory] = (['milliseconds', 'megabytes'] as const).map(
      (key) => costs[1][key] / costs[0][key],
    );
    console.log(
      `Ten times the matches: ${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory.`,
    );
    if (Math.max(time, memory) > MAX_GROWTH || costs.some(({ status }) => status !== 'ok'))
      process.exitCode = 1;
  }
}
