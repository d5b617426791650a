import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Camera, ViewGraph } from '../src/types.ts';

/** Fills a database as COLMAP does for photos without EXIF: SIMPLE_RADIAL, and f = 1.2 × the longer side. */
const FILL_DATABASE = `
import json, sqlite3, struct, sys
views, keypoints = json.load(sys.stdin)
database = sqlite3.connect(sys.argv[1])
lenses = {}
for index, (view, points) in enumerate(zip(views, keypoints)):
    lens, width, height = view.get('camera', index), view['width'], view['height']
    if lens not in lenses:
        lenses[lens] = len(lenses) + 1
        parameters = struct.pack('4d', 1.2 * max(width, height), width / 2, height / 2, 0)
        database.execute('INSERT INTO cameras VALUES (?, 2, ?, ?, ?, 0)', (lenses[lens], width, height, parameters))
    database.execute('INSERT INTO images (image_id, name, camera_id) VALUES (?, ?, ?)', (index + 1, str(index), lenses[lens]))
    data = b''.join(struct.pack('2f', *json.loads('[' + point + ']')) for point in points)
    database.execute('INSERT INTO keypoints VALUES (?, ?, 2, ?)', (index + 1, len(points), data))
database.commit()
`;

const help = spawnSync('colmap', ['help'], { encoding: 'utf8' });
const hasSqlite = spawnSync('python3', ['-c', 'import sqlite3']).status === 0;
/** Such as "COLMAP 3.8", or undefined if it cannot be run. */
export const colmapVersion = hasSqlite ? /COLMAP [\d.]+/.exec(help.stdout ?? '')?.[0] : undefined;

function colmap(command: string, options: Record<string, string>): void {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  spawnSync('colmap', [command, ...flags], { stdio: 'ignore' });
}

function camerasIn(model: string, count: number): (Camera | null)[] {
  colmap('model_converter', { input_path: model, output_path: model, output_type: 'TXT' });
  const rowsOf = (file: string) =>
    readFileSync(join(model, file), 'utf8')
      .split('\n')
      .filter((line) => !line.startsWith('#'))
      .map((line) => line.split(' ').map(Number));
  const [lenses, images] = [rowsOf('cameras.txt'), rowsOf('images.txt').filter((_, line) => line % 2 === 0)];
  return Array.from({ length: count }, (_, view) => {
    const image = images.find(([id]) => id === view + 1);
    const lens = image && lenses.find(([id]) => id === image[8]);
    return lens ? { f: lens[4], cx: lens[5], cy: lens[6] } : null;
  });
}

/** The cameras of COLMAP's largest model from these matches, and the seconds of matches_importer and mapper. */
export function runColmap({ views, pairs }: ViewGraph) {
  const folder = mkdtempSync(join(tmpdir(), 'focal-lab-mapper-'));
  const [database_path, match_list_path, output_path] = ['database.db', 'matches.txt', 'sparse'].map((name) =>
    join(folder, name),
  );
  const keypoints = views.map(() => new Map<string, number>());
  function indexOf(view: number, point: number[]): number {
    const [known, key] = [keypoints[view], point.join()];
    if (!known.has(key)) known.set(key, known.size);
    return known.get(key)!;
  }
  const lists = pairs.map(({ views: [a, b], matches }) => {
    const rows = matches.map((match) => `${indexOf(a, match.slice(0, 2))} ${indexOf(b, match.slice(2))}\n`);
    return `${a} ${b}\n${rows.join('')}`;
  });
  try {
    writeFileSync(match_list_path, lists.join('\n'));
    mkdirSync(output_path);
    colmap('database_creator', { database_path });
    const input = JSON.stringify([views, keypoints.map((known) => [...known.keys()])]);
    execFileSync('python3', ['-c', FILL_DATABASE, database_path], { input });
    const start = performance.now();
    colmap('matches_importer', {
      database_path,
      match_list_path,
      match_type: 'raw',
      'SiftMatching.use_gpu': '0',
    });
    colmap('mapper', { database_path, image_path: folder, output_path });
    const seconds = (performance.now() - start) / 1000;
    const placed = (cameras: (Camera | null)[]): number => cameras.filter(Boolean).length;
    const models = readdirSync(output_path)
      .map((name) => join(output_path, name))
      .filter((model) => existsSync(join(model, 'cameras.bin')))
      .map((model) => camerasIn(model, views.length));
    return { seconds, cameras: models.sort((a, b) => placed(b) - placed(a))[0] ?? null };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
