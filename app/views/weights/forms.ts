import type { Lenses } from '../../../src/experiments/weights/study.ts';

/** PoseLib has no switch for a known camera, which is one that costs this many times as much to move. */
const KNOWN_FACTOR = 1e6;

/** The last argument of PoseLib's `focals_from_fundamental_iterative`: f and c of camera 1, then of camera 2. */
export function poseLibWeights(weight: number, lenses: Lenses): string {
  const held = Number((KNOWN_FACTOR * Math.max(weight, 1)).toPrecision(6));
  return `weights=[${[weight, 1, ...(lenses === 'known' ? [held, held] : [weight, 1])].join(', ')}]`;
}

/** Fields of the problem that `calibrate` takes. */
export function libraryWeights(weight: number, lenses: Lenses): string {
  const option = { two: '', one: ', sharedCamera: true', known: ', knownCamera: 1' }[lenses];
  return `weights: { focal: ${weight}, principalPoint: 1 }${option}`;
}
