import { pick } from '../types.ts';
import type { Given } from '../unshared.ts';
import { verdictOf, type Cause, type Verdict } from '../verdict.ts';
import { acceptProblem, validateMethod } from './validate.ts';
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
import type { Method } from './methods.ts';
import { withRankTwo } from './rank.ts';
import { refine, type Refined } from './refined/refined.ts';
import { sixPoint } from './baselines/six-point.ts';
import { sturm } from './baselines/sturm.ts';
import { screenMatches } from './screening.ts';
import type { Solution, TwoViewProblem } from './types.ts';
import { findCauses } from './verdict/causes.ts';
import { essentialCauses, mismatchCauses, resizeCauses } from './verdict/input-causes.ts';

/** All but `refined`, which also finds things for every method's verdict. */
const SOLVERS: Record<Exclude<Method, 'refined'>, Solver> = {
  iterative: fromFundamental(iterative),
  bougnoux: fromFundamental(bougnoux),
  guarded: fromFundamental(guarded),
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

/** A method cannot know that the prior made its input, and would credit the matches with the answer. */
function withoutFalseCredit(solution: Solution, doubts: readonly Cause[] = []): Solution {
  if (!solution.cameras || !doubts.some(({ kind }) => kind === 'prior-by-construction')) return solution;
  const message = 'The focal length comes from the prior, by which the coordinates were scaled.';
  return {
    ...solution,
    message,
    intervals: undefined,
    evidence: undefined,
    ...(solution.dataShare && { dataShare: [0, 0] }),
  };
}

/** The one path from two views to an answer and its verdict, for the library, the command and the page. */
export function createCalibrator(input: Given<TwoViewProblem>, options: CalibratorOptions = {}): Calibrator {
  const problem = acceptProblem(input);
  const { F: givenF, matches: givenMatches } = problem;
  const { kept, causes: screened } = givenMatches ? screenMatches(givenMatches) : { kept: null, causes: [] };
  if (givenF) problem.F = withRankTwo(givenF, problem.priors);
  if (givenMatches && kept) problem.matches = pick(givenMatches, kept);
  const thresholded = options.ransacThreshold ? { ...problem, threshold: options.ransacThreshold } : problem;
  let known: EpipolarGeometry | undefined;
  const geometry = () => (known ??= epipolarGeometry(thresholded, options.samples));
  let fitted: Refined | undefined;
  const refined = () => (fitted ??= refine(problem));
  const solutions: Partial<Record<Method, Solution>> = {};

  function solve(method: Method): Solution {
    validateMethod(method, problem);
    if (method === 'refined') return refined().solution;
    return (solutions[method] ??= SOLVERS[method](thresholded, geometry));
  }

  /** Faults of the input that leave nothing else worth saying. */
  function inputCauses(): Cause[] {
    const { matches, priors } = problem;
    const essential = givenF ? essentialCauses(givenF) : [];
    if (essential.length > 0 || !matches) return essential;
    return [
      ...screened.filter(({ kind }) => kind === 'same-photo'),
      ...resizeCauses(matches, priors),
      ...(givenF ? mismatchCauses(geometry().inliers?.length ?? 0, matches.length) : []),
    ];
  }

  function judge(method: Method): Verdict {
    const { doubts = [] } = options;
    const solution = solve(method);
    const faults = inputCauses();
    const evidence = () =>
      method === 'refined'
        ? { ...refined(), refined: refined() }
        : {
            problem,
            solution,
            estimate: geometry().estimate,
            refined: problem.matches && solution.cameras ? refined() : undefined,
          };
    const found = faults.length > 0 ? faults : [...findCauses(evidence()), ...screened];
    return verdictOf([
      ...doubts,
      ...found.filter(({ kind }) => !doubts.some((doubt) => doubt.kind === kind)),
    ]);
  }

  /** Indices into the matches that were given, not those that were kept. */
  const renumbered = <T extends { inliers?: number[] }>(result: T): T =>
    kept && result.inliers ? { ...result, inliers: pick(kept, result.inliers) } : result;

  return {
    geometry: () => renumbered(geometry()),
    solve: (method) => withoutFalseCredit(renumbered(solve(method)), options.doubts),
    judge,
  };
}
