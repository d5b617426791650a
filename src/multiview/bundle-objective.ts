import {
  deviationCost,
  focalPriorCost,
  nuisancePriorCost,
  student,
  type LensPrior,
  type Spread,
} from '../model/lens-prior.ts';
import { LENS_SIZE } from '../geometry/lens.ts';
import { dot } from '../math/matrix3.ts';
import { mean } from '../math/statistics.ts';
import { zeros } from '../math/zeros.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import type { BundleEquations } from '../optim/schur.ts';
import { pick } from '../types.ts';
import {
  placedViews,
  squaredErrorOf,
  type Homogeneous,
  type Landmark,
  type Reconstruction,
} from './reconstruction.ts';

/** Minus the log posterior: `dataWeight` × the loss of the reprojection errors, plus the priors' costs. */
export type BundleObjective = {
  loss: Spread;
  dataWeight: number;
  priors: LensPrior[];
  /** Of the log of the ratio of two guessed focal lengths. */
  ratio: Spread;
  /**
   * What a view may change besides its pose: its shift in pixels, or the log of its zoom, each with a standard
   * deviation for each view. With the zoom, one pixel aspect for all views is free too.
   */
  freedom:
    | { kind: 'shift'; sigmas: number[] }
    | { kind: 'stretch'; sigmas: number[]; aspectSigma: number; isPortrait: boolean[] }
    | null;
  /** The mean log f of the lenses, if a sweep holds it. */
  heldScale?: number;
};

/** A pose turns and moves. Its shift or its zoom, if that is free, follows. */
export const POSE_SIZE = 6;
/** The curvature that holds the mean log f. */
const STIFFNESS = 1e7;
/** px²: what a point behind a camera costs. */
const MAX_SQUARE = 1e6;

/** The unknowns are the lenses in use, then the poses, and perhaps the aspect: where each starts, or −1. */
export function layoutOf(reconstruction: Reconstruction, { freedom }: BundleObjective) {
  const poseSize = POSE_SIZE + (freedom ? { shift: 2, stretch: 1 }[freedom.kind] : 0);
  const { lensOf, lenses, poses } = reconstruction;
  const placed = placedViews(reconstruction);
  const used = [...new Set(placed.map((view) => lensOf[view]))];
  const lensAt = lenses.map((_, lens) => (used.includes(lens) ? LENS_SIZE * used.indexOf(lens) : -1));
  const poseAt = poses.map((pose, view) =>
    pose ? LENS_SIZE * used.length + poseSize * placed.indexOf(view) : -1,
  );
  const aspectAt = LENS_SIZE * used.length + poseSize * placed.length;
  // A view on its side has the sensor's x along its y.
  const aspectSigns = freedom?.kind === 'stretch' ? freedom.isPortrait.map((is) => (is ? -1 : 1)) : null;
  return { used, lensAt, poseAt, poseSize, aspectAt, aspectSigns, size: aspectAt + (aspectSigns ? 1 : 0) };
}
export type Layout = ReturnType<typeof layoutOf>;

/** A point moves in the three coordinates other than its largest. */
export function heldCoordinate(position: Homogeneous): number {
  let held = 0;
  for (let k = 1; k < 4; k++) if (Math.abs(position[k]) > Math.abs(position[held])) held = k;
  return held;
}

function priorCost(
  reconstruction: Reconstruction,
  { used, lensAt, poseAt, aspectAt, aspectSigns }: Layout,
  { priors, ratio, freedom, heldScale }: BundleObjective,
  equations?: NormalEquations,
): number {
  const { lenses, poses } = reconstruction;
  const logFocals = used.map((lens) => Math.log(lenses[lens].f));
  let cost = focalPriorCost(pick(priors, used), logFocals, ratio, equations);
  for (const lens of used) cost += nuisancePriorCost([priors[lens]], [lenses[lens]], lensAt[lens], equations);
  const gaussianCost = (value: number, sigma: number, at: number): number =>
    deviationCost([{ value, sigma, at }], 1e9, 1, equations);
  for (const [k, view] of (freedom ? placedViews(reconstruction) : []).entries()) {
    const [{ shift, scale }, at, sigma] = [poses[view]!, poseAt[view] + POSE_SIZE, freedom!.sigmas[view]];
    if (!aspectSigns) cost += gaussianCost(shift[0], sigma, at) + gaussianCost(shift[1], sigma, at + 1);
    else cost += gaussianCost(Math.log(scale[0] * scale[1]) / 2, sigma, at);
    if (k === 0 && freedom?.kind === 'stretch')
      cost += gaussianCost(aspectSigns![view] * Math.log(scale[1] / scale[0]), freedom.aspectSigma, aspectAt);
  }
  if (heldScale === undefined) return cost;
  const miss = mean(logFocals) - heldScale;
  for (const row of equations ? pick(lensAt, used) : []) {
    equations!.gradient[row] += (STIFFNESS * miss) / used.length;
    for (let column = 0; column <= row; column += LENS_SIZE)
      equations!.hessian[row * equations!.gradient.length + column] += STIFFNESS / used.length ** 2;
  }
  return cost + (STIFFNESS * miss ** 2) / 2;
}

export const bundleCost = (
  reconstruction: Reconstruction,
  objective: BundleObjective,
  layout = layoutOf(reconstruction, objective),
): number => dataCost(reconstruction, objective) + priorCost(reconstruction, layout, objective);

