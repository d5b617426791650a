import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, it, vi } from 'vitest';
import { columnsOf, table } from '../../test/samples.ts';
import { syntheticSet } from '../../test/sets.ts';
import { calibrate } from '../calibration/calibrate.ts';
import { TOPICS } from '../formats/types.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { runEstimateCommand } from './estimate.ts';
import { HELP } from './help.ts';

const folder = mkdtempSync(join(tmpdir(), 'focal-lab-estimate-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(() => void vi.spyOn(process.stderr, 'write').mockReturnValue(true));
afterEach(() => vi.restoreAllMocks());

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function estimate(...args) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true).mockClear();
  await runEstimateCommand(args);
  return write.mock.calls.map(([text]) => text).join('');
}
const estimateJson = async (...args) => JSON.parse(await estimate(...args, '--json'));

const sceneWith = (settings) =>
  createScene({ ...DEFAULT_SETTINGS, noise: 0.1, principalPointError: 0, ...settings });
const fundamentalOf = ({ truth }) => fundamentalFromPose(truth.pose, truth.cameras);
const scene = sceneWith({});
const { matches, images } = scene;
const F = fundamentalOf(scene);
const priors = images.map(defaultPrior);
const SIZE = ['--size', '640x480'];
const IDEAL = ['--errors', 'ideal'];
const PROJECT = ['test/fixtures/colmap/database.db', 'test/fixtures/colmap/binary'];
const matchFile = saved('matches.txt', table(matches));
const matrixFile = saved('F.txt', table(F));
const transposedFile = saved('Ft.txt', table(columnsOf(F)));
const stackedFile = saved('three.txt', table([...columnsOf(F), ...F, ...columnsOf(F)]));
const wideFile = saved(
  'wide.csv',
  table(
    matches.map((match) => [match[0] + match[3], ...match]),
    ',',
  ),
);

it('prints the result of calibrate, refined by default for matches', async () => {
  const result = await estimateJson(matchFile, ...SIZE);
  expect(result).toEqual(JSON.parse(JSON.stringify(calibrate({ method: 'refined', priors, matches }))));
  expect(result.cameras[0].f / 600).toBeCloseTo(1, 1);
  expect(result.cameras[1].f / 400).toBeCloseTo(1, 1);
});

it('uses guarded for F alone, with the given sizes and priors', async () => {
  const given = [
    { f: 650, cx: 320, cy: 240 },
    { f: 420, cx: 322, cy: 241 },
  ];
  const { cameras } = await estimateJson(matrixFile, ...SIZE, '--size2', '644x482', '--prior', '650,420');
  const expected = calibrate({ method: 'guarded', priors: given, F }).cameras;
  cameras.forEach(({ f }, index) => expect(f).toBeCloseTo(expected[index].f, 4));
});

it.each([
  [transposedFile, '--transposed'],
  [stackedFile, '--solution', '2'],
  [matchFile, matrixFile],
  [matrixFile, wideFile, '--columns2', '2,3,4,5'],
])('follows the flags that say how to read, %#', async (...args) => {
  const { cameras } = await estimateJson(...args, ...SIZE, '--method', 'bougnoux');
  expect(cameras.map(({ f }) => f)).toEqual([expect.closeTo(600, 4), expect.closeTo(400, 4)]);
});

it('takes sizes and the shared camera from a pair file', async () => {
  const pair = saved(
    'pair.json',
    JSON.stringify({ images, sharedCamera: true, matches: sceneWith({ f2: 600 }).matches }),
  );
  const { cameras } = await estimateJson(pair, '--method', 'guarded');
  expect(cameras[0]).toEqual(cameras[1]);
  const separate = await estimateJson(pair, '--method', 'guarded', '--two-cameras');
  expect(separate.cameras[0].f).not.toBe(separate.cameras[1].f);
  expect(await estimate(pair, '--method', 'guarded', '--colmap')).toContain(
    `\n1 SIMPLE_PINHOLE 640 480 ${cameras[0].f} `,
  );
});

it('reports what it read, intervals, the field of view and a verdict', async () => {
  const { cameras, intervals } = await estimateJson(matchFile, ...SIZE, ...IDEAL);
  const text = await estimate(matchFile, ...SIZE, ...IDEAL);
  expect(text).toContain('matches.txt: 100 matches');
  expect(text).toContain(`${intervals[1][0].toFixed(1)} to ${intervals[1][1].toFixed(1)} px`);
  expect(text).toContain(`${((360 / Math.PI) * Math.atan(320 / cameras[0].f)).toFixed(1)}° wide`);
  expect(text).toContain('Verdict: usable');
});

