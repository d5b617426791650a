import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import manifest from '../../package.json';
import * as library from '../index.ts';
import { run } from './run.ts';

afterEach(() => vi.restoreAllMocks());

it('exits with 1 and one line on standard error for bad input', () => {
  const args = [
    '--import',
    'tsx',
    join(import.meta.dirname, 'main.ts'),
    'estimate',
    '-',
    '--size',
    '640x480',
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input: '{"F":\n[1,\n',
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^focal-lab: standard input: not valid JSON.*\n$/);
});

it.each([
  [['--version'], `${manifest.version}\n`],
  [['--help'], 'focal-lab [--port N]'],
  [['estimate', 'file', '-h'], '--size2'],
  [['help', 'experiment'], '--samples'],
])('answers %j', async (args, expected) => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await run(args);
  expect(write.mock.calls[0][0]).toContain(expected);
});

it.each([
  [['estimat'], /estimat: unknown command/],
  [['--prot', '80'], /--prot: unknown option/],
  [['experiment'], /experiment: needs one name/],
  [['evaluate'], /evaluate: needs one folder/],
])('refuses %j', async (args, cause) => {
  await expect(run(args)).rejects.toThrow(cause);
});

it('exports only the public interface', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'calibrate',
    'calibrateViews',
    'estimateFundamental',
    'recommendWeights',
  ]);
});
