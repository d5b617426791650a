import type { GrayImage, Point } from './image.ts';
import { DESCRIPTOR_LENGTH, DESCRIPTOR_NORM, type Kernels, type Plane } from './kernels.ts';
import { findBlobs, type Blob } from './keypoints.ts';

/** `sigma` is in pixels and `angle` in radians. */
export type Keypoint = Point & { sigma: number; angle: number };

/** Flat arrays, since the page only passes them between workers, and objects would swell its heap. */
export type Features = {
  /** x, y, sigma and angle of each. The most prominent come first. */
  keypoints: Float64Array;
  /** RootSIFT, one for each keypoint. */
  descriptors: Uint8Array;
  /** x and y of textured spots all over the photo, to which matches can spread. */
  spots: Float64Array;
};

export const KEYPOINT_LENGTH = 4;

export function keypointAt({ keypoints }: Features, index: number): Keypoint {
  const at = KEYPOINT_LENGTH * index;
  return { x: keypoints[at], y: keypoints[at + 1], sigma: keypoints[at + 2], angle: keypoints[at + 3] };
}

export const listSpots = ({ spots }: Features): Point[] =>
  Array.from({ length: spots.length / 2 }, (_, index) => ({ x: spots[2 * index], y: spots[2 * index + 1] }));

const MAX_KEYPOINTS = 3000;
const SPOT_CELLS = 4000;
const MIN_SPOT_SPACING = 7;

/** The patch that gives a blob its directions: its side in samples, and the rest in units of the blob's σ. */
const COMPASS = { side: 12, spacing: 0.8, window: 1.5, bins: 36, secondPeak: 0.8 };
/** The patch that is described: 4×4 cells, each 3σ wide, and half a cell more all round. */
const GRID = { side: 20, cells: 4, samplesPerCell: 4, spacing: 0.75 };
/** No entry of a unit descriptor may exceed this, so that one strong edge does not decide a match. */
const MAX_ENTRY = 0.2;

const fromMiddle = (index: number, count: number): number => index - (count - 1) / 2;
const bell = (offset: number, sigma: number): number => Math.exp(-((offset / sigma) ** 2) / 2);

const COMPASS_WEIGHTS = Array.from({ length: COMPASS.side }, (_, index) =>
  bell(fromMiddle(index, COMPASS.side) * COMPASS.spacing, COMPASS.window),
);
const GRID_WEIGHTS = Array.from({ length: GRID.side * GRID.cells }, (_, index) => {
  const offset = fromMiddle(Math.floor(index / GRID.cells), GRID.side) / GRID.samplesPerCell;
  const share = Math.max(0, 1 - Math.abs(offset - fromMiddle(index % GRID.cells, GRID.cells)));
  return share * bell(offset, GRID.cells / 2);
});

/** A bin of the histogram of directions is smoothed with three on either side. */
const SMOOTHING = [0.6, 1.5, 2.5, 3, 2.5, 1.5, 0.6];

/** In turns, from 0 to 1, and good to a third of a degree. `Math.atan2` would take a tenth of all the time. */
function directionOf(dx: number, dy: number): number {
  const slope = (Math.abs(dx) - Math.abs(dy)) / (Math.abs(dx) + Math.abs(dy) + 1e-12);
  const inQuadrant = 0.125 - slope * (0.125 + 0.0435 * (1 - Math.abs(slope)));
  const inHalf = dx < 0 ? 0.5 - inQuadrant : inQuadrant;
  return dy < 0 ? 1 - inHalf : inHalf;
}

/** The peaks of the histogram of a patch's gradients, in radians. `votes` and `heights` are scratch, a bin each. */
function mainDirections({ data }: Plane, votes: Float32Array, heights: Float32Array): number[] {
  const { side, bins } = COMPASS;
  votes.fill(0);
  for (let y = 1; y < side - 1; y++) {
    for (let x = 1; x < side - 1; x++) {
      const dx = data[y * side + x + 1] - data[y * side + x - 1];
      const dy = data[(y + 1) * side + x] - data[(y - 1) * side + x];
      const bin = ((bins * directionOf(dx, dy) + 0.5) | 0) % bins;
      votes[bin] += COMPASS_WEIGHTS[x] * COMPASS_WEIGHTS[y] * Math.sqrt(dx * dx + dy * dy);
    }
  }
  let highest = 0;
  for (let bin = 0; bin < bins; bin++) {
    const first = bin + bins - (SMOOTHING.length >> 1);
    let height = 0;
    for (let tap = 0; tap < SMOOTHING.length; tap++) height += SMOOTHING[tap] * votes[(first + tap) % bins];
    highest = Math.max(highest, (heights[bin] = height));
  }
  const directions: number[] = [];
  for (let bin = 0; bin < bins; bin++) {
    if (heights[bin] < COMPASS.secondPeak * highest) continue;
    const rise = heights[bin] - heights[(bin + bins - 1) % bins];
    const fall = heights[bin] - heights[(bin + 1) % bins];
    if (rise > 0 && fall >= 0)
      directions.push(((bin + (rise - fall) / (2 * (rise + fall))) * 2 * Math.PI) / bins);
  }
  return directions;
}