it('doubts a critical configuration, and exports no failure', async () => {
  const critical = saved('critical.txt', table(fundamentalOf(sceneWith({ y: 0 }))));
  expect(await estimate(critical, ...SIZE)).toMatch(/unreliable[^]*optical axes meet, so F cannot fix/);
  expect(await estimate(critical, ...SIZE, '--method', 'bougnoux')).toContain('Verdict: unreliable');
  await expect(estimate(critical, ...SIZE, '--method', 'bougnoux', '--opencv')).rejects.toThrow(
    /no cameras to export/,
  );
});

it('doubts an answer from a handful of matches', async () => {
  const text = await estimate(
    saved('few.txt', table(matches.slice(0, 12))),
    matrixFile,
    ...SIZE,
    '--method',
    'guarded',
    ...IDEAL,
  );
  expect(text).toMatch(/treat with care[^]*With 12 inliers/);
});

it('takes a width for each camera, so that one can be known', async () => {
  const { intervals } = await estimateJson(
    matchFile,
    ...SIZE,
    '--prior',
    '600,700',
    '--prior-width',
    '0.001,',
  );
  const [known, other] = intervals.map(([low, high]) => high / low);
  expect(known).toBeLessThan(1.01);
  expect(other).toBeGreaterThan(1.05);
  await expect(estimate(matchFile, ...SIZE, '--prior-width', '1,1,1')).rejects.toThrow(/one width, or two/);
});

it('takes a width for each view of a set file, or one for all', async () => {
  const { views, pairs } = syntheticSet({ points: 60, focals: [1300, 1300, 1300] });
  views[0] = { ...views[0], prior: { f: 1300, cx: 800, cy: 600 }, logFocalSigma: 0.001 };
  const set = saved('set.json', JSON.stringify({ views, pairs }));
  const isNarrow = async (...flags) =>
    (await estimateJson(set, ...flags)).intervals.map(([low, high]) => high / low < 1.01);
  expect(await isNarrow()).toEqual([true, false, false]);
  expect(await isNarrow('--prior', '1300', '--prior-width', '0.001')).toEqual([true, true, true]);
});

it('takes known principal points, and how far to trust the priors', async () => {
  const cropped = matches.map(([x1, y1, x2, y2]) => [x1, y1, x2 - 60, y2 + 25]);
  const flags = ['--principal-point2', '260,265', '--prior-width', '0.3', '--principal-point-width', '0.5'];
  const { cameras } = await estimateJson(saved('cropped.txt', table(cropped)), ...SIZE, ...flags);
  const given = [priors[0], { ...priors[1], cx: 260, cy: 265 }];
  const priorWidths = { logFocal: 0.3, principalPoint: 0.5 };
  expect(cameras).toEqual(
    calibrate({ method: 'refined', priors: given, matches: cropped, priorWidths }).cameras,
  );
  expect(cameras[1].f / 400).toBeCloseTo(1, 1);
  const both = await estimateJson(
    matrixFile,
    ...SIZE,
    '--principal-point',
    '-5,2',
    '--method',
    'iterative',
    '--size2',
    '640x480',
  );
  expect(both).toEqual(
    await estimateJson(
      matrixFile,
      ...SIZE,
      '--principal-point',
      '-5,2',
      '--principal-point2',
      '-5,2',
      '--method',
      'iterative',
    ),
  );
});

it('gives no credit to matches that were normalised by a calibration', async () => {
  const args = [
    'test/fixtures/formats/normalised-by-true-K.csv',
    '--size',
    '1920x1080',
    '--coordinates',
    'normalised',
  ];
  const text = await estimate(...args);
  expect(text).toMatch(/Verdict: unreliable.\nThe answer is the prior by construction/);
  expect(text + JSON.stringify(await estimateJson(...args))).not.toMatch(/matches supply|interval|[1-9]\d*%/);
});

it('blames lost digits, and not the cameras, for a rounded F', async () => {
  const rounded = 'test/fixtures/formats/matlab-F-factor-1e3-no-digits-warning.txt';
  const { verdict } = await estimateJson(rounded, '--size', '1920x1080');
  expect(verdict.causes.map(({ kind }) => kind)).toEqual(['lost-digits', 'undetermined']);
});

it.each(['--json', '--colmap', '--opencv'])('puts the verdict in %s and on standard error', async (flag) => {
  const warn = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const critical = saved('critical.txt', table(fundamentalOf(sceneWith({ y: 0 }))));
  expect(await estimate(critical, ...SIZE, flag)).toMatch(/unreliable[^]*optical axes/);
  expect(warn.mock.calls.join()).toMatch(/Verdict: unreliable[^]*optical axes/);
});

