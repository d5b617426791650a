import { execSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The library as it is shipped, since tsx adds a call to every closure. FOCAL_LAB_LIBRARY names another build of it. */
export async function builtLibrary(): Promise<typeof import('../src/index.ts')> {
  const { FOCAL_LAB_LIBRARY } = process.env;
  if (!FOCAL_LAB_LIBRARY) execSync('npm run --silent build:lib', { stdio: 'inherit' });
  return import(pathToFileURL(resolve(FOCAL_LAB_LIBRARY ?? 'dist/lib', 'index.js')).href);
}
