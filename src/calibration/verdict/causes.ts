import { counted, SUBSCRIPTS } from '../../format-number.ts';
import { criticality, NEARLY_CRITICAL } from '../../geometry/criticality.ts';
import { essentialFromFundamental } from '../../geometry/epipolar.ts';
import { decomposeEssential } from '../../geometry/pose.ts';
import { FITTING_SHARE } from '../../geometry/sampson.ts';
import type { Cause } from '../../verdict.ts';
import type { EpipolarGeometry } from '../from-fundamental.ts';
import type { Solution, TwoViewProblem } from '../types.ts';
import { ADVICE } from './advice.ts';
import { describeCriticalPose } from './critical-pose.ts';

/** A heuristic: with fewer inliers, one bad match can move the answer far. */
const FEW_INLIERS = 20;
/** A heuristic: with less than this share from the data, an estimate mostly repeats its prior. */
const MIN_DATA_SHARE = 0.5;

/** Every reason to doubt an answer, the most telling first. */
export function findCauses(problem: TwoViewProblem, solution: Solution, geometry: EpipolarGeometry): Cause[] {
  const { matches, priors, sharedCamera = false } = problem;
  const { status, message, cameras, dataShare, inliers, F } = solution;
  const { estimate } = geometry;
  if (matches && geometry.inliers && !estimate && geometry.inliers.length < FITTING_SHARE * matches.length) {
    const agreeing = `Only ${geometry.inliers.length} of ${counted(matches.length, 'match', 'matches')} agree with this F.`;
    return [
      {
        kind: 'mismatched-fundamental',
        message: `${agreeing} It is transposed, in other coordinates or from another pair.`,
      },
    ];
  }

  const causes: Cause[] = [];
  if (estimate && estimate.status !== 'ok' && (estimate.F || !cameras)) {
    causes.push({ kind: estimate.status, message: estimate.message, advice: ADVICE[estimate.status] });
  } else if (F) {
    // The four poses of an essential matrix are equally critical.
    const pose = solution.pose ?? decomposeEssential(essentialFromFundamental(F, cameras ?? priors))[0];
    const critical = criticality(pose, sharedCamera);
    const { measure, nearest: kind } = critical;
    if (measure < NEARLY_CRITICAL)
      causes.push({ kind, message: describeCriticalPose(critical, sharedCamera), advice: ADVICE[kind] });
  }
  if (!cameras)
    return [
      ...causes,
      { kind: 'no-answer', message: message === estimate?.message ? 'There is no answer.' : message },
    ];
  if (status === 'not-converged') causes.push({ kind: status, message });
  if (inliers && inliers.length < FEW_INLIERS) {
    const few = `With ${counted(inliers.length, 'inlier')}, one bad match can move the answer far.`;
    causes.push({ kind: 'few-inliers', message: few, advice: ADVICE.repeated });
  }
  const weak = SUBSCRIPTS.filter((_, camera) => dataShare && dataShare[camera] < MIN_DATA_SHARE);
  if (weak.length > 0) {
    const names = sharedCamera ? 'f' : weak.map((digit) => `f${digit}`).join(' and ');
    causes.push({
      kind: 'prior-decides',
      message: `The estimate of ${names} is little more than the prior.`,
    });
  }
  return causes;
}
