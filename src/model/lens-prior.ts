import { LENS_SIZE, type Lens } from '../geometry/lens.ts';
import { clamp } from '../math/statistics.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import type { Camera } from '../types.ts';

/** Student's t: Cauchy with one degree of freedom, and Gaussian with many. */
export type Spread = { sigma: number; freedom: number };

export const gaussian = (sigma: number): Spread => ({ sigma, freedom: 1e9 });
export const cauchy = (sigma: number): Spread => ({ sigma, freedom: 1 });

/** Centred on a camera without distortion. The spreads are of log f, of c in pixels, and of kappa. */
export type LensPrior = { centre: Camera; logFocal: Spread; principalPoint: Spread; kappa: Spread };

export const DEFAULT_LOG_FOCAL_SIGMA = 0.5;

/** The widest is already a factor of 350 either way. */
export const logFocalSigmaOf = (given = DEFAULT_LOG_FOCAL_SIGMA): number => clamp(given, 1e-6, 3);

/** Minus the log density of `count` deviations whose squares have this sum, and its weight in reweighted least squares. */
export function student(
  { sigma, freedom }: Spread,
  squares: number,
  count = 1,
): { cost: number; weight: number } {
  return {
    cost: ((freedom + count) / 2) * Math.log1p(squares / (freedom * sigma * sigma)),
    weight: (freedom + count) / (freedom * sigma * sigma + squares),
  };
}

/** How far the unknown `at` is from its prior. */
type Deviation = { value: number; sigma: number; at: number };

/** Their joint cost, with the exponent that suits `count` of them. Adds them to the equations, if given. */
export function deviationCost(
  deviations: Deviation[],
  freedom: number,
  count: number,
  equations?: NormalEquations,
): number {
  let squares = 0;
  for (const { value, sigma } of deviations) squares += (value / sigma) ** 2;
  const { cost, weight } = student({ sigma: 1, freedom }, squares, count);
  if (!equations) return cost;
  for (const { value, sigma, at } of deviations) {
    equations.gradient[at] += (weight * value) / sigma ** 2;
    equations.hessian[at * (equations.gradient.length + 1)] += weight / sigma ** 2;
  }
  return cost;
}

/** Minus the log prior of the focal length of a lens whose unknowns start at `at`. */
export function focalPriorCost(
  prior: LensPrior,
  { f }: Lens,
  at: number,
  equations?: NormalEquations,
): number {
  const { sigma, freedom } = prior.logFocal;
  return deviationCost([{ value: Math.log(f / prior.centre.f), sigma, at }], freedom, 1, equations);
}

/**
 * The same for the principal points and the distortion of some lenses, whose unknowns start at `first`. The lenses
 * share one heavy tail: once one of them is clearly distorted or off centre, so may the others be.
 */
export function nuisancePriorCost(
  priors: readonly LensPrior[],
  lenses: readonly Lens[],
  first: number,
  equations?: NormalEquations,
): number {
  const shifts: Deviation[] = [];
  const distortions: Deviation[] = [];
  for (const [k, { cx, cy, kappa }] of lenses.entries()) {
    const {
      centre,
      principalPoint: { sigma },
    } = priors[k];
    const at = first + LENS_SIZE * k;
    shifts.push({ value: cx - centre.cx, sigma, at: at + 1 }, { value: cy - centre.cy, sigma, at: at + 2 });
    distortions.push({ value: kappa, sigma: priors[k].kappa.sigma, at: at + 3 });
  }
  return (
    deviationCost(shifts, priors[0].principalPoint.freedom, 2, equations) +
    deviationCost(distortions, priors[0].kappa.freedom, 1, equations)
  );
}
