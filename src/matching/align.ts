import { inverse, Matrix } from 'ml-matrix';
import type { Pair } from '../types.ts';
import { distance, sample, type GrayImage, type Point } from './gray.ts';

/** Near `from` in image 1, the offset d goes to `to` + A d in image 2. A is stored by rows. */
export type Patch = { from: Point; to: Point; A: [number, number, number, number] };

/** `uncertainty` is the standard deviation of the position, in samples. */
export type AlignedPatch = Patch & { correlation: number; uncertainty: number };

/** In samples. */
export const PATCH_RADIUS = 8;
const MAX_STEPS = 14;
const SETTLED = 0.02;
/** A patch that correlates worse than this after a few steps will not recover. */
const HOPELESS = { afterSteps: 4, correlation: 0.6 };
/** Holds back changes of shape that the texture does not fix, relative to the mean curvature. */
const SHAPE_DAMPING = 0.002;

const OFFSETS = Array.from({ length: (2 * PATCH_RADIUS + 1) ** 2 }, (_, index) => ({
  x: (index % (2 * PATCH_RADIUS + 1)) - PATCH_RADIUS,
  y: Math.floor(index / (2 * PATCH_RADIUS + 1)) - PATCH_RADIUS,
})).filter(({ x, y }) => Math.hypot(x, y) <= PATCH_RADIUS + 0.5);
const COUNT = OFFSETS.length;

/** The patch in image 1 and its warp from image 2, each with zero mean and unit norm. */
const template = new Float64Array(COUNT);
const warped = new Float64Array(COUNT);
/** The derivatives of the template by the two shifts and the four entries of A. */
const derivatives = Array.from({ length: 6 }, () => new Float64Array(COUNT));

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < COUNT; index++) sum += a[index] * b[index];
  return sum;
}

function centre(values: Float64Array): void {
  let sum = 0;
  for (let index = 0; index < COUNT; index++) sum += values[index];
  for (let index = 0; index < COUNT; index++) values[index] -= sum / COUNT;
}

/** Reads a patch with its brightness and contrast taken out, and returns that contrast. */
function read(values: Float64Array, image: GrayImage, at: Point, [a, b, c, d]: readonly number[]): number {
  for (let index = 0; index < COUNT; index++) {
    const { x, y } = OFFSETS[index];
    values[index] = sample(image, at.x + a * x + b * y, at.y + c * x + d * y);
  }
  centre(values);
  const contrast = Math.sqrt(dot(values, values));
  for (let index = 0; index < COUNT; index++) values[index] /= contrast;
  return contrast;
}

/** Fills the template and its derivatives. Returns the inverse of the Gauss–Newton matrix. */
function prepare(image: GrayImage, from: Point, spacing: number): number[][] | null {
  const contrast = read(template, image, from, [spacing, 0, 0, spacing]);
  const half = spacing / 2;
  for (let index = 0; index < COUNT; index++) {
    const offset = OFFSETS[index];
    const x = from.x + spacing * offset.x;
    const y = from.y + spacing * offset.y;
    const dx = (sample(image, x + half, y) - sample(image, x - half, y)) / contrast;
    const dy = (sample(image, x, y + half) - sample(image, x, y - half)) / contrast;
    derivatives[0][index] = dx;
    derivatives[1][index] = dy;
    derivatives[2][index] = (dx * offset.x) / PATCH_RADIUS;
    derivatives[3][index] = (dx * offset.y) / PATCH_RADIUS;
    derivatives[4][index] = (dy * offset.x) / PATCH_RADIUS;
    derivatives[5][index] = (dy * offset.y) / PATCH_RADIUS;
  }
  for (const derivative of derivatives) {
    centre(derivative);
    const gain = dot(derivative, template);
    for (let index = 0; index < COUNT; index++) derivative[index] -= gain * template[index];
  }
  const normal = derivatives.map((row) => derivatives.map((column) => dot(row, column)));
  const curvature = (normal[0][0] + normal[1][1]) / 2;
  if (!(curvature > 0)) return null;
  normal.forEach((row, index) => (row[index] += (index < 2 ? 1e-9 : SHAPE_DAMPING) * curvature));
  return inverse(new Matrix(normal)).to2DArray();
}

export function predict({ from, to, A }: Patch, { x, y }: Point): Point {
  const [dx, dy] = [x - from.x, y - from.y];
  return { x: to.x + A[0] * dx + A[1] * dy, y: to.y + A[2] * dx + A[3] * dy };
}

/** How many times larger the patch is in image 2. NaN if it is mirrored. */
export const magnification = ({ A }: Patch): number => Math.sqrt(A[0] * A[3] - A[1] * A[2]);

/**
 * Least-squares matching: moves and shears the patch in image 2 until it correlates best with image 1,
 * by inverse compositional Gauss–Newton steps. Samples lie `coarseness` pixels apart in whichever image
 * shows the patch smaller. Null if the patch leaves an image, has no texture or does not settle nearby.
 */
export function alignPatch(images: Pair<GrayImage>, start: Patch, coarseness = 1): AlignedPatch | null {
  const spacing = coarseness * Math.max(1, 1 / magnification(start));
  const covariance = prepare(images[0], start.from, spacing);
  if (!covariance) return null;
  let [a, b, c, d] = start.A.map((entry) => entry * spacing);
  let to = start.to;
  const reach = (PATCH_RADIUS / 2) * spacing * magnification(start);
  for (let step = 0; step < MAX_STEPS; step++) {
    if (!(read(warped, images[1], to, [a, b, c, d]) > 0)) return null;
    const correlation = dot(template, warped);
    if (step >= HOPELESS.afterSteps && correlation < HOPELESS.correlation) return null;
    const gradient = derivatives.map((derivative) => dot(derivative, warped));
    const change = covariance.map((row) => row.reduce((sum, entry, at) => sum + entry * gradient[at], 0));
    // The step that would warp the template onto image 2, undone to first order.
    const [p, q, r, s] = change.slice(2).map((entry) => entry / PATCH_RADIUS);
    [a, b, c, d] = [a - a * p - b * r, b - a * q - b * s, c - c * p - d * r, d - c * q - d * s];
    to = { x: to.x - a * change[0] - b * change[1], y: to.y - c * change[0] - d * change[1] };
    if (distance(to, start.to) > reach) return null;
    if (Math.hypot(change[0], change[1]) < SETTLED && Math.hypot(p, q, r, s) < SETTLED) {
      const variance = ((2 - 2 * correlation) / COUNT) * (covariance[0][0] + covariance[1][1]);
      const A: Patch['A'] = [a / spacing, b / spacing, c / spacing, d / spacing];
      return { from: start.from, to, A, correlation, uncertainty: Math.sqrt(Math.max(0, variance)) };
    }
  }
  return null;
}
