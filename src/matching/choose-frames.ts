import type { GrayImage } from './image.ts';
import type { Kernels } from './kernels.ts';
import { createTracker, MIN_TRAILS } from './tracker.ts';

/** In longer sides: how far the view changes along one stretch of a clip. */
const STRETCH = 0.04;
/** A clip gives this many frames at most, since matching them takes most of the time. */
const MAX_FRAMES = 9;
/** Frames that are more stretches apart than this overlap too little. */
const MAX_STRETCHES_APART = 6;

type Candidate = { time: number; sharpness: number };

const sharpest = (candidates: Candidate[]): Candidate =>
  candidates.reduce((best, other) => (other.sharpness > best.sharpness ? other : best));

/**
 * Sharp frames, spread evenly over the camera's motion and not over time. It keeps two numbers for each stretch and
 * no frame, so a long clip takes no more memory than a short one. `isWhole` is false if it had enough before the end.
 */
export async function chooseFrames(
  kernels: Kernels,
  frames: AsyncIterable<{ time: number; gray: GrayImage }>,
) {
  const tracker = createTracker(kernels);
  const stretches: Candidate[] = [];
  let [isNew, isWhole] = [true, true];
  for await (const { time, gray } of frames) {
    const { moved, sharpness, trails } = tracker.look(gray);
    if (moved >= STRETCH) {
      tracker.restart();
      isNew = true;
    }
    if (trails.length < MIN_TRAILS) continue;
    if (isNew && stretches.length === MAX_FRAMES * MAX_STRETCHES_APART) {
      isWhole = false;
      break;
    }
    stretches.push(sharpest([...(isNew ? [] : stretches.splice(-1)), { time, sharpness }]));
    isNew = false;
  }
  const count = Math.min(MAX_FRAMES, stretches.length);
  const apart = (stretches.length - 1) / Math.max(count - 1, 1);
  // Each frame may move a little from its even place, to a sharper one.
  const reach = Math.floor(apart / 3);
  const times = Array.from({ length: count }, (_, index) => {
    const place = Math.round(index * apart);
    return sharpest(stretches.slice(Math.max(0, place - reach), place + reach + 1)).time;
  });
  return { times, isWhole };
}
