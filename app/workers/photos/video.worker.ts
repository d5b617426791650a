import { expose } from 'comlink';
import type { GrayImage } from '../../../src/matching/image.ts';
import { createTracker } from '../../../src/matching/tracker.ts';
import { kernels } from './kernels.ts';

let tracker: ReturnType<typeof createTracker> | undefined;

const api = {
  readVideo: async (file: File, report: (share: number) => void) =>
    (await import('./video.ts')).readVideo(file, report),
  /** For a live camera. With `isFresh`, the frame before this one was kept. */
  look(frame: GrayImage, isFresh: boolean) {
    if (isFresh) tracker?.restart();
    return (tracker ??= createTracker(kernels())).look(frame);
  },
};
export type Video = typeof api;
expose(api);
