import { solvePositiveDefinite } from '../math/cholesky.ts';
import type { Pair } from '../types.ts';
import { distance, type GrayImage, type Point } from './image.ts';
import type { Affine, Kernels, Plane } from './kernels.ts';
import { halfSize, halved } from './keypoints.ts';

/** Near `from` in image 1, the offset d goes to `to` + A d in image 2. */
export type Patch = { from: Point; to: Point; A: Affine };

/** `uncertainty` is the standard deviation of the position, in pixels of the image that shows it smaller. */
export type AlignedPatch = Patch & { correlation: number; uncertainty: number };

/** Null if the patch leaves an image, has no texture or does not settle nearby. */
export type Aligner = (start: Patch, coarseness?: number) => AlignedPatch | null;

/** In samples: the side of a patch, and the standard deviation of the weights on it. */
const SIDE = 16;
const WINDOW = 6;
export const PATCH_RADIUS = SIDE / 2;
/** Pixels of a level: the blur of the finest, and that before halving one. */
const BLUR = { finest: 0.7, halving: 1.4 };
const LEVELS = 4;
/** Pixels of a level: samples nearer than this are read from the finer level below it. */
const FINEST_SPACING = 0.8;
const MAX_STEPS = 14;
/** In samples. */
const SETTLED = 0.02;
/** A patch that correlates worse than this after a few steps will not recover. */
const HOPELESS = { afterSteps: 3, correlation: 0.6 };
/** Holds back changes of shape that the texture does not fix, relative to the mean curvature. */
const SHAPE_DAMPING = 0.002 * PATCH_RADIUS ** 2;

/** The rows of the least-squares problem: six derivatives of the template, the template, and its warp from image 2. */
const [TEMPLATE, WARPED] = [6, 7];

const BELL = Array.from({ length: SIDE * SIDE }, (_, at) => {
  const radius = Math.hypot((at % SIDE) - (SIDE - 1) / 2, Math.floor(at / SIDE) - (SIDE - 1) / 2);
  return Math.exp(-((radius / WINDOW) ** 2) / 4);
});
const BELL_NORM = Math.hypot(...BELL);

export function predict({ from, to, A }: Patch, { x, y }: Point): Point {
  const [dx, dy] = [x - from.x, y - from.y];
  return { x: to.x + A[0] * dx + A[1] * dy, y: to.y + A[2] * dx + A[3] * dy };
}

const determinant = (A: Affine): number => A[0] * A[3] - A[1] * A[2];
const scaled = (A: Affine, by: number): Affine => [by * A[0], by * A[1], by * A[2], by * A[3]];

/** How many times larger the patch is in image 2. NaN if it is mirrored. */
export const magnification = ({ A }: Patch): number => Math.sqrt(determinant(A));

/** The same patch, from image 2 to image 1. */
export function reversed<P extends Patch>(patch: P): P {
  const { from, to, A } = patch;
  return { ...patch, from: to, to: from, A: scaled([A[3], -A[1], -A[2], A[0]], 1 / determinant(A)) };
}

export function pyramidOf(kernels: Kernels, photo: GrayImage): Plane[] {
  // Each level takes its place before what it is made from, which is then freed.
  const levels = [kernels.plane(photo)];
  kernels.scoped(() => kernels.blurred(kernels.load(photo), BLUR.finest, levels[0]));
  while (levels.length < LEVELS) {
    const finer = levels[levels.length - 1];
    const level = kernels.plane(halfSize(finer));
    levels.push(kernels.scoped(() => halved(kernels, kernels.blurred(finer, BLUR.halving), level)));
  }
  return levels;
}

function isInside({ width, height }: Plane, { x, y }: Point, A: Affine): boolean {
  const [across, down] = [
    PATCH_RADIUS * Math.sqrt(A[0] ** 2 + A[1] ** 2),
    PATCH_RADIUS * Math.sqrt(A[2] ** 2 + A[3] ** 2),
  ];
  return x >= across && y >= down && x <= width - 1 - across && y <= height - 1 - down;
}

/**
 * Least-squares matching: moves and shears a patch in image 2 until it correlates best with image 1, by inverse
 * compositional Gauss–Newton steps. Samples lie `coarseness` pixels apart in whichever image shows it smaller.
 */
