import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { InputError, messageOf } from '../errors.ts';
import { parseArguments, wholeNumber } from './arguments.ts';
import { appFolder, DEFAULT_PORT } from './package.ts';

const HOST = '127.0.0.1';

/** `[--port N]`. Resolves once the server listens. */
export async function runServeCommand(args: string[], folder = appFolder()): Promise<Server> {
  const { flags, positionals } = parseArguments(args, { port: 'string' });
  if (positionals.length > 0)
    throw new InputError(positionals[0], 'unexpected argument; see focal-lab --help');
  const port = flags.port ? wholeNumber('--port', flags.port, 0, 65535) : DEFAULT_PORT;
  if (!existsSync(join(folder, 'index.html')))
    throw new InputError(folder, 'the app is not built; run npm run build');

  // In `dev` mode files are looked up on each request and never cached, so a new build shows at once.
  const serveFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // A server may ignore ranges. The app needs none, and sirv throws on a malformed one.
    delete request.headers.range;
    // A file can vanish, as during a build, between being found and being read.
    response.on('pipe', (file) => file.on('error', () => response.destroy()));
    try {
      serveFile(request, response);
    } catch {
      response.destroy();
    }
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = inUse ? 'is in use' : `cannot be opened (${messageOf(error)})`;
    throw new InputError('--port', `port ${port} ${cause}; choose another, or 0 for any free one`);
  }
  process.stdout.write(
    `Focal Lab is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`,
  );
  return server;
}
