import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { filesOf, openPaths } from '../src/cli/files.ts';
import { saveModel } from '../src/cli/output.ts';
import { openProject } from '../src/formats/read/projects/open-project.ts';
import { buildScene } from '../src/formats/export/scene.ts';
import { connectedViews, viewGraphOf } from '../src/formats/read/projects/project.ts';
import { distortPoint } from '../src/geometry/distortion.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';

// `npm run bench -- colmap-files [PATH…]`: reads a large database, and has COLMAP check the models that we write,
// also those of `focal-lab estimate PATH`. A PATH.db with a folder `images` beside it is also triangulated and
// undistorted. Put COLMAP 3.13 on the path (conda-forge has it): it checks a model far more strictly than 3.8.
const MAX_REPROJECTION_PIXELS = 1;
const MAX_MEGABYTES = 400;
const LEUVEN = join(import.meta.dirname, '../public/examples/leuven');
const scratch = mkdtempSync(join(tmpdir(), 'focal-lab-colmap-'));
const runs = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

function syntheticProject(name: string, views: number, points: number): string {
  const folder = join(scratch, name);
  const script = join(import.meta.dirname, '../test/colmap-project.py');
  execFileSync('python3', [script, folder, ...[views, points, 4096, 'rigs'].map(String)]);
  return join(folder, 'database.db');
}

async function readLargeDatabase(): Promise<void> {
  const path = syntheticProject('large', 480, 8000);
  const start = process.cpuUsage();
  const project = openProject(filesOf(await openPaths([path])));
  const { views, pairs } = viewGraphOf(project, connectedViews(project));
  const { user, system } = process.cpuUsage(start);
  const megabytes = process.resourceUsage().maxRSS / 1000;
  console.log(
    `A database of ${Math.round(statSync(path).size / 1e6)} MB: ${views.length} of ${project.views.length} views and ` +
      `${pairs.flatMap(({ matches }) => matches).length} matches in ${((user + system) / 1e6).toFixed(1)} CPU s, ` +
      `in a process of ${Math.round(megabytes)} MB`,
  );
  assert(megabytes < MAX_MEGABYTES);
}

function colmap(command: string, options: Record<string, string | number>): string {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const { status, stdout, stderr } = spawnSync('colmap', [command, ...flags], { encoding: 'utf8' });
  assert.equal(status, 0, stderr.slice(-2000));
  return stdout + stderr;
}

function analyse(label: string, model: string): number {
  const text = colmap('model_analyzer', { path: model });
  const [images, points, error] = ['Registered images', 'Points', 'Mean reprojection error'].map((name) =>
    Number(new RegExp(`${name}: ([\\d.]+)`).exec(text)?.[1]),
  );
  console.log(`${label}: ${images} images and ${points} points, with a mean error of ${error} px`);
  assert(points > 0 && error < MAX_REPROJECTION_PIXELS);
  return images;
}

/** Filtering, with limits that remove nothing, makes COLMAP work out every error with its own camera models. */
function checkInColmap(label: string, input_path: string): void {
  const output_path = mkdtempSync(join(scratch, 'filtered-'));
  colmap('point_filtering', {
    input_path,
    output_path,
    max_reproj_error: 1e9,
    min_tri_angle: 0,
    min_track_len: 2,
  });
  analyse(label, output_path);
}

/** Exact cameras and matches, so that all of the error is the export's. */
async function checkExactPair(k: number, orientations: number[]): Promise<void> {
  const { images, matches, truth } = createScene({ ...DEFAULT_SETTINGS, noise: 0 });
  const lens = { model: 'division', k } as const;
  const seen = matches.map((match) =>
    truth.cameras.flatMap((camera, view) => distortPoint(camera, lens, match[2 * view], match[2 * view + 1])),
  );
  const views = images.map((size, view) => ({
    ...size,
    orientation: orientations[view],
    name: `Photo (${view}).jpg`,
  }));
  const answer = { ...truth, distortion: [lens, lens], inliers: [...seen.keys()] };
  const model = mkdtempSync(join(scratch, 'pair-'));
  await saveModel(model, buildScene({ views, answer, matches: seen }));
  checkInColmap(`An exact pair, k = ${k}, orientations ${orientations.join(' and ')}`, model);
}

