import { fromResiduals, levenbergMarquardt } from '../../optim/levenberg-marquardt.ts';
import { mapPair, type Pair } from '../../types.ts';
import { bougnoux } from './bougnoux.ts';
import { withFocals } from './closed-form.ts';
import { effectivePriors } from '../kruppa/cost.ts';
import { focalEquations, VANISHING, type Bilinear } from './focal-equations.ts';
import { finished } from '../kruppa/trace.ts';
import { sturm } from './sturm.ts';
import type { Solution, SolverProblem } from '../types.ts';

/** The residuals level off as f grows, so the search can run away. It has, once f is this many priors. */
const RUNAWAY = 100;
/** The longest step in log f², which keeps one step from landing far out on that plateau. */
const MAX_STEP = 1;

/** At a sum of squares below this the equations hold, and nothing is left to minimise. */
const SOLVED = 1e-20;

/** (fᵢ / prior)² for both cameras. */
type Squares = Pair<number>;

/** (gᵢ − solved) / gᵢ for each equation, solved for each gᵢ that is in it. */
function residuals(equations: Bilinear[], g: Squares): number[] {
  const values: number[] = [];
  for (const { constant, linear, product } of equations) {
    for (let camera = 0, other = 1; camera < 2; camera++, other--) {
      if (Math.abs(linear[camera]) + Math.abs(product) <= VANISHING) continue;
      const solved = -(constant + linear[other] * g[other]) / (linear[camera] + product * g[other]);
      values.push((g[camera] - solved) / g[camera]);
    }
  }
  return values;
}

/** Each equation as a share of the sum of its terms: the same zeros as the residuals, and no poles. */
function imbalances(equations: Bilinear[], g: Squares): number[] {
  return equations.map(({ constant, linear, product }) => {
    const terms = [constant, linear[0] * g[0], linear[1] * g[1], product * g[0] * g[1]];
    return terms.reduce((sum, term) => sum + term) / terms.reduce((sum, term) => sum + Math.abs(term), 0);
  });
}

const ranAway = (g: Squares): boolean =>
  g.some((value) => !(Math.abs(Math.log(value)) < 2 * Math.log(RUNAWAY)));

/** Fetzer, Reis and Stricker (WACV 2020): least squares on the Kruppa equations, from the priors. */
export function fetzer(problem: SolverProblem): Solution {
  const { F, sharedCamera, knownCamera } = problem;
  const priors = effectivePriors(problem);
  const equations = focalEquations(F, priors).filter(({ constant, linear, product }) =>
    [constant, ...linear, product].some((coefficient) => Math.abs(coefficient) > VANISHING),
  );
  const isFree =
    knownCamera === undefined
      ? (sharedCamera ? sturm : bougnoux)(problem).status === 'degenerate'
      : equations.every(({ linear, product }) => Math.abs(linear[1 - knownCamera] + product) <= VANISHING);
  if (isFree) {
    const message =
      'In this configuration the Kruppa equations do not fix the focal lengths, so there is no single minimum.';
    return { status: 'degenerate', message, cameras: null, iterations: 0 };
  }
  const unknowns = sharedCamera || knownCamera !== undefined ? 1 : 2;
  const retract = (g: Squares, step: number[]): Squares => {
    const share = Math.min(1, MAX_STEP / Math.max(...step.map(Math.abs)));
    return mapPair(g, (value, camera) =>
      camera === knownCamera ? value : value * Math.exp(share * step[camera % unknowns]),
    );
  };
  const minimise = (of: typeof residuals, start: Squares) =>
    levenbergMarquardt(
      fromResiduals(unknowns, (g: Squares) => of(equations, g), retract),
      start,
    );

  // The residuals have poles right beside their minimum, which stop a direct search a few per cent short.
  const approach = minimise(imbalances, [1, 1]);
  const start: Squares = ranAway(approach.state) ? [1, 1] : approach.state;
  const solved = start === approach.state && approach.cost < SOLVED;
  const fit = solved ? approach : minimise(residuals, start);
  const iterations = approach.iterations + (solved ? 0 : fit.iterations);
  if (ranAway(fit.state) || !Number.isFinite(fit.cost)) {
    const message = 'The search ran off towards a focal length of zero or infinity.';
    return { status: 'degenerate', message, cameras: null, iterations };
  }
  const focals = mapPair(fit.state, (g, camera) => Math.sqrt(g) * priors[camera].f);
  return finished(withFocals(priors, focals), iterations, fit.converged);
}
