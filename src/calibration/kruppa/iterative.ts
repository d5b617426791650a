import { preconditionedGradient, costAt, costOf, relativeChange, toCameras, type Cost } from './cost.ts';
import { finished, gapAt, iterateAt, validPriors } from './trace.ts';
import { kappaGradient, kruppaEquations } from './equations.ts';
import { solveOnPlane, type PlaneRoot } from './solve-on-plane.ts';
import {
  DEFAULT_MAX_ITERATIONS,
  DEFAULT_TOLERANCE,
  MAX_ESSENTIAL_GAP,
  type Solution,
  type SolverProblem,
} from '../types.ts';

const size = ({ multipliers }: PlaneRoot): number => Math.abs(multipliers[0]) + Math.abs(multipliers[1]);

/** How many times larger or smaller than its prior a focal length may be and not count as infinite or zero. */
const FOCAL_RANGE = 1000;

/** The quartics also meet where f is zero or infinite. Those roots are multiple: round-off decides if they are real. */
function isCamera({ intrinsics }: PlaneRoot, { prior }: Cost): boolean {
  const first = Math.abs(intrinsics[0]) / prior[0];
  const second = Math.abs(intrinsics[3]) / prior[3];
  return Math.min(first, second) > 1 / FOCAL_RANGE && Math.max(first, second) < FOCAL_RANGE;
}

/** Kocur, Kyselica and Kukelova (CVPR 2024), section 3.1, as published. */
export function iterative(problem: SolverProblem): Solution {
  const { F, maxIterations = DEFAULT_MAX_ITERATIONS, tolerance = DEFAULT_TOLERANCE } = problem;
  const cost = costOf(problem);
  const unchanged = validPriors(problem, cost);
  if (unchanged) return unchanged;
  const [kappa1, kappa2] = kruppaEquations(F, cost.priors);
  const trace = problem.trace ? [iterateAt(F, cost, cost.prior, null)] : undefined;
  let iterations = 0;
  let s = cost.prior;
  let ending: 'converged' | 'capped' | 'no-root' = 'capped';

  while (ending === 'capped' && iterations < maxIterations) {
    // With the derivatives frozen at sᵏ⁻¹, Δs = (λ₁ ∂κ₁/∂s + λ₂ ∂κ₂/∂s) / w is linear in (λ₁, λ₂),
    const d1 = preconditionedGradient(cost, kappaGradient(kappa1, s));
    const d2 = preconditionedGradient(cost, kappaGradient(kappa2, s));
    // and κ₁ = κ₂ = 0 are two quartics. Of their real solutions, take the least |λ₁| + |λ₂|.
    const roots = solveOnPlane(cost, [kappa1, kappa2], cost.prior, d1, d2).filter((root) =>
      isCamera(root, cost),
    );
    if (roots.length === 0) {
      ending = 'no-root';
      break;
    }
    const chosen = roots.reduce((least, root) => (size(root) < size(least) ? root : least));
    const change = relativeChange(costAt(cost, chosen.intrinsics), costAt(cost, s));
    s = chosen.intrinsics;
    iterations++;
    if (change < tolerance) ending = 'converged';

    trace?.push({
      ...iterateAt(F, cost, s, change),
      multipliers: chosen.multipliers,
      roots: roots
        .toSorted((a, b) => size(a) - size(b))
        .map(({ multipliers, intrinsics }) => ({ multipliers, essentialGap: gapAt(F, cost, intrinsics) })),
    });
  }

  const run = { iterations, ...(trace && { trace }) };
  if (ending === 'no-root') {
    const message = `The two quartics of iteration ${iterations + 1} have no real solution that is a camera.`;
    return { status: 'no-real-root', message, cameras: null, ...run };
  }
  const gap = gapAt(F, cost, s);
  if (!(gap < MAX_ESSENTIAL_GAP)) {
    const message =
      `The iteration ended on a false root: κ₁ and κ₂ are zero but κ₃ is not, ` +
      `so E is not essential (a gap of ${gap.toPrecision(2)}).`;
    return { status: 'not-essential', message, cameras: null, ...run };
  }
  return { ...finished(toCameras(s, cost.priors), iterations, ending === 'converged'), ...run };
}
