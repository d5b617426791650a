import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

// `npm run bench` runs every bench/NAME.bench.ts; `npm run bench -- NAME ARGS…` runs one.
const SUFFIX = '.bench.ts';
const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [chosen, ...rest] = process.argv.slice(2);

if (chosen && !names.includes(chosen)) {
  console.error(`No benchmark is named ${chosen}. Choose from: ${names.join(', ')}.`);
  process.exit(1);
}
for (const name of chosen ? [chosen] : names) {
  console.log(`\n# ${name}`);
  const file = join(import.meta.dirname, name + SUFFIX);
  const run = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', file, ...rest], {
    stdio: 'inherit',
  });
  if (run.status !== 0) process.exitCode = 1;
}
