import { LENS_SIZE, retractLens, type Lens } from '../geometry/lens.ts';
import type { Points } from '../geometry/points.ts';
import { add, cross, crossMatrix, multiply, scale, unit } from '../math/matrix3.ts';
import { rotationFromVector } from '../math/rotation.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import { emptyQuadratic } from '../optim/normal-equations.ts';
import { RowAccumulator } from '../optim/row-accumulator.ts';
import type { Pair, Pose, Vector3 } from '../types.ts';

/** Two lenses and the pose between them, with |t| = 1. */
export type PairModel = { lenses: Pair<Lens>; pose: Pose };

/** A step of a rig holds both lenses, then three angles that turn R and two that tilt t. */
export const POSE_OFFSET = 2 * LENS_SIZE;
export const RIG_SIZE = POSE_OFFSET + 5;

/** Radians. Rays that diverge by less may still come from a distant point. */
const DIVERGENCE_SLACK = 0.003;

/** The buffers of one run. `constants` holds E, R, t, its two tangents and both lenses. */
export type Workspace = { accumulator: RowAccumulator; constants: Float64Array };

export const createWorkspace = (): Workspace => ({
  accumulator: new RowAccumulator(RIG_SIZE),
  constants: new Float64Array(35),
});

function tangentsOf(t: Vector3): Pair<Vector3> {
  const side = unit(cross(t, Math.abs(t[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  return [side, cross(t, side)];
}

export function retractRig({ lenses, pose: { R, t } }: PairModel, step: readonly number[]): PairModel {
  const at = POSE_OFFSET;
  const tangents = tangentsOf(t);
  return {
    lenses: [retractLens(lenses[0], step, 0), retractLens(lenses[1], step, LENS_SIZE)],
    pose: {
      R: multiply(rotationFromVector([step[at], step[at + 1], step[at + 2]]), R),
      t: unit(add(t, add(scale(tangents[0], step[at + 3]), scale(tangents[1], step[at + 4])))),
    },
  };
}

/**
 * The squared Sampson error of each match in the distorted images, in px². With `cheirality`, a point behind a
 * camera is also charged for the distance along its epipolar line to the nearest point in front.
 *
 * With `weights`, it instead gives the accumulator the rows of ½ Σ weight · error². The derivative of the
 * Sampson error is that of d₂ᵀ E d₁ at the corrected match, over the length of its gradient in pixels.
 */
function evaluate(
  { accumulator, constants }: Workspace,
  { lenses, pose }: PairModel,
  points: Points,
  squares: Float64Array | null,
  weights: Float64Array | null,
  cheirality = false,
): void {
  // Read from a typed array, the constants are plain doubles in the loop, with no check of their type at each use.
  const E = multiply(crossMatrix(pose.t), pose.R);
  for (const [row, triple] of [...E, ...pose.R, pose.t, ...tangentsOf(pose.t)].entries())
    for (let k = 0; k < 3; k++) constants[3 * row + k] = triple[k];
  for (let k = 0; k < 2; k++) {
    const { f, cx, cy, kappa } = lenses[k];
    constants[27 + 4 * k] = f;
    constants[28 + 4 * k] = cx;
    constants[29 + 4 * k] = cy;
    constants[30 + 4 * k] = kappa;
  }
  const C = constants;
  // prettier-ignore
  const e0 = C[0], e1 = C[1], e2 = C[2], e3 = C[3], e4 = C[4], e5 = C[5], e6 = C[6], e7 = C[7], e8 = C[8],
    r0 = C[9], r1 = C[10], r2 = C[11], r3 = C[12], r4 = C[13], r5 = C[14], r6 = C[15], r7 = C[16], r8 = C[17],
    tx = C[18], ty = C[19], tz = C[20], sx = C[21], sy = C[22], sz = C[23], ux = C[24], uy = C[25], uz = C[26],
    f1 = C[27], cx1 = C[28], cy1 = C[29], k1 = C[30], f2 = C[31], cx2 = C[32], cy2 = C[33], k2 = C[34];
  const { rows } = accumulator;
  for (let index = 0; index < points.length >> 2; index++) {
    if (weights && weights[index] === 0) continue;
    // The rays d₁ and d₂, in pixels.
    let x1 = points[4 * index] - cx1;
    let y1 = points[4 * index + 1] - cy1;
    let x2 = points[4 * index + 2] - cx2;
    let y2 = points[4 * index + 3] - cy2;
    let z1 = f1 * (1 + k1 * (x1 * x1 + y1 * y1));
    let z2 = f2 * (1 + k2 * (x2 * x2 + y2 * y2));
    // The epipolar line (a, b, c) in each image, and the gradient (u, v) of d₂ᵀ E d₁ there.
    const a2 = e0 * x1 + e1 * y1 + e2 * z1;
    const b2 = e3 * x1 + e4 * y1 + e5 * z1;
    let c2 = e6 * x1 + e7 * y1 + e8 * z1;
    let c1 = e2 * x2 + e5 * y2 + e8 * z2;
    const u1 = e0 * x2 + e3 * y2 + e6 * z2 + 2 * f1 * k1 * c1 * x1;
    const v1 = e1 * x2 + e4 * y2 + e7 * z2 + 2 * f1 * k1 * c1 * y1;
    const u2 = a2 + 2 * f2 * k2 * c2 * x2;
    const v2 = b2 + 2 * f2 * k2 * c2 * y2;
    const algebraic = a2 * x2 + b2 * y2 + c2 * z2;
    const slope = u1 * u1 + v1 * v1 + u2 * u2 + v2 * v2 + 1e-200;
    const shift = algebraic / slope;
    if (weights) {
      x1 -= shift * u1;
      y1 -= shift * v1;
      x2 -= shift * u2;
      y2 -= shift * v2;
      z1 = f1 * (1 + k1 * (x1 * x1 + y1 * y1));
      z2 = f2 * (1 + k2 * (x2 * x2 + y2 * y2));
    }
    // q = R d₁, and p = q × d₂, whose length is the parallax.
    const qx = r0 * x1 + r1 * y1 + r2 * z1;
    const qy = r3 * x1 + r4 * y1 + r5 * z1;
    const qz = r6 * x1 + r7 * y1 + r8 * z1;
    const px = qy * z2 - qz * y2;
    const py = qz * x2 - qx * z2;
    const pz = qx * y2 - qy * x2;
    // n = d₂ × t, the normal of the epipolar plane.
    const nx = y2 * tz - z2 * ty;
    const ny = z2 * tx - x2 * tz;
    const nz = x2 * ty - y2 * tx;

    if (squares) {
      let square = algebraic * shift;
      const depth2 = px * (qy * tz - qz * ty) + py * (qz * tx - qx * tz) + pz * (qx * ty - qy * tx);
      if (cheirality && (px * nx + py * ny + pz * nz < 0 || depth2 < 0)) {
        const sine = Math.sqrt(
          (px * px + py * py + pz * pz) / ((qx * qx + qy * qy + qz * qz) * (x2 * x2 + y2 * y2 + z2 * z2)),
        );
        square += (f1 * f2 * Math.max(sine - DIVERGENCE_SLACK, 0) ** 2) / 2;
      }
      squares[index] = square;
    }
    if (!weights) continue;
    c1 = e2 * x2 + e5 * y2 + e8 * z2;
    c2 = e6 * x1 + e7 * y1 + e8 * z1;
    const radial1 = f1 * c1 * (x1 * x1 + y1 * y1);
    const radial2 = f2 * c2 * (x2 * x2 + y2 * y2);
    const root = Math.sqrt(weights[index] / slope);
    const at = accumulator.next();
    rows[at] = root * (c1 * z1);
    rows[at + 1] = root * -(e0 * x2 + e3 * y2 + e6 * z2 + 2 * f1 * k1 * c1 * x1);
    rows[at + 2] = root * -(e1 * x2 + e4 * y2 + e7 * z2 + 2 * f1 * k1 * c1 * y1);
    rows[at + 3] = root * radial1;
    rows[at + 4] = root * (c2 * z2);
    rows[at + 5] = root * -(e0 * x1 + e1 * y1 + e2 * z1 + 2 * f2 * k2 * c2 * x2);
    rows[at + 6] = root * -(e3 * x1 + e4 * y1 + e5 * z1 + 2 * f2 * k2 * c2 * y2);
    rows[at + 7] = root * radial2;
    rows[at + 8] = root * (qy * nz - qz * ny);
    rows[at + 9] = root * (qz * nx - qx * nz);
    rows[at + 10] = root * (qx * ny - qy * nx);
    rows[at + 11] = root * (sx * px + sy * py + sz * pz);
    rows[at + 12] = root * (ux * px + uy * py + uz * pz);
    rows[at + RIG_SIZE] = root * algebraic;
  }
}

export function squaredErrors(
  workspace: Workspace,
  rig: PairModel,
  points: Points,
  cheirality = true,
): Float64Array {
  const squares = new Float64Array(points.length / 4);
  evaluate(workspace, rig, points, squares, null, cheirality);
  return squares;
}

export function lineariseErrors(
  workspace: Workspace,
  rig: PairModel,
  points: Points,
  weights: Float64Array,
): NormalEquations {
  const equations = emptyQuadratic(RIG_SIZE);
  evaluate(workspace, rig, points, null, weights);
  workspace.accumulator.addTo(equations);
  return equations;
}
