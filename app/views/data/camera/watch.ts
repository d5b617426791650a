import { grayFromRgba, sizeWithin } from '../../../../src/matching/image.ts';
import { MIN_TRAILS, TRACKED_PIXELS, type Sighting } from '../../../../src/matching/tracker.ts';
import type { ImageSize } from '../../../../src/types.ts';
import { softwareContext } from '../../../ui/canvas.ts';
import { video } from '../workers.ts';

/** In longer sides: from here on a sharp frame is kept, and from there on any. */
const MOVED = { enough: 0.08, overdue: 0.16 };
/** A frame is sharp if it has this share of the sharpness of the best before it, which fades by the same factor. */
const SHARP = 0.9;
/** A camera's exposure and focus settle in its first frames. */
const SETTLING_FRAMES = 5;

/** Some fifteen looks a second follow a hand, and leave the cores to the matcher. */
const MIN_PAUSE_MS = 60;

type Listener = { onSighting: (sighting: Sighting, size: ImageSize) => void; onKeep: (photo: Blob) => void };

function copyInto(canvas: HTMLCanvasElement, source: CanvasImageSource, size: ImageSize) {
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const context = softwareContext(canvas)!;
  context.imageSmoothingQuality = 'medium';
  context.drawImage(source, 0, 0, size.width, size.height);
  return context;
}

/** Tracks what the camera sees until `signal` aborts, and hands over a frame whenever the view has changed enough. */
export async function watch(
  picture: HTMLVideoElement,
  { onSighting, onKeep }: Listener,
  signal: AbortSignal,
): Promise<void> {
  const [whole, small] = [document.createElement('canvas'), document.createElement('canvas')];
  let [count, best, lookedAt, hasKept, isFresh] = [0, 0, 0, false, false];
  while (!signal.aborted) {
    const now = await new Promise<number>((resolve) => picture.requestVideoFrameCallback(resolve));
    if (now - lookedAt < MIN_PAUSE_MS) continue;
    lookedAt = now;
    const size = { width: picture.videoWidth, height: picture.videoHeight };
    if (signal.aborted || size.width === 0) continue;
    const tracked = sizeWithin(size, TRACKED_PIXELS);
    copyInto(whole, picture, size);
    const { data } = copyInto(small, whole, tracked).getImageData(0, 0, tracked.width, tracked.height);
    const gray = grayFromRgba(data, tracked.width, tracked.height);
    const sighting = await video.request((api) => api.look(gray, isFresh));
    onSighting(sighting, tracked);

    const { moved, sharpness, trails } = sighting;
    const isDue = hasKept ? moved >= MOVED.enough : ++count > SETTLING_FRAMES && trails.length >= MIN_TRAILS;
    isFresh = isDue && (sharpness >= SHARP * best || moved >= MOVED.overdue);
    best = Math.max(sharpness, Math.sqrt(SHARP) * best);
    if (!isFresh) continue;
    hasKept = true;
    whole.toBlob((photo) => photo && !signal.aborted && onKeep(photo), 'image/jpeg', 0.97);
  }
}