export function dataCost(reconstruction: Reconstruction, { loss, dataWeight }: BundleObjective): number {
  let cost = 0;
  for (const { position, observations } of reconstruction.landmarks) {
    for (const observation of observations) {
      cost += student(
        loss,
        Math.min(squaredErrorOf(reconstruction, position, observation), MAX_SQUARE),
        2,
      ).cost;
    }
  }
  return dataWeight * cost;
}

/** `spent` are equations of the same observations that are done with. Their megabytes are used again. */
export function lineariseBundle(
  reconstruction: Reconstruction,
  objective: BundleObjective,
  layout = layoutOf(reconstruction, objective),
  spent?: BundleEquations,
): BundleEquations {
  const { lensOf, lenses, poses, landmarks } = reconstruction;
  const { lensAt, poseAt, poseSize, aspectAt, aspectSigns, size } = layout;
  // An observation moves with one lens, one pose and perhaps the aspect.
  const width = LENS_SIZE + poseSize + (aspectSigns ? 1 : 0);
  const starts = new Int32Array(landmarks.length + 1);
  for (const [point, { observations }] of landmarks.entries())
    starts[point + 1] = starts[point] + observations.length;
  const columns = spent?.columns ?? new Int32Array(width * starts[landmarks.length]);
  const couplings = spent?.couplings.fill(0) ?? new Float64Array(3 * columns.length);
  const pointBlocks = new Float64Array(6 * landmarks.length);
  const cameras = { hessian: zeros(size * size), gradient: zeros(size) };
  const { hessian, gradient } = cameras;
  const pointGradient = new Float64Array(3 * landmarks.length);
  // The derivatives of an observation's x and y: the lens, the pose, then the point.
  const dx = new Float64Array(width + 3);
  const dy = new Float64Array(width + 3);

  function addPoint({ position: X, observations }: Landmark, point: number): void {
    const held = heldCoordinate(X);
    let first = width * (starts[point] - 1);
    for (const observation of observations) {
      first += width;
      const view = observation[0];
      const { f, cx, cy, kappa } = lenses[lensOf[view]];
      const { R, t, shift, scale } = poses[view]!;
      for (let k = 0; k < width; k++)
        columns[first + k] = k < LENS_SIZE ? lensAt[lensOf[view]] + k : poseAt[view] + k - LENS_SIZE;
      if (aspectSigns) columns[first + width - 1] = aspectAt;
      // The point P in the camera's frame, its pinhole pixel (u, v), and the factor s that distorts that.
      const px = dot(R[0], X) + t[0] * X[3];
      const py = dot(R[1], X) + t[1] * X[3];
      const pz = dot(R[2], X) + t[2] * X[3];
      const u = (f * px) / pz;
      const v = (f * py) / pz;
      const root = Math.sqrt(1 - 4 * kappa * (u * u + v * v));
      const s = 2 / (1 + root);
      const ex = shift[0] + scale[0] * (cx + s * u) - observation[1];
      const ey = shift[1] + scale[1] * (cy + s * v) - observation[2];
      if (!(pz > 0 && ex * ex + ey * ey < MAX_SQUARE && root > 0)) continue;
      const weight = objective.dataWeight * student(objective.loss, ex * ex + ey * ey, 2).weight;

      const bend = (s * s) / root;
      for (let axis = 0; axis < 2; axis++) {
        const d = axis === 0 ? dx : dy;
        const own = axis === 0 ? u : v;
        // By (u, v), and then by P.
        const du = scale[axis] * (2 * kappa * bend * own * u + (axis === 0 ? s : 0));
        const dv = scale[axis] * (2 * kappa * bend * own * v + (axis === 0 ? 0 : s));
        const a = (f * du) / pz;
        const b = (f * dv) / pz;
        const c = -(du * u + dv * v) / pz;
        d[0] = du * u + dv * v;
        d[1] = scale[axis] * (1 - axis);
        d[2] = scale[axis] * axis;
        d[3] = scale[axis] * bend * (u * u + v * v) * own;
        d[4] = py * c - pz * b;
        d[5] = pz * a - px * c;
        d[6] = px * b - py * a;
        d[7] = a * X[3];
        d[8] = b * X[3];
        d[9] = c * X[3];
        d[10] = aspectSigns ? scale[axis] * ((axis === 0 ? cx : cy) + s * own) : 1 - axis;
        d[11] = aspectSigns ? aspectSigns[view] * (axis - 0.5) * d[10] : axis;
        for (let k = 0, at = width; k < 4; k++) {
          if (k !== held)
            d[at++] = k < 3 ? a * R[0][k] + b * R[1][k] + c * R[2][k] : a * t[0] + b * t[1] + c * t[2];
        }
      }

      for (let i = 0; i < width; i++) {
        const x = weight * dx[i];
        const y = weight * dy[i];
        const row = columns[first + i];
        gradient[row] += x * ex + y * ey;
        for (let j = 0; j <= i; j++) hessian[size * row + columns[first + j]] += x * dx[j] + y * dy[j];
        for (let k = 0; k < 3; k++) couplings[3 * (first + i) + k] = x * dx[width + k] + y * dy[width + k];
      }
      for (let i = 0, at = 6 * point; i < 3; i++) {
        const x = weight * dx[width + i];
        const y = weight * dy[width + i];
        pointGradient[3 * point + i] += x * ex + y * ey;
        for (let j = 0; j <= i; j++) pointBlocks[at++] += x * dx[width + j] + y * dy[width + j];
      }
    }
  }
  landmarks.forEach(addPoint);
  priorCost(reconstruction, layout, objective, cameras);
  for (const entry of pointGradient) gradient.push(entry);
  return { hessian, gradient, cameraCount: size, width, pointBlocks, starts, columns, couplings };
}
