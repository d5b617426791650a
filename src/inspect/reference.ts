import { guarded } from '../calibration/kruppa/guarded.ts';
import { bestOf, type Method } from '../calibration/methods.ts';
import type { Camera, Pair } from '../types.ts';
import type { InspectionInput } from './input.ts';

export type Reference = { source: 'truth' | Method | 'prior'; cameras: Pair<Camera> };

/** The true cameras, or the best stand-in for them. */
export function referenceOf({ truth, estimates, problem }: InspectionInput): Reference {
  if (truth) return { source: 'truth', cameras: truth.cameras };
  const best = bestOf([...estimates, { method: 'guarded' as const, ...guarded(problem) }]);
  return best?.cameras
    ? { source: best.method, cameras: best.cameras }
    : { source: 'prior', cameras: problem.priors };
}
