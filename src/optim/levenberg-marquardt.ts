import { solvePositiveDefinite } from '../math/cholesky.ts';

/** JᵀJ, row by row, and Jᵀr. */
export type NormalEquations = { hessian: number[]; gradient: number[] };

/** The state can be anything, such as a rotation, that a vector of small steps can move. */
export type LeastSquaresProblem<State> = {
  /** Σ r², or a robust loss. A step to a cost that is not finite is refused. */
  cost: (state: State) => number;
  linearise: (state: State) => NormalEquations;
  move: (state: State, step: number[]) => State;
};

export type LeastSquaresOptions = {
  /** Trial steps, accepted or not. Default 100. */
  maxIterations?: number;
  /** Stop when a step changes the cost by less than this share of it. Default 10⁻¹⁰. */
  tolerance?: number;
};

export type LeastSquaresFit<State> = { state: State; cost: number; iterations: number; converged: boolean };

const FIRST_DAMPING = 1e-4;
const LEAST_DAMPING = 1e-15;
/** Damped this much, a step is lost in round-off: no downhill direction is left. */
const MOST_DAMPING = 1e12;
const DIFFERENCE_STEP = 1e-7;

/** Marquardt's scaling of the diagonal, with a floor for a parameter that nothing depends on. */
function dampedStep({ hessian, gradient }: NormalEquations, damping: number): number[] | null {
  const damped = hessian.slice();
  for (let i = 0; i < damped.length; i += gradient.length + 1) damped[i] += damping * (damped[i] || 1);
  return solvePositiveDefinite(damped, gradient)?.map((entry) => -entry) ?? null;
}

/** Levenberg–Marquardt. The result never costs more than the start. */
export function levenbergMarquardt<State>(
  problem: LeastSquaresProblem<State>,
  start: State,
  { maxIterations = 100, tolerance = 1e-10 }: LeastSquaresOptions = {},
): LeastSquaresFit<State> {
  let [state, cost] = [start, problem.cost(start)];
  let equations: NormalEquations | null = null;
  let damping = FIRST_DAMPING;
  let iterations = 0;
  let converged = cost === 0;
  while (!converged && iterations < maxIterations && Number.isFinite(cost)) {
    iterations++;
    equations ??= problem.linearise(state);
    const step = dampedStep(equations, damping);
    const trial = step ? problem.move(state, step) : state;
    const trialCost = step ? problem.cost(trial) : Infinity;
    converged = trialCost === 0 || Math.abs(cost - trialCost) <= tolerance * cost;
    if (trialCost < cost) {
      [state, cost, equations] = [trial, trialCost, null];
      damping = Math.max(damping / 10, LEAST_DAMPING);
    } else {
      damping *= 10;
      converged ||= damping > MOST_DAMPING;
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
  move: LeastSquaresProblem<State>['move'],
): LeastSquaresProblem<State> {
  const nudges = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => (i === j ? DIFFERENCE_STEP : 0)),
  );
  function linearise(state: State): NormalEquations {
    const here = residuals(state);
    const columns = nudges.map((nudge) =>
      residuals(move(state, nudge)).map((value, row) => (value - here[row]) / DIFFERENCE_STEP),
    );
    const hessian: number[] = [];
    for (const first of columns) for (const second of columns) hessian.push(innerProduct(first, second));
    return { hessian, gradient: columns.map((column) => innerProduct(column, here)) };
  }
  return { cost: (state) => sumOfSquares(residuals(state)), linearise, move };
}
