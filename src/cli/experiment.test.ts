import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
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
    expect(header).toEqual([...reference[0], 'measure', 'unit', 'settings']);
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
  expect(row.slice(0, 9).join()).toBe(
    'y,300,bougnoux,450,450,450,0,Estimated f₂ against Height y (units),px',
  );
  expect(row[9]).toMatch(/^2 samples .* True f₂ 450 px · Pixel noise σₙ 0 px/);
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
