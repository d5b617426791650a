import { costAt, costOf, relativeChange, toCameras } from './cost.ts';
import { descend, projectOntoConstraints, type Constrained, type Descent } from './constrained-newton.ts';
import { finished, gapAt, iterateAt, validPriors } from './trace.ts';
import { kruppaEquations } from './equations.ts';
import { starts } from './initial-guesses.ts';
import {
  DEFAULT_MAX_ITERATIONS,
  DEFAULT_TOLERANCE,
  MAX_ESSENTIAL_GAP,
  type Solution,
  type SolverProblem,
} from '../types.ts';

/** A later start must gain this share of the cost, so that round-off never chooses between two equals. */
const CLEAR_GAIN = 1e-4;
/** An f this many times its prior, or this many times less, is valid but hardly believable. */
const FAR = 10;

/**
 * The paper's cost, minimised over valid calibrations only. It uses κ₁ = κ₃ = 0, which has no false solutions
 * because a₁₁ and b₂₂ are positive, and keeps the best of several descents.
 */
export function guarded(problem: SolverProblem): Solution {
  const { F, maxIterations = DEFAULT_MAX_ITERATIONS, tolerance = DEFAULT_TOLERANCE } = problem;
  const cost = costOf(problem);
  const unchanged = validPriors(problem, cost);
  if (unchanged) return unchanged;
  const [kappa1, , kappa3] = kruppaEquations(F, cost.priors, [cost.prior[0], cost.prior[3]]);
  const constrained: Constrained = { cost, equations: [kappa1, kappa3] };

  let best: Descent | null = null;
  let [answer, leastCost] = [cost.prior, Infinity];
  for (const start of starts(constrained, () => leastCost)) {
    const valid = projectOntoConstraints(constrained, start);
    if (!valid) continue;
    const descent = descend(constrained, valid, maxIterations, tolerance);
    const end = descent.path[descent.path.length - 1];
    if (costAt(cost, end) < (1 - CLEAR_GAIN) * leastCost && gapAt(F, cost, end) < MAX_ESSENTIAL_GAP) {
      [best, answer, leastCost] = [descent, end, costAt(cost, end)];
    }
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
    // Noise too faint to show in the gap can still leave the equations without an exact solution.
    return (
      validPriors(problem, cost, MAX_ESSENTIAL_GAP) ?? {
        status: 'not-essential',
        message,
        cameras: null,
        ...run,
      }
    );
  }
  const result = { ...finished(toCameras(answer, cost.priors), run.iterations, best.converged), ...run };
  if ([0, 3].some((i) => Math.abs(Math.log(answer[i] / cost.prior[i])) > Math.log(FAR))) {
    result.message += ' The nearest valid calibration is very far from the priors: doubt F, or the priors.';
  }
  return result;
}
