import { clamp } from '../../../src/math/statistics.ts';
import type { Matcher } from '../../workers/photos/photos.worker.ts';
import type { Video } from '../../workers/photos/video.worker.ts';
import { createWorkerClient } from '../../workers/client.ts';
import type { Files } from '../../workers/files.worker.ts';
import type { Sets } from '../../workers/sets.worker.ts';
import { createWorkerTeam } from '../../workers/team.ts';

const startFiles = () =>
  new Worker(new URL('../../workers/files.worker.ts', import.meta.url), { type: 'module' });

/** Two, so that cancelling an import never costs an export. */
export const reader = createWorkerClient<Files>(startFiles);
export const writer = createWorkerClient<Files>(startFiles);

/** A worker that has matched a photo holds some 80 MB, and a phone has more cores than it has memory for. */
export const TEAM_SIZE = globalThis.matchMedia?.('(pointer: coarse)').matches
  ? 2
  : clamp(navigator.hardwareConcurrency - 1 || 0, 2, 6);

export const matcher = createWorkerTeam<Matcher>(
  TEAM_SIZE,
  () => new Worker(new URL('../../workers/photos/photos.worker.ts', import.meta.url), { type: 'module' }),
);

export const video = createWorkerClient<Video>(
  () => new Worker(new URL('../../workers/photos/video.worker.ts', import.meta.url), { type: 'module' }),
);

export const solvers = createWorkerTeam<Sets>(
  TEAM_SIZE,
  () => new Worker(new URL('../../workers/sets.worker.ts', import.meta.url), { type: 'module' }),
);
