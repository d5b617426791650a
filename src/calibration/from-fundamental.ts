import { normalised } from '../math/matrix3.ts';
import { DEFAULT_THRESHOLD, estimateFundamental } from '../fundamental/estimate.ts';
import { sampsonError } from '../geometry/epipolar.ts';
import { recoverPose } from '../geometry/pose.ts';
import type { Match, Matrix3 } from '../types.ts';
import { hasRankBelowTwo } from './rank.ts';
import type { Calibration, CalibrationProblem, SolverProblem } from './types.ts';

export type Solver = (problem: CalibrationProblem) => Calibration;

function inliersWithin(F: Matrix3, matches: readonly Match[], threshold = DEFAULT_THRESHOLD): number[] {
  const unitF = normalised(F);
  const inliers: number[] = [];
  for (let index = 0; index < matches.length; index++) {
    if (sampsonError(unitF, matches[index]) <= threshold) inliers.push(index);
  }
  return inliers;
}

type Geometry = { F: Matrix3; inliers?: number[]; warning?: string };

/** F, given or estimated, with its inliers; or the failure that leaves nothing to calibrate. */
function epipolarGeometry(problem: CalibrationProblem): Geometry | Calibration {
  const { F: given, matches, priors, threshold, seed } = problem;
  if (given) return matches ? { F: given, inliers: inliersWithin(given, matches, threshold) } : { F: given };

  const realFocalCheck = problem.realFocalCheck ? priors : undefined;
  const { status, message, F, inliers } = estimateFundamental(matches ?? [], {
    threshold,
    seed,
    realFocalCheck,
    priors,
  });
  const failure = { message, cameras: null, iterations: 0, inliers };
  if (!F) return { status: 'no-fundamental', ...failure };
  if (status === 'pure-rotation') return { status: 'degenerate', ...failure, F, warning: message };
  if (hasRankBelowTwo(F, priors)) {
    return { status: 'no-fundamental', ...failure, message: 'The matches fit only a matrix of rank one.' };
  }
  return status === 'ok' ? { F, inliers } : { F, inliers, warning: message };
}

/**
 * Makes a solver of a method that starts from F. The method may return an F of its own, and inliers too
 * if it is handed every match.
 */
export function fromFundamental(
  method: (problem: SolverProblem) => Calibration,
  handed: 'inliers' | 'all matches' = 'inliers',
): Solver {
  return (problem) => {
    const geometry = epipolarGeometry(problem);
    if ('status' in geometry) return geometry;
    const { matches = [] } = problem;
    const inliers = geometry.inliers?.map((index) => matches[index]);
    const solution = method({ ...problem, F: geometry.F, matches: handed === 'inliers' ? inliers : matches });
    const result = Object.assign(geometry, solution);
    if (result.cameras && result.inliers?.length) {
      const voters = solution.inliers?.map((index) => matches[index]) ?? inliers ?? [];
      result.pose = recoverPose(result.F, result.cameras, voters);
    }
    return result;
  };
}
