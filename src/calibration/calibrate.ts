import { InputError } from '../errors.ts';
import { validateProblem } from '../validation.ts';
import { bougnoux } from './bougnoux.ts';
import { fromFundamental, type Solver } from './from-fundamental.ts';
import { guarded } from './guarded.ts';
import { iterative } from './iterative.ts';
import type { Method } from './methods.ts';
import { withRankTwo } from './rank.ts';
import type { Calibration, CalibrationProblem } from './types.ts';

const SOLVERS: Partial<Record<Method, Solver>> = {
  iterative: fromFundamental(iterative),
  bougnoux: fromFundamental(bougnoux),
  guarded: fromFundamental(guarded),
};

/**
 * The focal lengths and principal points of two views. Malformed input throws an `InputError`;
 * data that a method cannot calibrate gives a status that says why.
 */
export function calibrate(problem: CalibrationProblem): Calibration {
  validateProblem(problem);
  const solve = SOLVERS[problem.method];
  if (!solve) throw new InputError('method', `${problem.method} has no solver`);
  return solve(problem.F ? { ...problem, F: withRankTwo(problem.F, problem.priors) } : problem);
}
