import type { Matcher } from '../../workers/photos/photos.worker.ts';
import { createWorkerClient } from '../../workers/client.ts';
import type { Files } from '../../workers/files.worker.ts';

const startFiles = () =>
  new Worker(new URL('../../workers/files.worker.ts', import.meta.url), { type: 'module' });

/** Two, so that cancelling an import never costs an export. */
export const reader = createWorkerClient<Files>(startFiles);
export const writer = createWorkerClient<Files>(startFiles);

export const matcher = createWorkerClient<Matcher>(
  () => new Worker(new URL('../../workers/photos/photos.worker.ts', import.meta.url), { type: 'module' }),
);
