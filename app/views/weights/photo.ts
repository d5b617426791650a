import { proxy } from 'comlink';
import { messageOf } from '../../../src/errors.ts';
import { focalPrior } from '../../../src/formats/read/exif.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../../../src/model/lens-prior.ts';
import { notify } from '../../ui/notices.ts';
import { createWorkerClient } from '../../workers/client.ts';
import type { Matcher } from '../../workers/photos/photos.worker.ts';
import { askAnew } from './question.ts';

/** The decoder gives the upright size. Its copy of the picture is not needed, so it may be tiny. */
const UNSEEN_PIXELS = 10_000;

/** Takes the size, f and its width from a photo. */
export async function takeCameraFrom(file: File): Promise<void> {
  const reader = createWorkerClient<Matcher>(
    () => new Worker(new URL('../../workers/photos/photos.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    const { size, exif } = await reader.request((api, alive) =>
      api.decodePhoto(file, UNSEEN_PIXELS, proxy(alive)),
    );
    const [{ width, height }, prior] = [size, focalPrior(exif, size)];
    const focalWidth = Number((prior.logFocalSigma ?? DEFAULT_LOG_FOCAL_SIGMA).toPrecision(2));
    askAnew({ width, height, f: Number(prior.f.toFixed(1)), focalWidth });
    notify(
      `${file.name} is ${width} × ${height}. ${prior.reason}`,
      prior.logFocalSigma ? undefined : 'warning',
    );
  } catch (error) {
    notify(`The camera could not be read. ${messageOf(error)}`, 'warning');
  } finally {
    reader.stop();
  }
}
