import { costAt, costOf, relativeChange, toCameras, type Intrinsics } from './cost.ts';
import { descend, restore, type Constrained, type Descent } from './descent.ts';
import { finished, gapAt, iterateAt } from './iterate.ts';
import { kruppaEquations } from './kruppa.ts';
import { starts } from './starts.ts';
import {
  DEFAULT_MAX_ITERATIONS,
  DEFAULT_TOLERANCE,
  MAX_ESSENTIAL_GAP,
  type Calibration,
  type SolverProblem,
} from './types.ts';

/** The paper's cost, minimised over valid calibrations only. */
export function guarded(problem: SolverProblem): Calibration {
  const { F, maxIterations = DEFAULT_MAX_ITERATIONS, tolerance = DEFAULT_TOLERANCE } = problem;
  const cost = costOf(problem);
  const [kappa1, , kappa3] = kruppaEquations(F, cost.priors, [cost.prior[0], cost.prior[3]]);
  const constrained: Constrained = { cost, equations: [kappa1, kappa3] };

  let best: (Descent & { answer: Intrinsics }) | null = null;
  for (const start of starts(constrained, () => (best ? costAt(cost, best.answer) : Infinity))) {
    const valid = restore(constrained, start);
    if (!valid) continue;
    const descent = descend(constrained, valid, maxIterations, tolerance);
    const answer = descent.path[descent.path.length - 1];
    if (best && costAt(cost, answer) >= (1 - 1e-4) * costAt(cost, best.answer)) continue;
    if (gapAt(F, cost, answer) < MAX_ESSENTIAL_GAP) best = { ...descent, answer };
  }

  const visited = [cost.prior, ...(best?.path ?? [])];
  const trace = problem.trace && {
    trace: visited.map((s, k) =>
      iterateAt(F, cost, s, k === 0 ? null : relativeChange(costAt(cost, s), costAt(cost, visited[k - 1]))),
    ),
  };
  const run = { iterations: visited.length - 1, ...trace };
  if (!best) {
    const message = `No ${cost.sharedCamera ? 'single camera' : 'pair of cameras'} was found that makes this F essential.`;
    return { status: 'not-essential', message, cameras: null, ...run };
  }
  return { ...finished(toCameras(best.answer, cost.priors), run.iterations, best.converged), ...run };
}
