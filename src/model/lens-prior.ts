import { LENS_SIZE, type Lens } from '../geometry/lens.ts';
import { clamp } from '../math/statistics.ts';
import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';

/** Student's t: Cauchy with one degree of freedom, and Gaussian with many. */
export type Spread = {
  sigma: number;
  freedom: number;
  /** Only a guess at log f has them: the spreads below and above it, for which `sigma` stands as a rough width. */
  sides?: Pair<Spread>;
};

export const gaussian = (sigma: number): Spread => ({ sigma, freedom: 1e9 });
export const cauchy = (sigma: number): Spread => ({ sigma, freedom: 1 });

/** Centred on a camera without distortion. The spreads are of log f, of c in pixels, and of kappa. */
export type LensPrior = {
  centre: Camera;
  logFocal: Spread;
  principalPoint: Spread;
  kappa: Spread;
  /** Photos of different sizes are seldom from one camera. Left out, the sizes are not known to differ. */
  imageSize?: number;
};

export const DEFAULT_LOG_FOCAL_SIGMA = 0.5;

/** Of log f about a guess from the image's size. Most lenses are wider than it, and a few are far longer. */
export const GUESS: Spread = {
  ...gaussian(DEFAULT_LOG_FOCAL_SIGMA),
  sides: [
    { sigma: 0.6, freedom: 8 },
    { sigma: 0.4, freedom: 2 },
  ],
};

/** The spread that holds for a deviation of this sign. */
export const sideOf = (spread: Spread, deviation: number): Spread =>
  spread.sides?.[deviation > 0 ? 1 : 0] ?? spread;

/** Of the log of the ratio of two guessed focal lengths, for photos of different sizes. */
const UNRELATED = gaussian(Math.SQRT2 * DEFAULT_LOG_FOCAL_SIGMA);

export const isGuess = ({ logFocal }: LensPrior): boolean => logFocal.sides !== undefined;

/** The widest is already a factor of 350 either way. */
export const statedSpread = (width = DEFAULT_LOG_FOCAL_SIGMA): Spread => gaussian(clamp(width, 1e-6, 3));

/** Standard deviations either side, for 95%. */
export const Z = 1.96;

/** The ratio of Student's 97.5% point to the normal one, by its series. */
export const studentFactor = (freedom: number): number => 1 + 1.21 / freedom + 1.44 / freedom ** 2;

/** The deviations between which 95% of a spread lies. */
export const boundsOf = (spread: Spread): Pair<number> =>
  mapPair([-1, 1], (side) => {
    const { sigma, freedom } = sideOf(spread, side);
    return side * Z * sigma * studentFactor(freedom);
  });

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

/**
 * Minus the log prior of some focal lengths, whose unknowns are `LENS_SIZE` apart. Adds it to the equations, if given.
 * Stated priors are independent. Guesses are one guess many times over: their mean error counts once, and `ratio`
 * is the spread of the difference between any two of one size.
 */
export function focalPriorCost(
  priors: readonly LensPrior[],
  logFocals: readonly number[],
  ratio: Spread,
  equations?: NormalEquations,
): number {
  let cost = 0;
  /** A spread on Σ factor · error, over the lenses of `terms` in ascending order. */
  function add(spread: Spread, terms: [lens: number, factor: number][], share = 1): void {
    let value = 0;
    for (const [lens, factor] of terms) value += factor * (logFocals[lens] - Math.log(priors[lens].centre.f));
    const own = student(sideOf(spread, value), value ** 2);
    cost += share * own.cost;
    if (!equations) return;
    for (const [row, factor] of terms) {
      const weight = share * own.weight * factor;
      equations.gradient[LENS_SIZE * row] += weight * value;
      for (const [column, other] of terms)
        if (column <= row)
          equations.hessian[LENS_SIZE * (row * equations.gradient.length + column)] += weight * other;
    }
  }
  const guessed: number[] = [];
  for (let lens = 0; lens < logFocals.length; lens++) {
    if (isGuess(priors[lens])) guessed.push(lens);
    else add(priors[lens].logFocal, [[lens, 1]]);
  }
  if (guessed.length === 0) return cost;
  add(
    priors[guessed[0]].logFocal,
    guessed.map((lens) => [lens, 1 / guessed.length]),
  );
  // n lenses make n (n − 1) / 2 differences, of which n − 1 are free.
  for (const [k, a] of guessed.entries()) {
    for (const b of guessed.slice(k + 1))
      add(
        priors[a].imageSize === priors[b].imageSize ? ratio : UNRELATED,
        [
          [a, 1],
          [b, -1],
        ],
        2 / guessed.length,
      );
  }
  return cost;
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
