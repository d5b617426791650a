import { guarded } from '../calibration/kruppa/guarded.ts';
import type { Camera, Pair } from '../types.ts';
import type { Subject } from './subject.ts';

export type Reference = { source: 'truth' | 'refined' | 'guarded' | 'prior'; cameras: Pair<Camera> };

/** The true cameras, or the best stand-in for them. */
export function referenceOf({ truth, estimates, problem }: Subject): Reference {
  if (truth) return { source: 'truth', cameras: truth.cameras };
  const refined = estimates.find(({ method }) => method === 'refined')?.cameras;
  if (refined) return { source: 'refined', cameras: refined };
  const { cameras } = guarded(problem);
  return cameras ? { source: 'guarded', cameras } : { source: 'prior', cameras: problem.priors };
}
