#!/usr/bin/env node
import { messageOf } from '../errors.ts';
import { oneLine } from '../formats/export/written.ts';
import { run } from './run.ts';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`focal-lab: cannot write the output (${error.message})`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(`focal-lab: ${oneLine(messageOf(error))}`);
  process.exitCode = 1;
}
