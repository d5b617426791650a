import { zeros } from '../math/zeros.ts';
import { dampedStep, type NormalEquations } from './levenberg-marquardt.ts';

/**
 * The normal equations of a bundle. `hessian` is the dense block of the cameras alone, and `gradient` holds the
 * cameras and then three entries for each point. Each observation couples its point to `width` camera unknowns.
 */
export type BundleEquations = NormalEquations & {
  cameraCount: number;
  width: number;
  /** For each point, the lower triangle of its 3×3 block: 00, 10, 11, 20, 21, 22. */
  pointBlocks: Float64Array;
  /** Point p has the observations from starts[p] up to starts[p + 1]. */
  starts: Int32Array;
  /** For each observation: its camera unknowns, and its width × 3 block, row by row. */
  columns: Int32Array;
  couplings: Float64Array;
};

/** Overwrites the triples of `vectors` from `from` to `to` with L⁻¹ times them, for the lower triangle `L`. */
function forwardSubstitute(
  L: Float64Array,
  at: number,
  vectors: Float64Array,
  from: number,
  to: number,
): void {
  for (let k = from; k < to; k += 3) {
    const x = vectors[k] / L[at];
    const y = (vectors[k + 1] - L[at + 1] * x) / L[at + 2];
    vectors[k + 2] = (vectors[k + 2] - L[at + 3] * x - L[at + 4] * y) / L[at + 5];
    vectors[k + 1] = y;
    vectors[k] = x;
  }
}

/** The Cholesky factor of each damped point block. A direction that no observation fixes gets a large pivot. */
function factorPoints(blocks: Float64Array, damping: number): Float64Array {
  const L = new Float64Array(blocks.length);
  for (let at = 0; at < L.length; at += 6) {
    const extra = (damping + 1e-12) * (blocks[at] + blocks[at + 2] + blocks[at + 5]) || 1;
    L[at] = Math.sqrt(blocks[at] + extra);
    L[at + 1] = blocks[at + 1] / L[at];
    L[at + 3] = blocks[at + 3] / L[at];
    L[at + 2] = Math.sqrt(blocks[at + 2] + extra - L[at + 1] ** 2);
    L[at + 4] = (blocks[at + 4] - L[at + 3] * L[at + 1]) / L[at + 2];
    L[at + 5] = Math.sqrt(blocks[at + 5] + extra - L[at + 3] ** 2 - L[at + 4] ** 2);
  }
  return L;
}

/** Subtracts Y Yᵀ for one point's `count` rows of Y, each product once. Two rows at a time share their loads. */
function subtractProducts(
  hessian: Float64Array,
  size: number,
  Y: Float64Array,
  unknowns: Int32Array,
  count: number,
): void {
  for (let a = 0; a < count; a += 2) {
    const row = size * unknowns[a];
    const nextRow = size * unknowns[a + 1];
    const x = Y[3 * a];
    const y = Y[3 * a + 1];
    const z = Y[3 * a + 2];
    const u = Y[3 * a + 3];
    const v = Y[3 * a + 4];
    const w = Y[3 * a + 5];
    for (let b = 0, at = 0; b <= a; b++, at += 3) {
      const column = unknowns[b];
      const p = Y[at];
      const q = Y[at + 1];
      const r = Y[at + 2];
      hessian[row + column] -= x * p + y * q + z * r;
      hessian[nextRow + column] -= u * p + v * q + w * r;
    }
    hessian[nextRow + unknowns[a + 1]] -= u * u + v * v + w * w;
  }
}

/** With V = L Lᵀ for each point and Y = W L⁻ᵀ, the cameras' equations become U − Y Yᵀ. */
function eliminatePoints(equations: BundleEquations, damping: number) {
  const { cameraCount: size, width, starts, columns, couplings } = equations;
  const L = factorPoints(equations.pointBlocks, damping);
  const pointGradient = new Float64Array(equations.gradient.slice(size));
  const gradient = equations.gradient.slice(0, size);
  // −Y Yᵀ, with each product on either side of the diagonal.
  const products = new Float64Array(size * size);
  // One point's rows of Y, with those of one unknown added up: views share a lens. `slots` says where each is.
  // A last row of zeros makes their number even.
  const merged = new Float64Array(3 * (size + 1));
  const unknowns = new Int32Array(size + 1);
  const slots = new Int32Array(size).fill(-1);
  function eliminate(point: number): void {
    const from = width * starts[point];
    const to = width * starts[point + 1];
    forwardSubstitute(L, 6 * point, pointGradient, 3 * point, 3 * point + 3);
    let count = 0;
    for (let a = from; a < to; a++) {
      if (slots[columns[a]] < 0) unknowns[(slots[columns[a]] = count++)] = columns[a];
      const at = 3 * slots[columns[a]];
      for (let k = 0; k < 3; k++) merged[at + k] += couplings[3 * a + k];
    }
    forwardSubstitute(L, 6 * point, merged, 0, 3 * count);
    subtractProducts(products, size, merged, unknowns, count);
    for (let a = 0; a < count; a++) {
      for (let k = 0; k < 3; k++) {
        gradient[unknowns[a]] -= merged[3 * a + k] * pointGradient[3 * point + k];
        merged[3 * a + k] = 0;
      }
      slots[unknowns[a]] = -1;
    }
  }
  for (let point = 0; point + 1 < starts.length; point++) eliminate(point);
  const hessian = equations.hessian.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++)
      hessian[size * i + j] += products[size * i + j] + (j < i ? products[size * j + i] : 0);
  }
  return { reduced: { hessian, gradient }, L };
}

/** The Schur complement: the equations of the cameras, with every point at its best for them. */
export const reducedEquations = (equations: BundleEquations): NormalEquations =>
  eliminatePoints(equations, 0).reduced;

/** Appends each point's solution of L Lᵀ δ = −gradient to the step. The gradient is overwritten. */
function withPointSteps(step: number[], L: Float64Array, gradient: Float64Array): number[] {
  for (let k = 0, at = 0; k < gradient.length; k += 3, at += 6) {
    forwardSubstitute(L, at, gradient, k, k + 3);
    const z = -gradient[k + 2] / L[at + 5];
    const y = (-gradient[k + 1] - L[at + 4] * z) / L[at + 2];
    step.push((-gradient[k] - L[at + 1] * y - L[at + 3] * z) / L[at], y, z);
  }
  return step;
}

/** The damped step in which only the points move. */
export const pointStep = (
  { cameraCount, gradient, pointBlocks }: BundleEquations,
  damping: number,
): number[] =>
  withPointSteps(
    zeros(cameraCount),
    factorPoints(pointBlocks, damping),
    new Float64Array(gradient.slice(cameraCount)),
  );

/** The damped step of the cameras and then the points, in time that is linear in the number of points. */
export function schurStep(equations: BundleEquations, damping: number): number[] | null {
  const { cameraCount, gradient, width, starts, columns, couplings } = equations;
  const { reduced, L } = eliminatePoints(equations, damping);
  const step = dampedStep(reduced, damping);
  if (!step) return null;
  const rest = new Float64Array(gradient.slice(cameraCount));
  for (let point = 0; point + 1 < starts.length; point++) {
    for (let a = width * starts[point]; a < width * starts[point + 1]; a++)
      for (let k = 0; k < 3; k++) rest[3 * point + k] += couplings[3 * a + k] * step[columns[a]];
  }
  return withPointSteps(step, L, rest);
}
