import { relativePose } from '../synthetic/rig.ts';
import { mapPair } from '../types.ts';
import { focalError, poseError } from './metrics.ts';
import type { Estimate } from './trial.ts';
import type { Analysis, Playback, Rig } from './types.ts';

/** `underway` marks an iterate that is not yet the method's answer; `iterations` is then its number. */
export type ShownEstimate = Estimate & { underway?: true; rig: Rig | null };

/** The estimates as the scrubber shows them: the followed method is at its current iterate. */
export function estimatesAt(
  { estimates, truth, sceneGeometry }: Analysis,
  playback: Playback | null,
): ShownEstimate[] {
  return estimates.map((estimate, position) => {
    const ghost = sceneGeometry?.ghosts[position];
    if (estimate.method !== playback?.method || playback.index === playback.trace.length - 1)
      return { ...estimate, rig: ghost?.answer ?? null };
    const { cameras } = playback.trace[playback.index];
    const rig = ghost?.iterates[playback.index] ?? null;
    return {
      ...estimate,
      underway: true,
      rig,
      cameras,
      iterations: playback.index,
      focalErrors: truth ? mapPair(cameras, ({ f }, k) => focalError(f, truth.cameras[k].f)) : null,
      poseError: truth?.pose && rig ? poseError(relativePose(rig.placements), truth.pose) : null,
    };
  });
}
