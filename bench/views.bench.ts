import { execFileSync } from 'node:child_process';
import { mean, median } from '../src/math/statistics.ts';
import { colmapVersion, runColmap } from './colmap-mapper.ts';
import { builtLibrary } from './library.ts';
import { posedPairs } from './real-pairs.ts';
import { readSets, subset, triplesAmong, withLensEach, type RealSet } from './real-sets.ts';
import { outcomesOf, printBySource, rounded, summarise, type Outcome } from './scores.ts';

// `npm run bench -- views SETS [PAIRS]`: `calibrateViews` beside COLMAP on a folder of set files with true cameras,
// and on sets of three made from a folder of pair files.
const [setFolder, pairFolder] = process.argv.slice(2);

const judged = ({ name, views }: RealSet, answer: Parameters<typeof outcomesOf>[1]): Outcome[] =>
  outcomesOf(
    name,
    answer,
    views.map(({ truth }) => truth!),
  );

/** The median over sets of each set's median, so that sets weigh the same. */
const rowOf = (sets: Outcome[][]) => ({
  sets: sets.length,
  'median of sets': rounded(median(sets.map((set) => median(set.map(({ error }) => error)))), 3),
  ...summarise(sets.flat()),
});

/** A process of its own, as COLMAP has: starting Node and reading the file count. */
const runCommand = (path: string) =>
  execFileSync(process.execPath, ['dist/lib/cli/main.js', 'estimate', path, '--json'], { stdio: 'ignore' });

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

if (setFolder) {
  const { calibrateViews } = await builtLibrary();
  const sets = await readSets(setFolder);
  const groups: Record<string, RealSet[]> = {
    'The first three views': sets.map((set) => subset(set, [0, 1, 2])),
    'The first three views, a lens each': sets.map((set) => withLensEach(subset(set, [0, 1, 2]))),
    'All views': sets,
    'All views, a lens each': sets.map(withLensEach),
    ...(pairFolder && { 'Sets of three from pair files': triplesAmong(await posedPairs(pairFolder)) }),
  };
  if (!colmapVersion)
    console.log('Without COLMAP: it or python3 is missing (on Debian: apt-get install colmap).');
  for (const [title, group] of Object.entries(groups)) {
    const ours = group.map((set) => judged(set, calibrateViews(set)));
    const alone = group.flatMap((set) =>
      set.pairs.map(({ views }) => subset(set, views)).map((pair) => judged(pair, calibrateViews(pair))),
    );
    const theirs = colmapVersion ? group.map(runColmap) : [];
    printBySource(title, ours.flat());
    console.table({
      calibrateViews: rowOf(ours),
      'each pair alone': rowOf(alone),
      ...(colmapVersion && { [colmapVersion]: rowOf(theirs.map((run, k) => judged(group[k], run))) }),
    });
    if (group !== sets || !colmapVersion) continue;
    const times = sets.map((set, k) => [
      secondsOf(() => calibrateViews(set)),
      secondsOf(() => runCommand(set.path)),
      theirs[k].seconds,
    ]);
    const rows = ['calibrateViews', 'focal-lab estimate', colmapVersion].map((name, column) => {
      const seconds = times.map((row) => rounded(row[column], 2));
      return [name, { 'mean, s': rounded(mean(seconds), 2), 'each set, s': seconds.join(' ') }];
    });
    console.table(Object.fromEntries(rows));
  }
} else console.log('Skipped: this needs real sets. Run `npm run bench -- views SETS [PAIRS]`.');
