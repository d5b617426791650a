import type { ImageSize } from '../types.ts';
import { sizeWithin, type GrayImage, type Point } from './image.ts';
import type { Kernels, Plane } from './kernels.ts';

/** An extremum of the difference of Gaussians. `at` and `sigma` are in pixels of its `level`. */
export type Blob = {
  level: Plane;
  at: Point;
  sigma: number;
  contrast: number;
  inPhoto: Point & { sigma: number };
};

// As in Lowe's "Distinctive image features from scale-invariant keypoints".
const LEVELS_PER_OCTAVE = 3;
const BASE_SIGMA = 1.6;
const PHOTO_SIGMA = 0.5;
const MAX_EDGE_RATIO = 10;
/** Grey levels, far below his: plaster, wood and cloth have little contrast. */
const MIN_CONTRAST = 0.6;
/** Blobs are sought in a copy of this many pixels, which is at most twice as wide as the photo. */
const DETECTED_PIXELS = 1_200_000;
/** Pixels of an octave. */
const MARGIN = 5;

const sigmaOf = (level: number): number => BASE_SIGMA * 2 ** (level / LEVELS_PER_OCTAVE);

export const halfSize = ({ width, height }: ImageSize): ImageSize => ({
  width: Math.ceil(width / 2),
  height: Math.ceil(height / 2),
});

/** Every second pixel, starting at the first. */
export function halved(kernels: Kernels, source: Plane, target = kernels.plane(halfSize(source))): Plane {
  return kernels.resample(target, source, { x: target.width - 1, y: target.height - 1 }, [2, 0, 0, 2]);
}

/** The peak of the difference of `levels` near a pixel, as offsets in x, y and level. Null on an edge. */
function peakNear(levels: Plane[], { x, y }: Point) {
  const { width } = levels[0];
  const value = (offset: number, level = 1): number =>
    levels[level + 1].data[y * width + x + offset] - levels[level].data[y * width + x + offset];
  const centre = value(0);
  const xx = value(1) + value(-1) - 2 * centre;
  const yy = value(width) + value(-width) - 2 * centre;
  const xy = (value(width + 1) + value(-width - 1) - value(width - 1) - value(1 - width)) / 4;
  const determinant = xx * yy - xy * xy;
  if (!((xx + yy) ** 2 * MAX_EDGE_RATIO < (MAX_EDGE_RATIO + 1) ** 2 * determinant)) return null;
  const [dx, dy] = [(value(1) - value(-1)) / 2, (value(width) - value(-width)) / 2];
  const [finer, coarser] = [value(0, 0), value(0, 2)];
  return {
    x: (xy * dy - yy * dx) / determinant,
    y: (xy * dx - xx * dy) / determinant,
    level: (finer - coarser) / (2 * (finer + coarser - 2 * centre)) || 0,
    contrast: Math.abs(centre),
  };
}

/** The blobs of every size. Their levels stay in the kernels' memory, to be described from. */
export function findBlobs(kernels: Kernels, photo: GrayImage): Blob[] {
  // A small photo is enlarged, or its finest detail would lie below the first level.
  const size = sizeWithin(photo, DETECTED_PIXELS, 2);
  const zoom = size.width / photo.width;
  const middle = { x: (size.width - 1) / 2 / zoom, y: (size.height - 1) / 2 / zoom };
  let base = kernels.plane(size);
  kernels.scoped(() => {
    const enlarged = kernels.resample(kernels.plane(size), kernels.load(photo), middle, [
      1 / zoom,
      0,
      0,
      1 / zoom,
    ]);
    kernels.blurred(enlarged, Math.sqrt(BASE_SIGMA ** 2 - (zoom * PHOTO_SIGMA) ** 2), base);
  });
  const blobs: Blob[] = [];
  for (let pixel = 1 / zoom; Math.min(base.width, base.height) > 4 * MARGIN; pixel *= 2) {
    const levels = [base];
    for (let level = 1; level < LEVELS_PER_OCTAVE + 3; level++)
      levels.push(
        kernels.blurred(levels[level - 1], Math.sqrt(sigmaOf(level) ** 2 - sigmaOf(level - 1) ** 2)),
      );
    for (let level = 1; level <= LEVELS_PER_OCTAVE; level++) {
      const around = levels.slice(level - 1, level + 3);
      for (const extremum of kernels.findExtrema(around, MARGIN, MIN_CONTRAST)) {
        const peak = peakNear(around, extremum);
        if (!peak) continue;
        const [x, y, sigma] = [extremum.x + peak.x, extremum.y + peak.y, sigmaOf(level + peak.level)];
        const inPhoto = { x: x * pixel, y: y * pixel, sigma: sigma * pixel };
        blobs.push({ level: levels[level], at: { x, y }, sigma, contrast: peak.contrast, inPhoto });
      }
    }
    base = halved(kernels, levels[LEVELS_PER_OCTAVE]);
  }
  return blobs;
}
