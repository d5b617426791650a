import { verdictOf, type Cause, type Verdict } from '../verdict.ts';
import { validateMethod, validateProblem } from './validate.ts';
import { bougnoux } from './baselines/bougnoux.ts';
import { fetzer } from './baselines/fetzer.ts';
import {
  epipolarGeometry,
  fromFundamental,
  type EpipolarGeometry,
  type SampleCounts,
  type Solver,
} from './from-fundamental.ts';
import { guarded } from './kruppa/guarded.ts';
import { hartley } from './baselines/hartley.ts';
import { iterative } from './kruppa/iterative.ts';
import { methodInfo, type Method } from './methods.ts';
import { withRankTwo } from './rank.ts';
import { refined } from './refined/refined.ts';
import { sixPoint } from './baselines/six-point.ts';
import { sturm } from './baselines/sturm.ts';
import type { Solution, TwoViewProblem } from './types.ts';
import { findCauses } from './verdict/causes.ts';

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

export type CalibratorOptions = {
  /** Pixels, for F and the methods that start from it. Unlike the problem's own, it binds no other method. */
  ransacThreshold?: number;
  samples?: SampleCounts;
  /** What looked wrong when the data was read. */
  doubts?: readonly Cause[];
};

/** One problem, on which any number of methods share the work. Each result is computed once, when asked for. */
export type Calibrator = {
  geometry: () => EpipolarGeometry;
  solve: (method: Method) => Solution;
  judge: (method: Method) => Verdict;
};

/** The one path from data to an answer and its verdict, for the library, the command and the page. */
export function createCalibrator(given: TwoViewProblem, options: CalibratorOptions = {}): Calibrator {
  validateProblem(given);
  const problem = given.F ? { ...given, F: withRankTwo(given.F, given.priors) } : given;
  const thresholded = { ...problem, threshold: options.ransacThreshold ?? problem.threshold };
  let known: EpipolarGeometry | undefined;
  const geometry = () => (known ??= epipolarGeometry(thresholded, options.samples));
  const solutions: Partial<Record<Method, Solution>> = {};

  function solve(method: Method): Solution {
    validateMethod(method, problem);
    const own = methodInfo(method).usesOwnThreshold ? problem : thresholded;
    return (solutions[method] ??= SOLVERS[method](own, geometry));
  }

  function judge(method: Method): Verdict {
    const { doubts = [] } = options;
    const found = findCauses(problem, solve(method), geometry());
    return verdictOf([
      ...doubts,
      ...found.filter(({ kind }) => !doubts.some((doubt) => doubt.kind === kind)),
    ]);
  }

  return { geometry, solve, judge };
}
