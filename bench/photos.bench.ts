import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileKernels } from '../kernels/compile.ts';
import { runTrial } from '../src/analysis/trial.ts';
import { guessedPrior } from '../src/formats/read/exif.ts';
import { readPairFile } from '../src/formats/read/pair-file.ts';
import type { PairFile } from '../src/formats/types.ts';
import { findFeatures } from '../src/matching/features.ts';
import { createKernels } from '../src/matching/kernels.ts';
import { matchesOf, matchPhotos } from '../src/matching/match.ts';
import { withImportedPrior, withOneLens } from '../src/project/lenses.ts';
import { initialSettings, settingsOf } from '../src/project/settings.ts';
import type { Project, ProjectView } from '../src/project/types.ts';
import { viewOfPhoto } from '../src/project/views.ts';
import { mapPair, type Match } from '../src/types.ts';
import { pairFolders, readJpeg } from './photo-pairs.ts';
import { outcomesOf, printBySource, type Outcome } from './scores.ts';

// `npm run bench -- photos FOLDER [OUT]`: from photos, through the page's matcher, to `refined` and its verdict.
// The folders under FOLDER hold 1.jpg, 2.jpg and a pair.json with the truth, whose own matches are measured beside ours.
// OUT gets a copy of each pair file with the matcher's matches, for the other benchmarks.
const [root = 'public/examples', out] = process.argv.slice(2);

const kernels = createKernels(new WebAssembly.Module(await compileKernels()));

function judged(pair: PairFile, views: ProjectView[], matches: Match[], sharedCamera: boolean): Outcome[] {
  const project: Project = { views: withOneLens(views, sharedCamera), pairs: [{ views: [0, 1] }] };
  const settings = settingsOf({ project, settings: initialSettings(project), methods: [] }, project.pairs[0]);
  const [estimate] = runTrial({ ...pair, matches }, settings, ['refined'], { verdicts: true }).estimates;
  return outcomesOf(pair.source, estimate, pair.truth!.cameras);
}

const tables = new Map<string, Outcome[]>();
for (const folder of pairFolders(root)) {
  const bytes = readFileSync(join(folder, 'pair.json'));
  const pair = readPairFile(folder, bytes);
  if (!pair.truth) continue;
  const decoded = mapPair(['1.jpg', '2.jpg'], (file) => readJpeg(join(folder, file)));
  const photos = mapPair(decoded, (photo) => ({ ...photo, features: findFeatures(kernels, photo.gray) }));
  const matches = matchesOf(matchPhotos(kernels, photos), photos);
  if (out) {
    mkdirSync(out, { recursive: true });
    const copy = JSON.stringify({ ...JSON.parse(String(bytes)), matches });
    writeFileSync(join(out, `${pair.source}-${pair.name}.json`), copy);
  }
  const withExif = decoded.map((photo) => viewOfPhoto('', photo));
  const guessed = withExif.map((view) => withImportedPrior(view, guessedPrior(view)));
  for (const shared of pair.sharedCamera ? [true, false] : [false]) {
    const ours = judged(pair, guessed, matches, shared);
    const paths = {
      'the given matches, default prior': judged(pair, guessed, pair.matches, shared),
      'the matcher, default prior': ours,
      'the matcher, EXIF where there is any': withExif.some(({ logFocalSigma }) => logFocalSigma)
        ? judged(pair, withExif, matches, shared)
        : ours,
    };
    for (const [path, outcomes] of Object.entries(paths)) {
      const title = `${shared ? 'One camera' : 'Two cameras'}: ${path}`;
      tables.set(title, [...(tables.get(title) ?? []), ...outcomes]);
    }
  }
}
for (const title of [...tables.keys()].sort()) printBySource(title, tables.get(title)!);
