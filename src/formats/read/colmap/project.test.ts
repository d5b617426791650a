import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { projectMutants } from '../../../../test/mutants.ts';
import { colmapFile, file } from '../../../../test/samples.ts';
import { InputError } from '../../../errors.ts';
import { fundamentalFromPose } from '../../../geometry/epipolar.ts';
import { sampsonError } from '../../../geometry/sampson.ts';
import { openProject } from '../projects/open-project.ts';
import { connectedViews, viewGraphOf } from '../projects/project.ts';
import { inMemory } from '../stored-file.ts';
import { CAMERA_MODELS } from './cameras.ts';
import { findColmapFiles } from './find.ts';
import { readCameras } from './model-files.ts';
import { samplePairs } from './sample-pairs.ts';

const [database, old] = ['database.db', 'old.db'].map(colmapFile);
const [text, binary] = [
  ['text/cameras.txt', 'text/images.txt'],
  ['binary/cameras.bin', 'binary/images.bin'],
].map((names) => names.map(colmapFile));
const TRUTH = { f: 600, cx: 320, cy: 240 };

const open = (...files) => openProject(files.map(inMemory));
const graphOf = (...files) => viewGraphOf(open(...files));
const cut = ({ name, bytes }, length) => ({ name, bytes: bytes.subarray(0, length) });
const zipped = (files, level) =>
  file(
    zipSync(Object.fromEntries(files.map(({ name, bytes }) => [`scene/${name}`, bytes])), { level }),
    'scene.zip',
  );

function pairsOf(files, count = 10, seed = 1) {
  const [{ model, database }] = findColmapFiles(files.map(inMemory));
  return samplePairs(model(), database?.(), count, seed);
}

describe('a database', () => {
  it('gives the same views and matches in the old schema and the new', () => {
    const graph = graphOf(database);
    const plain = ({ views, pairs }) => [views.map(({ colmap: _colmap, ...view }) => view), pairs];
    expect(plain(graphOf(old))).toEqual(plain(graph));
    expect(graph.pairs.map(({ views }) => views.join(''))).toEqual(['01', '02', '03', '12', '13', '23']);
  });

  it('has a prior only where COLMAP flags one', () => {
    const { views } = graphOf(database);
    const size = { width: 640, height: 480 };
    expect(views[0]).toEqual({
      name: 'photo0.jpg',
      ...size,
      camera: '1',
      prior: { ...TRUTH, f: 650 },
      colmap: expect.anything(),
    });
    expect(views[3]).toEqual({ name: 'photo3.jpg', ...size, camera: '2', colmap: expect.anything() });
  });

  it('says where each view came from, with its frame if the schema has frames', () => {
    const ids = { imageId: 7, cameraId: 2, model: 'PINHOLE' };
    expect(graphOf(database).views[3].colmap).toEqual({ ...ids, frame: { id: 23, rigId: 12 } });
    expect(graphOf(old).views[3].colmap).toEqual(ids);
  });

  it('passes over a watermark, and says that it ignored a prior that no lens has', () => {
    const flawed = open(colmapFile('flawed.db'));
    expect(viewGraphOf(flawed).pairs.map(({ views }) => views.join(''))).toEqual([
      '02',
      '03',
      '12',
      '13',
      '23',
    ]);
    expect(flawed.views[0].prior).toBeUndefined();
    expect(flawed.notes[1]).toMatch(/focal length of 12 px was ignored/);
  });

  it('is known under any name, and its descriptors are never read', () => {
    const stored = inMemory({ ...database, name: 'renamed' });
    const offsets = new Set();
    const read = (offset, length) => (offsets.add(offset), stored.read(offset, length));
    viewGraphOf(openProject([{ ...stored, read }]));
    expect(512 * offsets.size).toBeLessThan(stored.size - 4 * 40 * 128 + 512);
  });

  it.each([
    [[cut(database, 20_000)], /cut short: it has 20,000 of its/],
    [[cut(database, 50)], /damaged or cut short/],
    [[cut(database, 0)], /is empty.*-wal/],
    [[database, file('frames', 'database.db-wal')], /half-written: database.db-wal/],
    [[{ ...database, bytes: Buffer.from(database.bytes).fill(0, 512) }], /damaged/],
    [[file('text', 'database.db')], /not an SQLite database/],
    [[binary[1]], /part of a COLMAP model/],
    [[binary[0], cut(binary[1], 3000)], /images.bin: the file is damaged or cut short/],
    [[text[0], cut(text[1], 1500)], /cut short/],
    [[file('7 PINHOLE 9 9 1 1 1 1', 'text/cameras.txt'), text[1]], /a camera that text\/cameras.txt lacks/],
    [[cut(zipped([database], 6), 900)], /archive is damaged/],
  ])('names the cause, %#', (files, cause) => {
    expect(() => graphOf(...files)).toThrow(cause);
  });

  it('is refused past the limit without being read', () => {
    expect(() => openProject([{ name: 'database.db', size: 17e9, read: null }])).toThrow(/limit of 16 GB/);
  });
});

