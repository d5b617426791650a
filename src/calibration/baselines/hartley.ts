import {
  fromResiduals,
  levenbergMarquardt,
  type LeastSquaresProblem,
} from '../../optim/levenberg-marquardt.ts';
import { diagonal, multiply, transpose } from '../../math/matrix3.ts';
import { svd3 } from '../../math/svd3.ts';
import { combine, flatten, outer, rowsOf, toRankTwo, type RowMajor3 } from '../../math/row-major3.ts';
import { pack, subsample, toPixels, type Normalisation } from '../../geometry/points.ts';
import { essentialFromFundamental, fundamentalFromEssential } from '../../geometry/epipolar.ts';
import { mapPair, type Camera, type Pair } from '../../types.ts';
import { bougnouxSquares } from './bougnoux.ts';
import { fromFocalSquared } from './closed-form.ts';
import { effectivePriors } from '../kruppa/cost.ts';
import { finished } from '../kruppa/trace.ts';
import { centredFundamental } from '../kruppa/equations.ts';
import { sampsonCost, sampsonEquations, sampsonWorkspace } from '../../geometry/sampson-fit.ts';
import { MIN_MATCHES } from '../../limits.ts';
import type { Solution, SolverProblem } from '../types.ts';

// The factors of the residuals, for pixels. The RMS Sampson error has a factor of one.
const HARTLEY_FOCAL_WEIGHT = 1e-6;
const PRINCIPAL_POINT_WEIGHT = 1e-4;
const PENALTY_WEIGHT = 0.1;
const MIN_FOCAL = 100;
/** For a known camera: a pixel of its f or c counts like this many of Sampson error. */
const KNOWN_WEIGHT = 1;

const MAX_EVALUATIONS = 100;
/** The priors can be a hundred-millionth of the cost, and they alone place the principal points. */
const TOLERANCE = 1e-11;
/** The cost holds only their mean square, which this many give to a per cent. */
const MAX_INLIERS = 20_000;

/** F and the principal points (u₁, v₁, u₂, v₂), in normalised coordinates. `tangents` span the ways that F can move. */
type State = { F: RowMajor3; tangents: RowMajor3[]; centres: number[] };

/** The seven directions that change neither the rank nor the norm of F. */
function stateAt(F: RowMajor3, centres: number[]): State {
  const { U, singularValues, V } = svd3(rowsOf(F));
  const [u, v] = [transpose(U), transpose(V)];
  const tangents = [combine(singularValues[1], outer(u[0], v[0]), -singularValues[0], outer(u[1], v[1]))];
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) if (i !== j) tangents.push(outer(u[i], v[j]));
  return { F, tangents, centres };
}

/** To first order: F leaves rank two by the square of the step. */
function nudged({ F, tangents, centres }: State, step: number[]): State {
  let next = F;
  for (let k = 0; k < 7; k++) if (step[k] !== 0) next = combine(1, next, step[k], tangents[k]);
  return { F: next, tangents, centres: centres.map((value, k) => value + step[7 + k]) };
}

/** Bougnoux's f₁² and f₂² at the principal points of the state, in pixels. */
function focalSquares({ F, centres }: State, unit: number): Pair<number | null> {
  const centred = essentialFromFundamental(rowsOf(F), [
    { f: 1, cx: centres[0], cy: centres[1] },
    { f: 1, cx: centres[2], cy: centres[3] },
  ]);
  return mapPair(bougnouxSquares(centred), (squared) => squared && squared * unit * unit);
}

function priorResiduals(state: State, problem: SolverProblem, priors: Pair<Camera>, unit: number): number[] {
  const { hartleyFocalWeight = HARTLEY_FOCAL_WEIGHT, knownCamera } = problem;
  const residuals = state.centres.map(
    (offset, k) => (k >> 1 === knownCamera ? KNOWN_WEIGHT : PRINCIPAL_POINT_WEIGHT) * unit * offset,
  );
  const squares = focalSquares(state, unit);
  for (let camera = 0; camera < 2; camera++) {
    // Where the formula is 0/0 the prior fits as well as any value.
    const squared = squares[camera] ?? priors[camera].f ** 2;
    const focalWeight = camera === knownCamera ? KNOWN_WEIGHT / (2 * priors[camera].f) : hartleyFocalWeight;
    residuals.push(
      focalWeight * (squared - priors[camera].f ** 2),
      PENALTY_WEIGHT * Math.max(MIN_FOCAL ** 2 - squared, 0),
    );
  }
  return residuals;
}

