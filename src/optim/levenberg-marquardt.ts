import { solvePositiveDefinite } from '../math/cholesky.ts';
import { zeros } from '../math/zeros.ts';

/** JᵀJ, row by row, and Jᵀr. Only the lower triangle of JᵀJ is read. */
export type NormalEquations = { hessian: number[]; gradient: number[] };

/** The state can be anything, such as a rotation, that a vector of small steps can move. */
export type LeastSquaresProblem<State, Equations extends NormalEquations = NormalEquations> = {
  /** Σ r², or a robust loss. A step to a cost that is not finite is refused. */
  cost: (state: State) => number;
  linearise: (state: State) => Equations;
  retract: (state: State, step: number[]) => State;
  /** The damped step, for a problem with a constraint, a held variable or sparse equations. Null if there is none. */
  solve?: (equations: Equations, damping: number, state: State) => number[] | null;
};

export type LeastSquaresOptions = {
  /** Trial steps, accepted or not. Default 100. */
  maxIterations?: number;
  /** Stop when a step changes the cost by less than this share of it. Default 10⁻¹⁰. */
  tolerance?: number;
  /** Stop after a step that promises less than this, −½ gradient · step. For a cost whose unit has a meaning. */
  minDecrease?: number;
  /** Default 10⁻⁴. */
  initialDamping?: number;
};

export type LeastSquaresFit<State> = { state: State; cost: number; iterations: number; converged: boolean };

const MIN_DAMPING = 1e-15;
/** Damped this much, a step is lost in round-off: no downhill direction is left. */
const MAX_DAMPING = 1e12;
const DIFFERENCE_STEP = 1e-7;

/** Marquardt's scaling of the diagonal, with a floor for a parameter that nothing depends on. */
export function dampedStep({ hessian, gradient }: NormalEquations, damping: number): number[] | null {
  const damped = hessian.slice();
  for (let i = 0; i < damped.length; i += gradient.length + 1) damped[i] += damping * (damped[i] || 1);
  return solvePositiveDefinite(damped, gradient)?.map((entry) => -entry) ?? null;
}

/** Levenberg–Marquardt. The result never costs more than the start. */
export function levenbergMarquardt<State, Equations extends NormalEquations>(
  problem: LeastSquaresProblem<State, Equations>,
  start: State,
  { maxIterations = 100, tolerance = 1e-10, minDecrease, initialDamping = 1e-4 }: LeastSquaresOptions = {},
): LeastSquaresFit<State> {
  const { solve = dampedStep } = problem;
  let state = start;
  let cost = problem.cost(start);
  let equations: Equations | null = null;
  let damping = initialDamping;
  let iterations = 0;
  let converged = cost === 0;
  while (!converged && iterations < maxIterations && Number.isFinite(cost)) {
    iterations++;
    equations ??= problem.linearise(state);
    const step = solve(equations, damping, state);
    const trial = step ? problem.retract(state, step) : state;
    const trialCost = step ? problem.cost(trial) : Infinity;
    converged = trialCost === 0 || Math.abs(cost - trialCost) <= tolerance * cost;
    if (step && minDecrease) converged ||= -innerProduct(step, equations.gradient) / 2 < minDecrease;
    if (trialCost < cost) {
      state = trial;
      cost = trialCost;
      equations = null;
      damping = Math.max(damping / 10, MIN_DAMPING);
    } else {
      damping *= 10;
      converged ||= damping > MAX_DAMPING;
    }
  }
  return { state, cost, iterations, converged };
}

function innerProduct(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const sumOfSquares = (values: readonly number[]): number => innerProduct(values, values);

/** A problem given by its residuals alone. Forward differences need steps of order one to be large ones. */
export function fromResiduals<State>(
  size: number,
  residuals: (state: State) => number[],
  retract: LeastSquaresProblem<State>['retract'],
): LeastSquaresProblem<State> {
  function linearise(state: State): NormalEquations {
    const here = residuals(state);
    const columns: number[][] = [];
    const [hessian, gradient] = [zeros(size * size), zeros(size)];
    for (let i = 0; i < size; i++) {
      const column = (columns[i] = residuals(retract(state, zeros(size).fill(DIFFERENCE_STEP, i, i + 1))));
      for (let row = 0; row < here.length; row++) column[row] = (column[row] - here[row]) / DIFFERENCE_STEP;
      gradient[i] = innerProduct(column, here);
      for (let j = 0; j <= i; j++) hessian[size * i + j] = innerProduct(column, columns[j]);
    }
    return { hessian, gradient };
  }
  return { cost: (state) => sumOfSquares(residuals(state)), linearise, retract };
}
