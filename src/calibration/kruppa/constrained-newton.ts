import { zeros } from '../../math/zeros.ts';
import type { Pair } from '../../types.ts';
import { preconditionedGradient, costAt, addScaled, weightedDot } from './cost.ts';
import type { Cost, Intrinsics } from './cost.ts';
import { kappaAt, kappaGradient, kappaSize, roundness, type Equation } from './equations.ts';

/** A cost, and the two equations whose solutions are the valid calibrations. */
export type Constrained = { cost: Cost; equations: Pair<Equation> };

/** Valid calibrations of falling cost. */
export type Descent = { path: Intrinsics[]; converged: boolean };

/** As shares of the size of κ: round-off, and what is too little to show in the essential gap. */
const ROUND_OFF = 1e-13;
const NEGLIGIBLE = 1e-7;
const PROJECTION_STEPS = 12;
const HALVINGS = 30;
const ZERO = zeros(6);

/**
 * The squared length of the cheapest direction for a κ of this size. It is infinite if that κ hardly changes,
 * which drops the equation: for a shared camera in a critical motion, one or both say nothing.
 */
function squaredLength(cost: Cost, direction: Intrinsics, s: Intrinsics, size: number): number {
  for (let i = 0; i < 6; i++) {
    const change = cost.weights[i] * direction[i] * s[i < 3 ? 0 : 3];
    if (Math.abs(change) > (NEGLIGIBLE / 100) * size) return weightedDot(cost, direction, direction);
  }
  return Infinity;
}

/**
 * The cheapest directions d₁ and d₂ that change the two equations, made orthogonal in the metric of the cost:
 * `across` is d₂ − overlap · d₁.
 */
function normalsAt({ cost, equations }: Constrained, s: Intrinsics, size1: number, size2: number) {
  const d1 = preconditionedGradient(cost, kappaGradient(equations[0], s));
  const d2 = preconditionedGradient(cost, kappaGradient(equations[1], s));
  const squared1 = squaredLength(cost, d1, s, size1);
  const overlap = weightedDot(cost, d1, d2) / squared1;
  const across = addScaled(d2, -overlap, d1);
  return { d1, d2, across, overlap, squared1, squared2: squaredLength(cost, across, s, size2) };
}

/** A valid calibration near s, by Newton's method with the cheapest step; null if that does not settle. */
export function projectOntoConstraints(problem: Constrained, start: Intrinsics): Intrinsics | null {
  const [first, second] = problem.equations;
  let s = start;
  let previous = Infinity;
  for (let step = 0; step <= PROJECTION_STEPS; step++) {
    const kappa1 = kappaAt(first, s);
    const kappa2 = kappaAt(second, s);
    const size1 = kappaSize(first, s);
    const size2 = kappaSize(second, s);
    const error = Math.abs(kappa1) / size1 + Math.abs(kappa2) / size2;
    if (!Number.isFinite(error)) break;
    if (error < ROUND_OFF || (error < NEGLIGIBLE && error > previous / 2)) {
      if (error + Number.EPSILON > NEGLIGIBLE * roundness(first, s)) break;
      return [Math.abs(s[0]), s[1], s[2], Math.abs(s[3]), s[4], s[5]];
    }
    previous = error;
    const { d1, across, overlap, squared1, squared2 } = normalsAt(problem, s, size1, size2);
    s = addScaled(addScaled(s, -kappa1 / squared1, d1), (overlap * kappa1 - kappa2) / squared2, across);
  }
  return null;
}

/**
 * Newton's step for the Lagrangian within the tangent space of the valid calibrations, by conjugate
 * gradients, and the fall in cost that it promises.
 */
function newtonStep(problem: Constrained, s: Intrinsics): { step: Intrinsics; gain: number } {
  const { cost, equations } = problem;
  const { d1, d2, across, overlap, squared1, squared2 } = normalsAt(
    problem,
    s,
    kappaSize(equations[0], s),
    kappaSize(equations[1], s),
  );
  const offset = addScaled(s, -1, cost.prior);
  const lambda2 = weightedDot(cost, offset, across) / squared2;
  const lambda1 = weightedDot(cost, offset, d1) / squared1 - overlap * lambda2;
  const pull = addScaled(addScaled(ZERO, lambda1, d1), lambda2, d2);

  let step = ZERO;
  let gain = 0;
  let residual = addScaled(pull, -1, offset);
  let direction = residual;
  let remaining = weightedDot(cost, residual, residual);
  const enough = 1e-6 * remaining;
  for (let left = 4; left > 0 && remaining > enough; left--) {
    // The curvature of the constraints along the direction, from a difference of their gradients.
    const nudge = 1e-7 / relativeLength(direction, s);
    const near = addScaled(s, nudge, direction);
    const gradient = addScaled(
      addScaled(ZERO, lambda1, kappaGradient(equations[0], near)),
      lambda2,
      kappaGradient(equations[1], near),
    );
    let bent = addScaled(direction, -1 / nudge, addScaled(preconditionedGradient(cost, gradient), -1, pull));
    bent = addScaled(bent, -weightedDot(cost, bent, d1) / squared1, d1);
    bent = addScaled(bent, -weightedDot(cost, bent, across) / squared2, across);

    const curvature = weightedDot(cost, direction, bent);
    if (!(curvature > 0)) {
      // The cost falls ever faster this way, so go as far as a better answer could lie.
      const reach = Math.sqrt(costAt(cost, s) / weightedDot(cost, direction, direction));
      return { step: addScaled(step, reach / 2, direction), gain: Infinity };
    }
    const length = remaining / curvature;
    step = addScaled(step, length, direction);
    gain += length * remaining;
    residual = addScaled(residual, -length, bent);
    const next = weightedDot(cost, residual, residual);
    direction = addScaled(residual, next / remaining, direction);
    remaining = next;
  }
  return { step, gain };
}

/** The largest move of any intrinsic, as a share of that camera's focal length. */
function relativeLength(step: Intrinsics, s: Intrinsics): number {
  let largest = 0;
  for (let i = 0; i < 6; i++) largest = Math.max(largest, Math.abs(step[i]) / s[i < 3 ? 0 : 3]);
  return largest;
}

/** The first of the step, its half, its quarter, … that leads to a cheaper valid calibration. */
function lineSearch(problem: Constrained, s: Intrinsics, step: Intrinsics): Intrinsics | null {
  const here = costAt(problem.cost, s);
  // A longer step than this leaves the ball around the prior in which every cheaper answer lies.
  let share = Math.min(1, 2 * Math.sqrt(here / weightedDot(problem.cost, step, step)));
  for (let halving = 0; halving < HALVINGS; halving++, share /= 2) {
    const next = projectOntoConstraints(problem, addScaled(s, share, step));
    if (next && costAt(problem.cost, next) < here) return next;
  }
  return null;
}

/** From one valid calibration to a local minimum of the cost, through valid calibrations only. */
export function descend(
  problem: Constrained,
  start: Intrinsics,
  maxIterations: number,
  tolerance: number,
): Descent {
  const path = [start];
  for (let s = start; ;) {
    const here = costAt(problem.cost, s);
    const { step, gain } = newtonStep(problem, s);
    if (!(gain > tolerance * here)) return { path, converged: true };
    if (path.length >= maxIterations) return { path, converged: false };
    const next = lineSearch(problem, s, step);
    if (!next) return { path, converged: true };
    path.push(next);
    s = next;
  }
}
