import { evenSample } from '../math/statistics.ts';
import type { Iterate, SolverProblem } from '../calibration/types.ts';
import { asTold, knownCameraOf, weightsOf } from '../synthetic/priors.ts';
import type { Match } from '../types.ts';
import type { Analysis, Playback, Rig, ThirdView } from '../analysis/types.ts';

/** What the tabs look inside: one analysis, less its long lists, at one place of the scrubber. */
export type InspectionInput = Pick<Analysis, 'images' | 'truth' | 'estimates'> & {
  problem: SolverProblem;
  playback: Playback | null;
  /** Enough of them to tell where the scene is. */
  inliers: readonly Match[];
  /** The true cameras, if the scene has a house of its own. */
  gardenRig: Rig | null;
  thirdPairs: ThirdView['pairs'];
};

const SAMPLED_INLIERS = 64;

/** Null without a fundamental matrix. */
export function inspectionInputOf(analysis: Analysis, playback: Playback | null): InspectionInput | null {
  const { F, priors, settings, images, truth, estimates, shownMatches, thirdView } = analysis;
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
  const inliers = shownMatches.filter(({ inlier }) => inlier).map(({ match }) => match);
  const { synthetic, sceneGeometry: rig } = analysis;
  const gardenRig =
    synthetic && settings.house && rig ? { cameras: rig.cameras, placements: rig.placements } : null;
  return {
    problem,
    images,
    truth,
    estimates,
    playback,
    gardenRig,
    thirdPairs: thirdView?.pairs ?? null,
    inliers: evenSample(inliers, SAMPLED_INLIERS),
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
