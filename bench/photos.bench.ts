import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { photoData, settingsFor } from '../app/views/data/user-data.ts';
import { compileKernels } from '../kernels/compile.ts';
import { focalAccuracy } from '../src/analysis/metrics.ts';
import { runTrial } from '../src/analysis/trial.ts';
import { isHeavyTailed } from '../src/calibration/refined/noise.ts';
import { DEFAULT_OPTIONS } from '../src/calibration/refined/options.ts';
import { profileOf } from '../src/calibration/refined/profile.ts';
import { guessedPrior } from '../src/formats/exif.ts';
import { readPairFile } from '../src/formats/pair-file.ts';
import type { UserData } from '../src/formats/session.ts';
import type { PairFile } from '../src/formats/types.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { findFeatures } from '../src/matching/features.ts';
import { createKernels } from '../src/matching/kernels.ts';
import { matchesOf, matchPhotos } from '../src/matching/match.ts';
import { mean, median } from '../src/math/statistics.ts';
import { mapPair, type Match } from '../src/types.ts';
import { intervalOutcomes } from '../test/prior-draws.ts';
import { pairFolders, readJpeg } from './photo-pairs.ts';

// `npm run bench -- photos FOLDER [OUT]`: from photos, through the page's matcher, to `refined` and its verdict.
// The folders under FOLDER hold 1.jpg, 2.jpg and a pair.json with the truth, whose own matches are the yardstick.
// OUT gets a copy of each pair file with the matcher's matches, for the other benchmarks.
const [root = 'public/examples', out] = process.argv.slice(2);
/** What "usable" promises. */
const USABLE_ERROR = 0.15;

const kernels = createKernels(new WebAssembly.Module(await compileKernels()));

function looksGaussian(matches: Match[], { images }: PairFile, sharedCamera: boolean): boolean {
  const profile = profileOf(
    { matches, sharedCamera, priors: mapPair(images, defaultPrior) },
    DEFAULT_OPTIONS,
  );
  return 'objective' in profile && !isHeavyTailed(profile.objective.noise);
}

/** One outcome for each camera. No answer is an error of one, and a miss. */
function outcomesOf(pair: PairFile, data: UserData, matches: Match[], sharedCamera: boolean) {
  const settings = settingsFor(data, sharedCamera);
  const [estimate] = runTrial({ ...pair, matches }, settings, ['refined'], { verdicts: true }).estimates;
  return intervalOutcomes(estimate, pair.truth!.cameras).map((outcome, camera) => ({
    ...outcome,
    source: pair.source,
    matches: matches.length,
    error: estimate.focalErrors![camera],
    usable: estimate.verdict?.level === 'usable',
  }));
}
type Outcome = ReturnType<typeof outcomesOf>[number];

function summarise(outcomes: Outcome[]) {
  const percent = (some: Outcome[], test: (outcome: Outcome) => boolean) =>
    some.length === 0 ? '' : Math.round(100 * mean(some.map((outcome) => Number(test(outcome)))));
  const errors = outcomes.map(({ error }) => error);
  return {
    pairs: outcomes.length / 2,
    matches: median(outcomes.map(({ matches }) => matches)),
    'median error': Number(median(errors).toFixed(3)),
    'mAA_f 0.1': Number(focalAccuracy(errors, 0.1).toFixed(1)),
    'held, %': percent(outcomes, ({ holds }) => holds),
    'high/low': Number(median(outcomes.map(({ ratio }) => ratio)).toPrecision(3)),
    'usable, %': percent(outcomes, ({ usable }) => usable),
    'of those within 15%': percent(
      outcomes.filter(({ usable }) => usable),
      ({ error }) => error < USABLE_ERROR,
    ),
  };
}

const tables = new Map<string, Outcome[]>();
const gaussian = new Set<string>();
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
  const withExif = photoData(['', ''], decoded);
  const guessed = { ...withExif, priors: mapPair(pair.images, (size) => guessedPrior(size)) };
  for (const shared of pair.sharedCamera ? [true, false] : [false]) {
    const ours = outcomesOf(pair, guessed, matches, shared);
    const paths = {
      'the given matches, default prior': outcomesOf(pair, guessed, pair.matches, shared),
      'the matcher, default prior': ours,
      'the matcher, EXIF where there is any': withExif.priors.some(({ logFocalSigma }) => logFocalSigma)
        ? outcomesOf(pair, withExif, matches, shared)
        : ours,
    };
    for (const [path, outcomes] of Object.entries(paths)) {
      const title = `${shared ? 'One camera' : 'Two cameras'}: ${path}`;
      tables.set(title, [...(tables.get(title) ?? []), ...outcomes]);
    }
    if (matches.length > 0 && looksGaussian(matches, pair, shared)) gaussian.add(folder);
  }
}
for (const [title, outcomes] of [...tables].sort(([a], [b]) => a.localeCompare(b))) {
  const sources = [...new Set(outcomes.map(({ source }) => source))];
  const rows = sources.map((name) => [name, summarise(outcomes.filter(({ source }) => source === name))]);
  console.log(`\n${title}`);
  console.table({ all: summarise(outcomes), ...Object.fromEntries(rows) });
}
console.log('Pairs whose errors `refined` takes for Gaussian, and so for simulated:', [...gaussian]);
