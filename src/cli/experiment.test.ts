import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { calibrate } from '../calibration/calibrate.ts';
import { readPairFile } from '../formats/read/pair-file.ts';
import { runExperimentCommand } from './experiment.ts';

afterEach(() => vi.restoreAllMocks());

async function run(line) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await runExperimentCommand(line.split(' ').filter(Boolean));
  return write.mock.lastCall[0]
    .trim()
    .split('\n')
    .map((row) => row.split(','));
}

const reference = readFileSync('test/fixtures/sweeps.csv', 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((row) => row.split(','));

test.each(['theta', 'y', 'principal-point', 'noise', 'prior', 'weight'])(
  '%s has the columns and rows of the reference',
  async (name) => {
    const [header, ...rows] = await run(`${name} --samples 1 --methods iterative,bougnoux`);
    const labels = (table) => table.map((row) => row.slice(0, 3));
    expect(header).toEqual([...reference[0], 'prior_alone', 'measure', 'unit', 'settings']);
    expect(labels(rows)).toEqual(labels(reference.filter(([experiment]) => experiment === name)));
  },
);

test('the medians of the height sweep lie within 0.3 interquartile ranges of the reference', async () => {
  const [, ...rows] = await run('y --samples 200 --methods iterative,bougnoux');
  reference
    .filter(([experiment]) => experiment === 'y')
    .forEach(([, , , q1, median, q3, noAnswer], at) => {
      expect(Math.abs(rows[at][4] - median) / (q3 - q1)).toBeLessThan(0.3);
      expect(Math.abs(rows[at][6] - noAnswer)).toBeLessThan(0.1);
    });
});

test('the seed decides the samples', async () => {
  const line = 'y --samples 2 --methods bougnoux --raw --seed';
  const first = await run(`${line} 0`);
  expect(first).toHaveLength(1 + 6 * 2);
  expect(first.slice(0, 3).map((row) => row[1])).toEqual(['sample', '1', '2']);
  expect(await run(`${line} 0`)).toEqual(first);
  expect(await run(`${line} 1`)).not.toEqual(first);
});

test('assumptions, the metric and a shared camera reach the scenes', async () => {
  const [, row] = await run('y --samples 2 --methods bougnoux --set noise=0,pp=0,f2=450 --metric f2');
  expect(row.slice(0, 10).join()).toBe(
    'y,300,bougnoux,450,450,450,0,400,Estimated f₂ against Height y (units),px',
  );
  expect(row[10]).toMatch(/^2 samples .* True f₂ 450 px · Pixel noise σₙ 0 px/);
  const [, shared] = await run('y --samples 2 --methods sturm --set noise=0,pp=0 --same-camera --metric f2');
  expect(shared[4]).toBe('600');
});

test('the speed table has a row for each method, with the check and without', async () => {
  const [, ...rows] = await run('speed --samples 3 --methods bougnoux,iterative');
  expect(rows.map(([method, check, , iterations]) => [method, check, iterations > 0])).toEqual([
    ['bougnoux', 'off', false],
    ['bougnoux', 'on', false],
    ['iterative', 'off', true],
    ['iterative', 'on', true],
  ]);
});

test.each([
  ['', /needs one name/],
  ['tilt', /"tilt" is not one of theta/],
  ['y --samples 5001', /from 1 to 5000/],
  ['y --methods iterative,magic', /"magic" is not one of/],
  ['y --methods six-point', /needs a shared camera/],
  ['y --set noise=', /--set noise: must be a number/],
  ['y --set colour=1', /--set colour: is not a setting/],
  ['noise --set theta=3', /varies theta itself/],
  ['speed --metric f2', /box plots only/],
])('refuses "%s"', async (line, message) => {
  await expect(run(line)).rejects.toThrow(message);
});

const folder = mkdtempSync(join(tmpdir(), 'focal-lab-scenes-'));
afterAll(() => rmSync(folder, { recursive: true }));
const OPTIONS = 'y --samples 4 --methods bougnoux';

async function scenes(options = OPTIONS) {
  const own = mkdtempSync(join(folder, 'scenes-'));
  await run(`${options} --scenes ${own}`);
  return readdirSync(own).map((name) => {
    const bytes = readFileSync(join(own, name));
    expect(readPairFile(name, bytes).truth).toBeDefined();
    return JSON.parse(bytes.toString());
  });
}

function results(...lines) {
  writeFileSync(join(folder, 'mine.csv'), lines.join('\n'));
  return `--results ${join(folder, 'mine.csv')}`;
}

test('a method run on the written scenes joins the table, and a missing row is a failure', async () => {
  const pairs = await scenes();
  expect(pairs).toHaveLength(24);
  // The form of an id is stored in people's files.
  expect(pairs[5].id).toBe('y-edebef-02-0002');
  const rows = pairs.flatMap(({ id, matches, priors, truth }, index) => {
    const { focalSquared } = calibrate({ method: 'bougnoux', matches, priors });
    const oracle = `${id}.json,oracle,${truth.cameras.map(({ f }) => f).join()}`;
    return [`${id},copy,${focalSquared.map(Math.sqrt).join()}`, ...(index % 4 === 0 ? [] : [oracle])];
  });
  const [, bougnoux, copy, oracle] = await run(`${OPTIONS} ${results('id,method,f1,f2', ...rows)}`);
  expect(copy[4] / bougnoux[4]).toBeCloseTo(1, 3);
  expect(oracle.slice(1, 8).join()).toBe('300,oracle,600,600,600,0.25,700');
  const [, , , pose] = await run(`${OPTIONS} --metric poseError --set wf=1 ${join(folder, 'mine.csv')}`);
  expect(Number(pose[4])).toBeLessThan(2);
});

test('results that do not belong are refused with the cause', async () => {
  const [{ id }] = await scenes();
  const header = 'id,method,f1,f2';
  const refusals = [
    ['noise --samples 4', [header, `${id},a,1,1`], 'is of the experiment “y”, and this is “noise”'],
    [`${OPTIONS} --seed 2`, [header, `${id},a,1,1`], 'with other scenes'],
    [OPTIONS, [header, `${id.replace(/1$/, '9')},a,1,1`], 'is of sample 9, and this run has 4 samples'],
    [OPTIONS, [header, `${id},a,1,1`, 'pair7,a,1,1'], 'line 3: “pair7” is not the id of a scene'],
    [OPTIONS, [header, `${id},a,1,1`, `${id},a,2,2`], 'has already answered'],
    [OPTIONS, [header, `${id},a,wide,1`], '“wide” is not a number'],
    [OPTIONS, [header, `${id},a,600,5,400,5`], 'has 6 cells under 4 columns'],
    [
      OPTIONS,
      [header, ...['a', 'b', 'c', 'd', 'e'].map((name) => `${id},${name},1,1`)],
      'limit of 4 methods',
    ],
    [OPTIONS, ['id,f1,f2', `${id},1,1`], 'lacks method'],
    [OPTIONS, [header], 'has no rows'],
    ['speed', [header], 'measures something else'],
  ] as const;
  for (const [options, lines, cause] of refusals)
    await expect(run(`${options} ${results(...lines)}`)).rejects.toThrow(cause);
});

test('one lens needs one f, and a spreadsheet’s own dialect is read', async () => {
  const options = 'y --samples 1 --methods sturm --same-camera --metric f2';
  const [{ id }] = await scenes(options);
  const [, , own] = await run(`${options} ${results('Method;ID;F1', `sturm;${id};612,500`)}`);
  expect(own.slice(2, 5)).toEqual(['sturm (yours)', '612.5', '612.5']);
});