export function createAligner(kernels: Kernels, pyramids: Pair<Plane[]>): Aligner {
  const bordered = kernels.plane({ width: SIDE + 2, height: SIDE + 2 });
  const rows = kernels.plane({ width: SIDE * SIDE, height: WARPED + 1 });
  const warped = { width: SIDE, height: SIDE, data: rows.data.subarray(WARPED * SIDE * SIDE) };
  const weights = kernels.floats(BELL.map((weight) => weight / BELL_NORM));
  const products = kernels.floats(new Float32Array(WARPED + 1));
  const normal = new Float64Array(WARPED * WARPED);
  const gradient = products.subarray(0, WARPED);

  /** Reads from the level of the pyramid that is as soft as samples `spacing` apart need. */
  function read(target: Plane, image: number, at: Point, A: Affine, spacing: number): boolean {
    const level = Math.min(LEVELS - 1, Math.floor(Math.log2(spacing / FINEST_SPACING)));
    const shrink = 1 / (1 << level);
    kernels.resample(
      target,
      pyramids[image][level],
      { x: at.x * shrink, y: at.y * shrink },
      scaled(A, shrink),
    );
    return isInside(pyramids[image][0], at, A);
  }

  function readTemplate(from: Point, spacing: number): boolean {
    if (!read(bordered, 0, from, [spacing, 0, 0, spacing], spacing)) return false;
    kernels.warpDerivatives(rows, bordered);
    kernels.centreRows(rows, weights);
    for (let row = 0; row <= TEMPLATE; row++) {
      kernels.dotWithRows(products, rows, row);
      normal.set(gradient, row * WARPED);
    }
    const curvature = (normal[0] + normal[WARPED + 1]) / 2;
    for (let row = 2; row < TEMPLATE; row++) normal[row * (WARPED + 1)] += SHAPE_DAMPING * curvature;
    return true;
  }

  /** Of the shift, in samples², for this residual as a share of the template's variance. */
  function varianceOf(unexplained: number): number {
    const spread = (axis: number): number =>
      solvePositiveDefinite(
        normal,
        Array.from(gradient, (_, row) => Number(row === axis)),
      )![axis];
    return ((unexplained * normal.at(-1)!) / (SIDE * SIDE)) * (spread(0) + spread(1));
  }

  return (start, coarseness = 1) => {
    const zoom = magnification(start);
    const spacing = coarseness * Math.max(1, 1 / zoom);
    if (!(zoom > 0 && readTemplate(start.from, spacing))) return null;
    let [to, A] = [start.to, scaled(start.A, spacing)];
    for (let step = 0; step < MAX_STEPS; step++) {
      if (!read(warped, 1, to, A, spacing * zoom)) return null;
      kernels.centreRows(warped, weights);
      kernels.dotWithRows(products, rows, WARPED);
      const correlation = products[TEMPLATE] / Math.sqrt(products[WARPED] * normal[normal.length - 1]);
      if (!(correlation > (step < HOPELESS.afterSteps ? 0 : HOPELESS.correlation))) return null;
      // The warp that would take the template, at some gain, onto image 2. It is undone to first order.
      const fitted = solvePositiveDefinite(normal, gradient);
      if (!fitted || !(fitted[TEMPLATE] > 0)) return null;
      const [x, y, p, q, r, s] = fitted.map((entry) => entry / fitted[TEMPLATE]);
      const [a, b, c, d] = A;
      A = [a - a * p - b * r, b - a * q - b * s, c - c * p - d * r, d - c * q - d * s];
      to = { x: to.x - A[0] * x - A[1] * y, y: to.y - A[2] * x - A[3] * y };
      if (distance(to, start.to) > (PATCH_RADIUS / 2) * spacing * zoom) return null;
      if (x * x + y * y < SETTLED ** 2 && p * p + q * q + r * r + s * s < SETTLED ** 2) {
        const uncertainty = coarseness * Math.sqrt(varianceOf(Math.max(0, 2 - 2 * correlation)));
        return { from: start.from, to, A: scaled(A, 1 / spacing), correlation, uncertainty };
      }
    }
    return null;
  };
}