/** Arandjelović and Zisserman's RootSIFT: the square roots of the clipped entries, which sum to one. */
function writeRootSift(descriptor: Uint8Array, histograms: Float32Array): void {
  let squares = 0;
  for (let at = 0; at < DESCRIPTOR_LENGTH; at++) squares += histograms[at] ** 2;
  const most = MAX_ENTRY * Math.sqrt(squares);
  let sum = 0;
  for (let at = 0; at < DESCRIPTOR_LENGTH; at++) sum += Math.min(histograms[at], most);
  for (let at = 0; at < DESCRIPTOR_LENGTH; at++)
    descriptor[at] = Math.min(255, DESCRIPTOR_NORM * Math.sqrt(Math.min(histograms[at], most) / sum) + 0.5);
}

function describe(kernels: Kernels, blobs: Blob[]): Omit<Features, 'spots'> {
  const [compass, grid] = [COMPASS, GRID].map(({ side }) => kernels.plane({ width: side, height: side }));
  const [weights, histograms] = [
    kernels.floats(GRID_WEIGHTS),
    kernels.floats(new Float32Array(DESCRIPTOR_LENGTH)),
  ];
  const [votes, heights] = [new Float32Array(COMPASS.bins), new Float32Array(COMPASS.bins)];
  const keypoints: number[][] = [];
  const descriptors = new Uint8Array(MAX_KEYPOINTS * DESCRIPTOR_LENGTH);
  for (const { level, at, sigma, inPhoto } of blobs) {
    const step = COMPASS.spacing * sigma;
    const directions = mainDirections(
      kernels.resample(compass, level, at, [step, 0, 0, step]),
      votes,
      heights,
    );
    if (keypoints.length + directions.length > MAX_KEYPOINTS) break;
    for (const angle of directions) {
      const [cos, sin] = [GRID.spacing * sigma * Math.cos(angle), GRID.spacing * sigma * Math.sin(angle)];
      kernels.poolGradients(histograms, kernels.resample(grid, level, at, [cos, -sin, sin, cos]), weights);
      writeRootSift(descriptors.subarray(keypoints.length * DESCRIPTOR_LENGTH), histograms);
      keypoints.push([inPhoto.x, inPhoto.y, inPhoto.sigma, angle]);
    }
  }
  return {
    keypoints: new Float64Array(keypoints.flat()),
    descriptors: descriptors.slice(0, keypoints.length * DESCRIPTOR_LENGTH),
  };
}

/** The blob of most contrast in each cell of a grid. */
function spreadOut(blobs: Blob[], { width, height }: GrayImage): Float64Array {
  const spacing = Math.max(MIN_SPOT_SPACING, Math.sqrt((width * height) / SPOT_CELLS));
  const cells = new Map<number, number[]>();
  for (const {
    inPhoto: { x, y },
  } of blobs.toSorted((a, b) => a.contrast - b.contrast))
    cells.set(Math.floor(y / spacing) * width + Math.floor(x / spacing), [x, y]);
  return new Float64Array([...cells.values()].flat());
}

export function findFeatures(kernels: Kernels, photo: GrayImage): Features {
  return kernels.scoped(() => {
    const blobs = findBlobs(kernels, photo);
    // A large blob is found again more often than a small one of the same contrast.
    const prominence = ({ contrast, inPhoto }: Blob): number => contrast * inPhoto.sigma;
    blobs.sort((a, b) => prominence(b) - prominence(a));
    return { ...describe(kernels, blobs), spots: spreadOut(blobs, photo) };
  });
}
