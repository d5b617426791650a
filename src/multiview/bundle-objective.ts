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
import { zeros } from '../math/zeros.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import type { BundleEquations } from '../optim/schur.ts';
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
  /** For each lens: the prior on the shifts of its views, in pixels. Null if they stay at zero. */
  shifts: Spread[] | null;
};

/** A pose turns and moves. Its shift, if that is free, follows. */
export const POSE_SIZE = 6;
/** px²: what a point behind a camera costs. */
const MAX_SQUARE = 1e6;

/** The unknowns are the lenses in use, then the poses: where each starts, or −1. */
export function layoutOf(reconstruction: Reconstruction, { shifts }: BundleObjective) {
  const poseSize = shifts ? POSE_SIZE + 2 : POSE_SIZE;
  const { lensOf, lenses, poses } = reconstruction;
  const placed = placedViews(reconstruction);
  const used = [...new Set(placed.map((view) => lensOf[view]))];
  const lensAt = lenses.map((_, lens) => (used.includes(lens) ? LENS_SIZE * used.indexOf(lens) : -1));
  const poseAt = poses.map((pose, view) =>
    pose ? LENS_SIZE * used.length + poseSize * placed.indexOf(view) : -1,
  );
  return { lensAt, poseAt, poseSize, size: LENS_SIZE * used.length + poseSize * placed.length };
}
export type Layout = ReturnType<typeof layoutOf>;

/** A point moves in the three coordinates other than its largest. */
export function heldCoordinate(position: Homogeneous): number {
  let held = 0;
  for (let k = 1; k < 4; k++) if (Math.abs(position[k]) > Math.abs(position[held])) held = k;
  return held;
}

function priorCost(
  { lensOf, lenses, poses }: Reconstruction,
  { lensAt, poseAt }: Layout,
  { priors, shifts }: BundleObjective,
  equations?: NormalEquations,
): number {
  let cost = 0;
  for (const [lens, at] of lensAt.entries()) {
    if (at < 0) continue;
    cost +=
      focalPriorCost(priors[lens], lenses[lens], at, equations) +
      nuisancePriorCost([priors[lens]], [lenses[lens]], at, equations);
    if (!shifts) continue;
    // The views of a lens are stabilised or not together, so their shifts share one heavy tail.
    const { sigma, freedom } = shifts[lens];
    const deviations = poses.flatMap((pose, view) =>
      pose && lensOf[view] === lens
        ? pose.shift.map((value, axis) => ({ value, sigma, at: poseAt[view] + POSE_SIZE + axis }))
        : [],
    );
    cost += deviationCost(deviations, freedom, Math.max(deviations.length - 2, 1), equations);
  }
  return cost;
}

export function bundleCost(
  reconstruction: Reconstruction,
  objective: BundleObjective,
  layout = layoutOf(reconstruction, objective),
): number {
  const { loss, dataWeight } = objective;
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
  return dataWeight * cost + priorCost(reconstruction, layout, objective);
}

export function lineariseBundle(
  reconstruction: Reconstruction,
  objective: BundleObjective,
  layout = layoutOf(reconstruction, objective),
): BundleEquations {
  const { lensOf, lenses, poses, landmarks } = reconstruction;
  const { lensAt, poseAt, poseSize, size } = layout;
  // An observation moves with one lens and one pose.
  const width = LENS_SIZE + poseSize;
  const starts = new Int32Array(landmarks.length + 1);
  for (const [point, { observations }] of landmarks.entries())
    starts[point + 1] = starts[point] + observations.length;
  const columns = new Int32Array(width * starts[landmarks.length]);
  const couplings = new Float64Array(3 * columns.length);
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
      const { R, t, shift } = poses[view]!;
      for (let k = 0; k < width; k++)
        columns[first + k] = k < LENS_SIZE ? lensAt[lensOf[view]] + k : poseAt[view] + k - LENS_SIZE;
      // The point P in the camera's frame, its pinhole pixel (u, v), and the factor s that distorts that.
      const px = dot(R[0], X) + t[0] * X[3];
      const py = dot(R[1], X) + t[1] * X[3];
      const pz = dot(R[2], X) + t[2] * X[3];
      const u = (f * px) / pz;
      const v = (f * py) / pz;
      const root = Math.sqrt(1 - 4 * kappa * (u * u + v * v));
      const s = 2 / (1 + root);
      const ex = cx + shift[0] + s * u - observation[1];
      const ey = cy + shift[1] + s * v - observation[2];
      if (!(pz > 0 && ex * ex + ey * ey < MAX_SQUARE && root > 0)) continue;
      const weight = objective.dataWeight * student(objective.loss, ex * ex + ey * ey, 2).weight;

      const bend = (s * s) / root;
      for (let axis = 0; axis < 2; axis++) {
        const d = axis === 0 ? dx : dy;
        const own = axis === 0 ? u : v;
        // By (u, v), and then by P.
        const du = 2 * kappa * bend * own * u + (axis === 0 ? s : 0);
        const dv = 2 * kappa * bend * own * v + (axis === 0 ? 0 : s);
        const a = (f * du) / pz;
        const b = (f * dv) / pz;
        const c = -(du * u + dv * v) / pz;
        d[0] = du * u + dv * v;
        d[1] = d[10] = 1 - axis;
        d[2] = d[11] = axis;
        d[3] = bend * (u * u + v * v) * own;
        d[4] = py * c - pz * b;
        d[5] = pz * a - px * c;
        d[6] = px * b - py * a;
        d[7] = a * X[3];
        d[8] = b * X[3];
        d[9] = c * X[3];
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