function objective(
  problem: SolverProblem,
  priors: Pair<Camera>,
  normalisation: Normalisation,
): LeastSquaresProblem<State> {
  const { matches = [] } = problem;
  const unit = normalisation[0].f;
  const points = subsample(pack(matches, normalisation), MAX_INLIERS);
  // The squared RMS error is a sum of squares too, and one residual a match shows Gauss–Newton its curvature.
  const workspace = sampsonWorkspace(points);
  const perMatch = unit ** 2 / (points.length / 4);
  const prior = fromResiduals(11, (state: State) => priorResiduals(state, problem, priors, unit), nudged);
  return {
    cost: (state) => prior.cost(state) + perMatch * sampsonCost(state.F, workspace, orZero),
    linearise(state) {
      const sum = prior.linearise(state);
      const { hessian, gradient } = sampsonEquations(state.F, state.tangents, workspace, oneIfDefined);
      for (let i = 0; i < 7; i++) {
        sum.gradient[i] += perMatch * gradient[i];
        for (let j = 0; j <= i; j++) sum.hessian[11 * i + j] += perMatch * hessian[7 * i + j];
      }
      return sum;
    },
    retract(state, step) {
      const { F, centres } = nudged(state, step);
      const next = toRankTwo(F);
      return next.every(Number.isFinite) ? stateAt(next, centres) : state;
    },
  };
}

// A match at both epipoles has a Sampson error of 0/0.
const orZero = (squared: number): number => squared || 0;
const oneIfDefined = (squared: number): number => (Number.isFinite(squared) ? 1 : 0);

/** Hartley and Silpa-Anan (2002): F and the principal points refitted to the inliers under weak priors. */
export function hartley(problem: SolverProblem): Solution {
  if ((problem.matches?.length ?? 0) < MIN_MATCHES) {
    const message = `Fewer than ${MIN_MATCHES} matches fit F within the threshold, so it cannot be refitted.`;
    return { status: 'no-fundamental', message, cameras: null, iterations: 0 };
  }
  const priors = effectivePriors(problem);
  const unit = Math.sqrt(priors[0].f * priors[1].f);
  const normalisation = mapPair(priors, (camera) => ({ ...camera, f: unit }));

  const { U, V } = svd3(centredFundamental(problem.F, priors, [priors[0].f, priors[1].f]));
  const essential = multiply(U, diagonal(1, 1, 0), transpose(V));
  const start = fundamentalFromEssential(
    essential,
    mapPair(priors, ({ f }) => ({ f: f / unit, cx: 0, cy: 0 })),
  );
  const { state, iterations, converged } = levenbergMarquardt(
    objective(problem, priors, normalisation),
    stateAt(flatten(start), [0, 0, 0, 0]),
    { maxIterations: MAX_EVALUATIONS, tolerance: TOLERANCE },
  );

  const offset = (k: number): number =>
    unit * (problem.sharedCamera ? (state.centres[k] + state.centres[(k + 2) % 4]) / 2 : state.centres[k]);
  const centres = mapPair(priors, ({ f, cx, cy }, k) => ({
    f,
    cx: cx + offset(2 * k),
    cy: cy + offset(2 * k + 1),
  }));
  const { focalSquared, ...result } = fromFocalSquared(
    focalSquares(state, unit),
    centres,
    problem.sharedCamera,
  );
  if (!result.cameras) return { ...result, focalSquared, iterations };
  return { ...finished(result.cameras, iterations, converged), F: toPixels(state.F, normalisation) };
}
