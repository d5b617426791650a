import { median, quantile } from '../math/statistics.ts';
import { createAligner, pyramidOf, type Aligner, type Patch } from './align.ts';
import { distance, type GrayImage, type Point } from './image.ts';
import type { Kernels } from './kernels.ts';
import { findBlobs } from './keypoints.ts';

/** Frames are tracked in a copy of at most this many pixels. */
export const TRACKED_PIXELS = 80_000;

/** Where a point was when it was first seen, and where it is now. */
export type Trail = { from: Point; to: Point };

export type Sighting = {
  trails: Trail[];
  /** How far the view has changed since the points were chosen, in longer sides. 1 if they are lost. */
  moved: number;
  /** The mean squared Laplacian. It compares frames of one view, and says nothing alone. */
  sharpness: number;
};

/** Pixels: the side of the cells that each give a point. */
const CELL = 22;
const MIN_CORRELATION = 0.8;
/** With fewer points, there is nothing in view to follow. */
export const MIN_TRAILS = 8;
/** With less than this share of the points left, the view is another. */
const MIN_SURVIVORS = 0.3;
/** Round an object, it is the background that moves, so the view's change is that of the faster points. */
const MOVED_QUANTILE = 0.75;

const shifted = (from: Point, { x, y }: Point): Patch => ({
  from,
  to: { x: from.x + x, y: from.y + y },
  A: [1, 0, 0, 1],
});

function sharpnessOf({ width, data }: GrayImage): number {
  let sum = 0;
  for (let at = width; at < data.length - width; at++)
    sum += (4 * data[at] - data[at - 1] - data[at + 1] - data[at - width] - data[at + width]) ** 2;
  return sum / data.length;
}

/** The shift of the whole picture, from a few patches large enough to reach across a quick pan. */
function commonShift(align: Aligner, { width, height }: GrayImage, guess: Point): Point {
  const places = [0.35, 0.5, 0.65].flatMap((x) => [0.4, 0.6].map((y) => ({ x: x * width, y: y * height })));
  const found = places.flatMap((place) => align(shifted(place, guess), 7) ?? []);
  if (found.length === 0) return guess;
  const along = (axis: keyof Point) => median(found.map(({ from, to }) => to[axis] - from[axis]));
  return { x: along('x'), y: along('y') };
}

/** Follows points from frame to frame, to tell when a moving camera sees something new. */
export function createTracker(kernels: Kernels) {
  let previous: GrayImage | undefined;
  let trails: Trail[] = [];
  let [chosenCount, shift] = [0, { x: 0, y: 0 }];

  function follow(before: GrayImage, frame: GrayImage): Trail[] {
    const align = createAligner(kernels, [pyramidOf(kernels, before), pyramidOf(kernels, frame)]);
    shift = commonShift(align, frame, shift);
    return trails.flatMap(({ from, to }) => {
      const start = shifted(to, shift);
      const found = align(align(start, 2.5) ?? start);
      return found && found.correlation > MIN_CORRELATION ? { from, to: found.to } : [];
    });
  }

  /** Chooses new points in the last frame, from which `moved` then counts. */
  function restart(): void {
    const frame = previous!;
    const blobs = kernels.scoped(() => findBlobs(kernels, frame)).sort((a, b) => a.contrast - b.contrast);
    const cellOf = ({ x, y }: Point) => Math.floor(y / CELL) * frame.width + Math.floor(x / CELL);
    const cells = new Map(blobs.map(({ inPhoto: { x, y } }) => [cellOf({ x, y }), { x, y }]));
    trails = [...cells.values()].map((point) => ({ from: point, to: point }));
    // Only the points that can be followed at all count, and a sensor's noise does not lose those.
    trails = kernels.scoped(() => {
      const pyramid = pyramidOf(kernels, frame);
      const align = createAligner(kernels, [pyramid, pyramid]);
      return trails.filter(({ to }) => align(shifted(to, { x: 0, y: 0 })));
    });
    chosenCount = trails.length;
  }

  function look(frame: GrayImage): Sighting {
    const before = previous?.width === frame.width ? previous : undefined;
    previous = frame;
    if (before && chosenCount >= MIN_TRAILS) trails = kernels.scoped(() => follow(before, frame));
    else restart();
    const lengths = trails.map(({ from, to }) => distance(from, to) / Math.max(frame.width, frame.height));
    const isLost = chosenCount >= MIN_TRAILS && trails.length < MIN_SURVIVORS * chosenCount;
    return {
      trails,
      moved: isLost ? 1 : quantile(lengths, MOVED_QUANTILE) || 0,
      sharpness: sharpnessOf(frame),
    };
  }

  return { look, restart };
}
