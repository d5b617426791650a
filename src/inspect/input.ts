import type { Iterate, SolverProblem } from '../calibration/types.ts';
import { asTold, knownCameraOf, weightsOf } from '../synthetic/priors.ts';
import type { Analysis, Playback, ThirdView } from '../analysis/types.ts';

/** What the tabs look inside: one analysis, less its long lists, at one place of the scrubber. */
export type InspectionInput = Pick<Analysis, 'images' | 'truth' | 'estimates'> & {
  problem: SolverProblem;
  playback: Playback | null;
  thirdPairs: ThirdView['pairs'];
};

/** Null without a fundamental matrix. */
export function inspectionInputOf(analysis: Analysis, playback: Playback | null): InspectionInput | null {
  const { F, priors, settings, images, truth, estimates, thirdView } = analysis;
  if (!F) return null;
  const { sharedCamera, maxIterations, tolerance } = settings;
  const weights = weightsOf(analysis.synthetic ? asTold(settings) : settings, priors);
  const problem = {
    F,
    priors,
    weights,
    sharedCamera,
    knownCamera: knownCameraOf(settings),
    maxIterations,
    tolerance,
  };
  return {
    problem,
    images,
    truth,
    estimates,
    playback,
    thirdPairs: thirdView?.pairs ?? null,
  };
}

/** The iterate under the scrubber; the priors if no method has a trace. */
export function currentIterate({
  playback,
  problem,
}: InspectionInput): Pick<Iterate, 'cameras'> & Partial<Iterate> {
  return playback ? playback.trace[playback.index] : { cameras: problem.priors };
}

/** Completes "at …". */
export const momentOf = ({ playback }: InspectionInput): string =>
  playback?.index ? `iteration ${playback.index}` : 'the prior';