describe('a model', () => {
  it.each([[text], [binary], [[database, ...text]]])(
    'has poses and intrinsics that fit the matches, %#',
    (files) => {
      const pairs = pairsOf(files);
      expect(pairs).toHaveLength(6);
      for (const { name, matches, truth, sharedCamera } of pairs) {
        const F = fundamentalFromPose(truth.pose, truth.cameras);
        expect(matches.filter((match) => sampsonError(F, match) < 1e-3)).toHaveLength(40);
        expect(sharedCamera).toBe(!name.includes('photo3'));
      }
    },
  );

  it('gives its intrinsics as the truth, never as the prior', () => {
    for (const view of graphOf(...binary).views) expect([view.truth, view.prior]).toEqual([TRUTH, undefined]);
    expect(graphOf(database, ...binary).views[0]).toMatchObject({ truth: TRUTH, prior: { f: 650 } });
  });

  it.each([0, 6])('reads the same from a zip of level %d', (level) => {
    const files = [database, ...binary, file('', 'database.db-wal'), file('', 'images/photo0.jpg')];
    expect(graphOf(zipped(files, level))).toEqual(graphOf(database, ...binary));
  });

  it('reads every camera model, in binary as in text', () => {
    const cameras = CAMERA_MODELS.map(({ name, focalCount, parameterCount }, id) => {
      const start = [
        [640, 480],
        [600, 320, 240],
        [599, 601, 320, 240],
      ][focalCount];
      const parameters = [...start, ...Array(parameterCount - start.length).fill(0.1)];
      const parts = [Int32Array.of(id, id), BigInt64Array.of(640n, 480n), Float64Array.from(parameters)];
      return { line: `${id} ${name} 640 480 ${parameters.join(' ')}`, parts };
    });
    const parts = [BigInt64Array.of(BigInt(cameras.length)), ...cameras.flatMap((camera) => camera.parts)];
    const files = [
      file(Buffer.concat(parts.map(({ buffer }) => new Uint8Array(buffer))), 'cameras.bin'),
      file(cameras.map(({ line }) => line).join('\r\n'), 'cameras.txt'),
    ];
    for (const stored of files.map(inMemory)) {
      const intrinsics = [...readCameras(stored).values()].map((camera) => camera.intrinsics);
      expect(intrinsics).toEqual([...Array(17).fill(TRUTH), undefined]);
    }
  });

  it('samples by the seed, and only pairs whose shared points cover a tenth of both images', () => {
    const names = (seed) => pairsOf(text, 3, seed).map(({ name }) => name);
    expect(new Set(names(1)).size).toBe(3);
    expect(names(1)).toEqual(names(1));
    expect(names(1)).not.toEqual(names(2));
    const cameras = String(text[0].bytes).replace('OPENCV 640 480', 'OPENCV 2000 2000');
    expect(pairsOf([file(cameras, text[0].name), text[1]])).toHaveLength(3);
  });
});

it('gives finite matches or an InputError for any damaged project', () => {
  const outcomes = new Set();
  for (const files of projectMutants(1, 270)) {
    try {
      const project = open(...files);
      const numbers = project ? viewGraphOf(project).pairs.flatMap(({ matches }) => matches.flat()) : [];
      outcomes.add(numbers.every(Number.isFinite));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add('refused');
    }
  }
  expect(outcomes).toEqual(new Set([true, 'refused']));
});

describe('a set file', () => {
  const match = [1, 2, 3, 4];
  const setOf = (count, pairs) =>
    file(
      JSON.stringify({ pairs, views: Array(count).fill({ width: 9, height: 9, camera: 1, truth: TRUTH }) }),
    );
  const pair = (a, b, count = 20) => ({ views: [a, b], matches: Array(count).fill(match) });

  it('reads pairs given either way round', () => {
    expect(graphOf(setOf(3, [pair(0, 1), pair(2, 1)]))).toEqual({
      views: Array(3).fill({ width: 9, height: 9, camera: '1', truth: TRUTH }),
      pairs: [pair(0, 1), { views: [1, 2], matches: Array(20).fill([3, 4, 1, 2]) }],
    });
    expect(open(file(JSON.stringify({ matches: [match] })))).toBeNull();
  });

  it('offers a connected part of more views than the limit', () => {
    // Two chains that do not meet: the even views are matched well, and the odd ones barely.
    const project = open(
      setOf(
        200,
        Array.from({ length: 198 }, (_, a) => pair(a, a + 2, a % 2 ? 8 : 30)),
      ),
    );
    expect(() => viewGraphOf(project)).toThrow(/200 views are more than the limit of 60/);
    const chosen = connectedViews(project);
    expect(chosen.every((view) => view % 2 === 0)).toBe(true);
    expect(viewGraphOf(project, chosen).pairs).toHaveLength(59);
  });

  it('stays within the limit on matches, which it checks without reading one', () => {
    const views = Array(30).fill({ width: 9, height: 9 });
    const overlaps = (view) => new Map([...views.keys()].filter((b) => b !== view).map((b) => [b, 10_000]));
    const project = { name: 'dense', views, overlaps, matches: null };
    expect(() => viewGraphOf(project)).toThrow(/4,350,000 matches are more than the limit/);
    expect(connectedViews(project)).toHaveLength(20);
  });

  it.each([
    [setOf(3, [pair(0, 3)]), /pair 1 must name two different views from 0 to 2/],
    [setOf(3, [pair(0, 1), pair(1, 0)]), /pair 2 repeats/],
    [setOf(3, [{ views: [0, 1], matches: [[1, 2, null, 4]] }]), /match 1 of pair 1/],
    [file('{"views": [{"width": 0}], "pairs": []}'), /views.0.width must be positive/],
    [cut(setOf(3, [pair(0, 1)]), 300), /cut short/],
  ])('names the cause, %#', (set, cause) => {
    expect(() => graphOf(set)).toThrow(cause);
  });
});
