import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// Installs the last commit as a user would, from `npm pack` and from a git URL, and uses each installation.
const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'focal-lab-package-'));
const clone = join(scratch, 'clone');
// `npm run` describes this checkout in variables that would mislead the npm started here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  ),
);

const CONSUMER = `
import { calibrate, estimateFundamental, InputError, type Camera, type Match } from 'focal-lab';
const prior: Camera = { f: 700, cx: 320, cy: 240 };
const none: Match[] = [];
// @ts-expect-error The types must know the methods.
export const unknownMethod = () => calibrate({ method: 'other', priors: [prior, prior] });
try {
  estimateFundamental(none);
} catch (error) {
  console.log(error instanceof InputError ? error.field : 'another error');
}
`;

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

function timed(label: string, work: () => void): void {
  const start = performance.now();
  work();
  console.log(`${label}: ${((performance.now() - start) / 1000).toFixed(0)} s`);
}

async function checkServing(command: string): Promise<void> {
  const server = spawn(command, ['--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(line))?.[0];
    assert(address, 'the command prints its address');
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text())?.[1];
    assert(script, 'the page loads a script');
    for (const path of [script, 'examples/leuven/1.jpg'])
      assert((await fetch(new URL(path, address))).ok, path);
  } finally {
    server.kill();
  }
}

async function checkInstallation(name: string, specifier: string): Promise<void> {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"private": true, "type": "module"}');
  timed(`Install from ${name}`, () =>
    run(project, 'npm', 'install', '--no-audit', '--prefer-offline', specifier),
  );

  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  run(project, join(clone, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'consumer.ts');
  assert.equal(run(project, process.execPath, 'consumer.js').trim(), 'matches');

  const command = join(project, 'node_modules/.bin/focal-lab');
  const examples = join(clone, 'public/examples/leuven');
  const { cameras } = JSON.parse(run(project, command, 'estimate', join(examples, 'pair.json'), '--json'));
  assert(Math.abs(cameras[0].f / 652 - 1) < 0.1, `f is ${cameras[0].f}`);
  assert.match(run(project, command, 'experiment', 'y', '--samples', '2'), /iterative/);
  assert.match(run(project, command, 'evaluate', examples, '--methods', 'guarded'), /Guarded/);
  await checkServing(command);
  console.log('  The library imports with its types, and all four commands run.');
}

try {
  run(scratch, 'git', 'clone', '--quiet', checkout, clone);
  timed('npm ci, with the build', () => run(clone, 'npm', 'ci', '--no-audit', '--prefer-offline'));
  timed('npm pack', () => run(clone, 'npm', 'pack', '--pack-destination', scratch));
  const tarball = join(scratch, readdirSync(scratch).filter((name) => name.endsWith('.tgz'))[0]);
  console.log(`  The tarball is ${(statSync(tarball).size / 1e6).toFixed(1)} MB.`);
  await checkInstallation('tarball', tarball);
  await checkInstallation('git', `git+${pathToFileURL(clone).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
