import { preconditionedGradient, costAt, costOf, relativeChange, toCameras, type Cost } from './cost.ts';
import { finished, gapAt, iterateAt, validPriors } from './trace.ts';
import { kappaGradient, kruppaEquations } from './equations.ts';
import { sizeOf, solveOnPlane, type PlaneRoot } from './solve-on-plane.ts';
import {
  DEFAULT_MAX_ITERATIONS,
  DEFAULT_TOLERANCE,
  MAX_ESSENTIAL_GAP,
  type Solution,
  type SolverProblem,
} from '../types.ts';

/** How many times larger or smaller than its prior a focal length may be and not count as infinite or zero. */
const FOCAL_RANGE = 1000;

/** The quartics also meet where f is zero or infinite. Those roots are multiple: round-off decides if they are real. */
const cameraTest =
  ({ prior }: Cost) =>
  ({ intrinsics }: PlaneRoot): boolean => {
    const first = Math.abs(intrinsics[0]) / prior[0];
    const second = Math.abs(intrinsics[3]) / prior[3];
    return Math.min(first, second) > 1 / FOCAL_RANGE && Math.max(first, second) < FOCAL_RANGE;
  };

/** For a trace: the chosen root, then the larger ones that the choice did not need. */
function allRoots(chosen: PlaneRoot, roots: PlaneRoot[]): PlaneRoot[] {
  const isChosen = ({ multipliers }: PlaneRoot): boolean =>
    Math.hypot(multipliers[0] - chosen.multipliers[0], multipliers[1] - chosen.multipliers[1]) <=
    1e-6 * sizeOf(chosen);
  return [chosen, ...roots.filter((root) => !isChosen(root)).sort((a, b) => sizeOf(a) - sizeOf(b))];
}

/** Kocur, Kyselica and Kukelova (CVPR 2024), section 3.1, as published. */
export function iterative(problem: SolverProblem): Solution {
  const { F, maxIterations = DEFAULT_MAX_ITERATIONS, tolerance = DEFAULT_TOLERANCE } = problem;
  const cost = costOf(problem);
  const unchanged = validPriors(problem, cost);
  if (unchanged) return unchanged;
  const [kappa1, kappa2] = kruppaEquations(F, cost.priors);
  const trace = problem.trace ? [iterateAt(F, cost, cost.prior, null)] : undefined;
  const isCamera = cameraTest(cost);
  let iterations = 0;
  let s = cost.prior;
  let ending: 'converged' | 'capped' | 'no-root' = 'capped';

  while (ending === 'capped' && iterations < maxIterations) {
    // With the derivatives frozen at sᵏ⁻¹, Δs = (λ₁ ∂κ₁/∂s + λ₂ ∂κ₂/∂s) / w is linear in (λ₁, λ₂),
    const d1 = preconditionedGradient(cost, kappaGradient(kappa1, s));
    const d2 = preconditionedGradient(cost, kappaGradient(kappa2, s));
    // and κ₁ = κ₂ = 0 are two quartics. Of their real solutions, take the least |λ₁| + |λ₂|.
    const roots = solveOnPlane(cost, [kappa1, kappa2], cost.prior, d1, d2, isCamera).filter(isCamera);
    if (roots.length === 0) {
      ending = 'no-root';
      break;
    }
    const chosen = roots.reduce((least, root) => (sizeOf(root) < sizeOf(least) ? root : least));
    const change = relativeChange(costAt(cost, chosen.intrinsics), costAt(cost, s));
    s = chosen.intrinsics;
    iterations++;
    if (change < tolerance) ending = 'converged';

    trace?.push({
      ...iterateAt(F, cost, s, change),
      multipliers: chosen.multipliers,
      roots: allRoots(chosen, solveOnPlane(cost, [kappa1, kappa2], cost.prior, d1, d2).filter(isCamera)).map(
        ({ multipliers, intrinsics }) => ({ multipliers, essentialGap: gapAt(F, cost, intrinsics) }),
      ),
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