function estimateModel(...args: string[]): string {
  const model = mkdtempSync(join(scratch, 'model-'));
  const command = [...process.execArgv, join(import.meta.dirname, '../src/cli/main.ts')];
  execFileSync(process.execPath, [...command, 'estimate', ...args, '--colmap-model', model]);
  return model;
}

/** Takes our model back to the database and the photos that it came from. */
function checkRoundTrip(label: string, database: string, ...flags: string[]): void {
  const [input_path, image_path] = [estimateModel(database, ...flags), join(dirname(database), 'images')];
  const [output_path, undistorted] = ['sparse-', 'dense-'].map((name) => mkdtempSync(join(scratch, name)));
  // COLMAP writes to a database that it opens.
  const database_path = join(output_path, 'database.db');
  copyFileSync(database, database_path);
  const paths = { database_path, image_path, input_path, output_path };
  colmap('point_triangulator', { ...paths, 'Mapper.tri_ignore_two_view_tracks': 0 });
  const count = analyse(`${[label, ...flags].join(' ')}, by point_triangulator`, output_path);
  colmap('image_undistorter', { image_path, input_path, output_path: undistorted });
  assert.equal(readdirSync(join(undistorted, 'images')).length, count);
}

/** COLMAP's own database of the Leuven photos, under names with spaces, after a photo that is not used. */
function leuvenDatabase(sharing: string, camera_model: string): string {
  const folder = mkdtempSync(join(scratch, 'leuven-'));
  const [database_path, image_path] = [join(folder, 'database.db'), join(folder, 'images')];
  mkdirSync(image_path);
  for (const [number, photo] of [1, 1, 2].entries())
    copyFileSync(join(LEUVEN, `${photo}.jpg`), join(image_path, `Photo (${number}).jpg`));
  const isNew = spawnSync('colmap', ['feature_extractor', '--help'], { encoding: 'utf8' })
    .output.join()
    .includes('FeatureExtraction.');
  const onCpu = (step: string) => ({ [`${isNew ? 'Feature' : 'Sift'}${step}.use_gpu`]: 0 });
  const reader = { [`ImageReader.${sharing}`]: 1, 'ImageReader.camera_model': camera_model };
  colmap('feature_extractor', { database_path, image_path, ...reader, ...onCpu('Extraction') });
  colmap('exhaustive_matcher', { database_path, ...onCpu('Matching') });
  return database_path;
}

try {
  const hasPython = runs('python3', '-c', 'import sqlite3');
  if (hasPython) await readLargeDatabase();
  else console.log('Skipped the database: it is written by python3, which is missing.');
  if (runs('colmap', 'help')) {
    for (const k of [0, -0.02, -0.3]) await checkExactPair(k, [1, 1]);
    await checkExactPair(-0.1, [6, 8]);
    checkInColmap('The Leuven example', estimateModel(join(LEUVEN, 'pair.json')));
    if (hasPython) checkInColmap('Six synthetic views', estimateModel(syntheticProject('small', 6, 300)));
    const [one, each] = [
      leuvenDatabase('single_camera', 'SIMPLE_RADIAL'),
      leuvenDatabase('single_camera_per_image', 'OPENCV'),
    ];
    const views = ['--views', 'Photo (1).jpg,Photo (2).jpg'];
    checkRoundTrip('One camera', one, ...views);
    checkRoundTrip('A camera each', each, ...views);
    checkRoundTrip('A camera each', each, ...views, '--same-camera');
    for (const path of process.argv.slice(2)) {
      checkInColmap(path, estimateModel(path));
      if (!path.endsWith('.db') || !existsSync(join(dirname(path), 'images'))) continue;
      for (const flags of [[], ['--views', '2']]) checkRoundTrip(path, path, ...flags);
    }
  } else console.log('Skipped the models: COLMAP is missing (on Debian: apt-get install colmap).');
} finally {
  rmSync(scratch, { recursive: true });
}
