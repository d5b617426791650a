import { mapPair, type Camera, type Pair } from '../../types.ts';
import { DEFAULT_SHARED_WEIGHTS, DEFAULT_WEIGHTS, type CalibrationProblem } from '../types.ts';

/** (f₁, u₁, v₁, f₂, u₂, v₂) in pixels, each principal point measured from its prior. Also a step in them. */
export type Intrinsics = number[];

export type CostProblem = Pick<CalibrationProblem, 'priors' | 'weights' | 'sharedCamera' | 'knownCamera'>;

/** The paper's cost. A shared camera appears twice in the intrinsics, each time at half its weight. */
export type Cost = { priors: Pair<Camera>; prior: Intrinsics; weights: number[]; sharedCamera: boolean };

/** The priors in force: a shared camera has one focal length, and takes it from camera 1. */
export function effectivePriors({ priors, sharedCamera }: CostProblem): Pair<Camera> {
  return sharedCamera ? [priors[0], { ...priors[1], f: priors[0].f }] : priors;
}

/** A known camera costs this many times as much to move as the other's dearest unknown. */
const KNOWN_FACTOR = 1e6;

export function costOf(problem: CostProblem): Cost {
  const { sharedCamera = false, knownCamera } = problem;
  const given = problem.weights ?? (sharedCamera ? DEFAULT_SHARED_WEIGHTS : DEFAULT_WEIGHTS);
  const [first, second] = Array.isArray(given) ? given : [given, given];
  const weights: number[] = [];
  const share = sharedCamera ? 0.5 : 1;
  for (const { focal, principalPoint } of [first, sharedCamera ? first : second]) {
    weights.push(share * focal, share * principalPoint, share * principalPoint);
  }
  if (knownCamera !== undefined) {
    const other = knownCamera === 0 ? second : first;
    weights.fill(
      KNOWN_FACTOR * Math.max(other.focal, other.principalPoint),
      3 * knownCamera,
      3 * knownCamera + 3,
    );
  }
  const priors = effectivePriors(problem);
  return { priors, prior: toIntrinsics(priors, priors), weights, sharedCamera };
}

export function toIntrinsics([first, second]: Pair<Camera>, priors: Pair<Camera>): Intrinsics {
  return [
    first.f,
    first.cx - priors[0].cx,
    first.cy - priors[0].cy,
    second.f,
    second.cx - priors[1].cx,
    second.cy - priors[1].cy,
  ];
}

/** Only f² enters the constraints, so a negative f stands for |f|. */
export function toCameras(s: Intrinsics, priors: Pair<Camera>): Pair<Camera> {
  return mapPair(priors, ({ cx, cy }, camera) => ({
    f: Math.abs(s[3 * camera]),
    cx: cx + s[3 * camera + 1],
    cy: cy + s[3 * camera + 2],
  }));
}

/** s + factor · step. */
export function addScaled(s: Intrinsics, factor: number, step: Intrinsics): Intrinsics {
  return [
    s[0] + factor * step[0],
    s[1] + factor * step[1],
    s[2] + factor * step[2],
    s[3] + factor * step[3],
    s[4] + factor * step[4],
    s[5] + factor * step[5],
  ];
}

/** The inner product of two steps in which the cost is a squared length. */
export function weightedDot({ weights }: Cost, a: Intrinsics, b: Intrinsics): number {
  let sum = 0;
  for (let i = 0; i < 6; i++) sum += weights[i] * a[i] * b[i];
  return sum;
}

/** e = Σ w_f Δf² + w_c ‖Δc‖². */
export function costAt({ prior, weights }: Cost, s: Intrinsics): number {
  let sum = 0;
  for (let i = 0; i < 6; i++) sum += weights[i] * (s[i] - prior[i]) * (s[i] - prior[i]);
  return sum;
}

/** (1/w) ∂κ/∂s, the cheapest way to change κ. A shared camera moves by the sum of its two gradients. */
export function preconditionedGradient({ weights, sharedCamera }: Cost, gradient: Intrinsics): Intrinsics {
  const direction = gradient.slice();
  for (let i = 0; i < 6; i++) {
    direction[i] = (sharedCamera ? (gradient[i] + gradient[(i + 3) % 6]) / 2 : gradient[i]) / weights[i];
  }
  return direction;
}

/** |eᵏ − eᵏ⁻¹| / eᵏ. A return to the prior, where that divides by zero, is a change of one. */
export function relativeChange(cost: number, previous: number): number {
  return cost === previous ? 0 : Math.abs(cost - previous) / (cost || previous);
}