it('sends two views of a project down the two-view path, and writes a model that it can read', async () => {
  const model = join(folder, 'model');
  const args = [...PROJECT, '--views', 'photo2.jpg,photo0.jpg', '--colmap-model', model];
  const text = await estimate(...args);
  expect(text).toMatch(
    /2 of its 4 views[^]*one shared camera[^]*Prior +650.0 px[^]*Truth in the file +600.0 px/,
  );
  expect((await estimateJson(model)).cameras[0].f / 600).toBeCloseTo(1, 2);
  await expect(estimate(...args)).rejects.toThrow(/already holds cameras.txt/);
});

it('calibrates all the views of a project, and writes their model', async () => {
  const model = join(folder, 'whole');
  const { cameras } = await estimateJson(...PROJECT, '--colmap-model', model);
  expect(cameras.map(({ f }) => f / 600)).toEqual(Array(4).fill(expect.closeTo(1, 1)));
  expect(await estimate(model)).toMatch(/4 views[^]*photo3.jpg +2 +\d{3}\.\d +\d[^]*Verdict/);
  expect(await estimate(...PROJECT, '--opencv')).toMatch(/image4_name: "photo3.jpg"[^]*K4:[^]*T4:/);
  await expect(estimate(...PROJECT, '--transposed')).rejects.toThrow(/only to two views/);
});

it('keeps control characters in a file from the terminal', async () => {
  const text = await estimate(saved('escape.txt', `\x1b[2Jtitle\n${table(F)}`), ...SIZE);
  expect(text).toContain('title');
  expect(text).not.toContain('\x1b');
});

it.each([
  [[], /needs a file/],
  [[matchFile], /--size: is needed/],
  [[join(folder, 'none'), ...SIZE], /no such file/],
  [['test/fixtures/formats', ...SIZE], /is a folder/],
  [[matchFile, ...SIZE, '--principal-point', '3'], /such as 320,240/],
  [[matrixFile, ...SIZE, '--prior-width', '0.1'], /applies to refined/],
  [[matchFile, ...SIZE, '--views', '3'], /only to a set file/],
  [[...PROJECT, '--views', 'photo0.jpg,x'], /no view named "x"/],
  [[matchFile, '--size', '640'], /such as 640x480/],
  [[matchFile, '--size'], /needs a value/],
  [[matchFile, ...SIZE, '--prior', '-5'], /--prior: must be a positive number/],
  [[matchFile, ...SIZE, '--prior', '1,2,3'], /--prior: takes one/],
  [[matchFile, ...SIZE, '--method', 'best'], /"best" is not one of iterative/],
  [[matchFile, ...SIZE, '--method', 'sturm'], /needs --same-camera/],
  [[matrixFile, ...SIZE, '--method', 'refined'], /needs matches/],
  [[matchFile, ...SIZE, '--jsn'], /--jsn: unknown option/],
  [[matchFile, ...SIZE, '--json', '--colmap'], /cannot be combined/],
  [[matchFile, ...SIZE, '--transposed'], /holds no fundamental matrix/],
  [[wideFile, ...SIZE], /Add --columns 1,2,3,4 .* or --columns 2,3,4,5/],
  [[stackedFile, ...SIZE], /Add --solution 1/],
  [[matchFile, transposedFile, ...SIZE], /Ft.txt: F looks transposed.*Add --transposed/],
  [[matchFile, matrixFile, ...SIZE, '--f-coordinates', 'centred'], /F does not fit these matches/],
])('names what is wrong, %#', async (args, cause) => {
  await expect(estimate(...args)).rejects.toThrow(cause);
});

it('has a flag in the help for every question', () => {
  for (const topic of TOPICS) expect(HELP.estimate).toContain(`--${topic} `);
});

it('gives --weight to the paper’s cost, and refuses it for a method that has none', async () => {
  const weights = { focal: 0.02, principalPoint: 1 };
  const { cameras } = calibrate({ method: 'guarded', priors, matches, weights });
  expect((await estimateJson(matchFile, ...SIZE, '--weight', '0.02')).cameras).toEqual(cameras);
  const held = await estimateJson(matrixFile, ...SIZE, '--prior', '650,420', '--weight', '1e-6,1e4');
  expect(held.cameras[1].f).toBeCloseTo(420, 1);
  await expect(estimate(matchFile, ...SIZE, '--weight', '1', '--method', 'refined')).rejects.toThrow(
    '--weight: applies to iterative and guarded, not to refined',
  );
  await expect(estimate(matchFile, ...SIZE, '--weight', '0')).rejects.toThrow('must be a positive number');
});
