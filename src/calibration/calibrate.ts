import { validateProblem } from './validate.ts';
import { bougnoux } from './baselines/bougnoux.ts';
import { fetzer } from './baselines/fetzer.ts';
import { fromFundamental, type Solver } from './from-fundamental.ts';
import { guarded } from './kruppa/guarded.ts';
import { hartley } from './baselines/hartley.ts';
import { iterative } from './kruppa/iterative.ts';
import type { Method } from './methods.ts';
import { withRankTwo } from './rank.ts';
import { refined } from './refined/refined.ts';
import { sixPoint } from './baselines/six-point.ts';
import { sturm } from './baselines/sturm.ts';
import type { Calibration, CalibrationProblem } from './types.ts';

const SOLVERS: Record<Method, Solver> = {
  iterative: fromFundamental(iterative),
  bougnoux: fromFundamental(bougnoux),
  guarded: fromFundamental(guarded),
  refined,
  hartley: fromFundamental(hartley),
  fetzer: fromFundamental(fetzer),
  sturm: fromFundamental(sturm),
  'six-point': fromFundamental(sixPoint, 'all matches'),
};

/**
 * The focal lengths and principal points of two views. Malformed input throws an `InputError`;
 * data that a method cannot calibrate gives a status that says why.
 */
export function calibrate(problem: CalibrationProblem): Calibration {
  validateProblem(problem);
  const solve = SOLVERS[problem.method];
  return solve(problem.F ? { ...problem, F: withRankTwo(problem.F, problem.priors) } : problem);
}
