import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// The package finds itself by name, from its sources and from its build alike.
const require = createRequire(import.meta.url);
const MANIFEST = 'focal-lab/package.json';

export const packageVersion = (): string => (require(MANIFEST) as { version: string }).version;
export const appFolder = (): string => join(dirname(require.resolve(MANIFEST)), 'dist', 'app');
export const DEFAULT_PORT = 4650;
