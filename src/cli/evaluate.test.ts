import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createScene } from '../synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { runEvaluateCommand } from './evaluate.ts';

let folder;
let write;

function addPair(path, changes, extra = {}) {
  const settings = { ...DEFAULT_SETTINGS, noise: 0, principalPointError: 0, ...changes };
  const { images, matches, truth } = createScene(settings);
  const pair = {
    sharedCamera: settings.sharedCamera,
    images,
    matches,
    truth: { cameras: truth.cameras, ...truth.pose },
  };
  writeFileSync(join(folder, path), JSON.stringify({ ...pair, ...extra }));
}

const printed = () => write.mock.lastCall[0];

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'focal-lab-'));
  write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
});

afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('exact pairs score as worked out by hand, with a second table for the shared camera', async () => {
  mkdirSync(join(folder, 'deeper'));
  addPair('two.json', {});
  addPair('deeper/same.json', { sharedCamera: true, f1: 700 });
  writeFileSync(join(folder, '._two.json'), 'not a pair');
  await runEvaluateCommand([folder, '--methods', 'bougnoux,sturm']);
  const [two, shared] = printed().replace(/ +/g, ' ').split('One shared focal length, 1 pair');
  expect(two).toContain('Two unknown focal lengths, 2 pairs');
  expect(two).toContain('| Bougnoux | on | 0.00 | 100.0 | 100.0 | 0.000 | 100.0 | 100.0 | 0.0 |');
  expect(two).toContain('| True intrinsics | off | 0.00 | 100.0 | 100.0 | - | - | - | 0.0 |');
  expect(two).not.toContain('Sturm');
  // The prior of 768 is 68/768 = 0.089 off: below 2 of the first 10 thresholds and 12 of the first 20.
  expect(shared).toMatch(/Prior alone \| off .* 0\.089 \| 20\.0 \| 60\.0 /);
  expect(shared).toMatch(/Sturm \| off .* 0\.000 \| 100\.0 /);
});

test('a pair with too few matches counts as a failure, and one without a pose has no pose error', async () => {
  addPair('few.json', {}, { matches: [], truth: { cameras: createScene(DEFAULT_SETTINGS).truth.cameras } });
  await runEvaluateCommand([folder, '--methods', 'iterative', '--csv']);
  expect(printed()).toContain('\ntwo,1,iterative,off,,,,1,0,0,100,');
});

test('a pair’s name stays text in a spreadsheet', async () => {
  addPair('a.json', {}, { name: '=1+1' });
  await runEvaluateCommand([folder, '--methods', 'bougnoux', '--raw']);
  expect(printed()).toContain("\n'=1+1,two,bougnoux,off,true,");
});

test('unusable files are named and fail the command, after the table of the rest', async () => {
  addPair('good.json', {});
  addPair('blind.json', {}, { truth: null });
  writeFileSync(join(folder, 'cut.json'), '{"images": [');
  await expect(runEvaluateCommand([folder, '--methods', 'bougnoux'])).rejects.toThrow(
    /2 of 3 files left out, the first: blind.json: has no truth/,
  );
  expect(printed()).toContain('1 pair\n');
});

test('a COLMAP project is sampled, with the matches of its database', async () => {
  const warn = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const project = ['binary', 'database.db'].map((name) => `test/fixtures/colmap/${name}`);
  await runEvaluateCommand([...project, '--pairs', '4', '--methods', 'bougnoux']);
  expect(warn.mock.lastCall[0]).toMatch(/4 co-visible pairs, matched by .*database.db/);
  expect(printed()).toMatch(/Two unknown focal lengths, 4 pairs[^]*Bougnoux +\| off +\| +0.00 .* 0.000 \|/);
});

test('an empty or missing folder is refused', async () => {
  await expect(runEvaluateCommand([folder])).rejects.toThrow(/holds no pair files/);
  await expect(runEvaluateCommand([join(folder, 'none')])).rejects.toThrow(/no such file or folder/);
  await expect(runEvaluateCommand([])).rejects.toThrow(/needs one folder/);
});
