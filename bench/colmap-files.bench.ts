import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesOf, openPaths } from '../src/cli/files.ts';
import { saveModel } from '../src/cli/output.ts';
import { openProject } from '../src/formats/read/projects/open-project.ts';
import { buildScene } from '../src/formats/export/scene.ts';
import { connectedViews, viewGraphOf } from '../src/formats/read/projects/project.ts';
import { distortPoint } from '../src/geometry/distortion.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';

// `npm run bench -- colmap-files [PATH…]`: reads a large database, and has COLMAP check the models that we write,
// also those of `focal-lab estimate PATH`.
const MAX_REPROJECTION_PIXELS = 1;
const MAX_MEGABYTES = 400;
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

/** Filtering, with limits that remove nothing, makes COLMAP work out every error with its own camera models. */
function checkInColmap(label: string, model: string): void {
  const filtered = join(model, 'filtered');
  mkdirSync(filtered);
  const limits = ['--max_reproj_error', '1e9', '--min_tri_angle', '0', '--min_track_len', '2'];
  execFileSync('colmap', ['point_filtering', '--input_path', model, '--output_path', filtered, ...limits], {
    stdio: 'ignore',
  });
  const { stdout, stderr } = spawnSync('colmap', ['model_analyzer', '--path', filtered], {
    encoding: 'utf8',
  });
  const [images, points, error] = ['Registered images', 'Points', 'Mean reprojection error'].map((name) =>
    Number(new RegExp(`${name}: ([\\d.]+)`).exec(stdout + stderr)?.[1]),
  );
  console.log(
    `${label}: COLMAP loads ${images} images and ${points} points, with a mean error of ${error} px`,
  );
  assert(points > 0 && error < MAX_REPROJECTION_PIXELS);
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

function checkCommand(label: string, ...args: string[]): void {
  const model = mkdtempSync(join(scratch, 'model-'));
  const command = [...process.execArgv, join(import.meta.dirname, '../src/cli/main.ts')];
  execFileSync(process.execPath, [...command, 'estimate', ...args, '--colmap-model', model]);
  checkInColmap(label, model);
}

try {
  const hasPython = runs('python3', '-c', 'import sqlite3');
  if (hasPython) await readLargeDatabase();
  else console.log('Skipped the database: it is written by python3, which is missing.');
  if (runs('colmap', 'help')) {
    for (const k of [0, -0.02, -0.3]) await checkExactPair(k, [1, 1]);
    await checkExactPair(-0.1, [6, 8]);
    checkCommand('The Leuven example', join(import.meta.dirname, '../public/examples/leuven/pair.json'));
    if (hasPython) checkCommand('Six synthetic views', syntheticProject('small', 6, 300));
    for (const path of process.argv.slice(2)) checkCommand(path, path);
  } else console.log('Skipped the models: COLMAP is missing (on Debian: apt-get install colmap).');
} finally {
  rmSync(scratch, { recursive: true });
}
