import { createRandom, normal, uniform } from '../src/math/random.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../src/model/lens-prior.ts';
import { IDEAL_PRINCIPAL_POINT_SIGMA } from '../src/calibration/refined/objective.ts';
import type { Solution, CalibrationProblem } from '../src/calibration/types.ts';
import type { Settings } from '../src/synthetic/settings.ts';
import type { Camera, Pair } from '../src/types.ts';
import { sceneProblem } from './scenes.ts';

/** `givenError` is σₚ, told to the method; without it the principal points stray as its default assumes. */
export type DrawOptions = Partial<Settings> & { givenError?: number };

const PRIOR_F = 550;

/** Scenes on the paper's random rigs whose true cameras are drawn from the prior of `refined`. */
export function drawsFromPrior(count: number, { givenError, ...changes }: DrawOptions) {
  const random = createRandom(1);
  const focal = (): number => PRIOR_F * Math.exp(DEFAULT_LOG_FOCAL_SIGMA * normal(random));
  const principalPointError = givenError ?? Math.SQRT2 * IDEAL_PRINCIPAL_POINT_SIGMA * PRIOR_F;
  const priorWidths = givenError === undefined ? undefined : { principalPoint: givenError / Math.SQRT2 };
  return Array.from({ length: count }, (_, seed) => {
    const rig = { theta: uniform(random, -15, 15), y: uniform(random, -200, 200), f1: focal(), f2: focal() };
    const scene = sceneProblem({
      ...rig,
      seed,
      principalPointError,
      priorF1: PRIOR_F,
      priorF2: PRIOR_F,
      ...changes,
    });
    const problem: CalibrationProblem & typeof scene.problem = {
      ...scene.problem,
      method: 'refined',
      priorWidths,
    };
    return { problem, truth: scene.truth.cameras };
  }).filter(({ problem }) => problem.matches.length >= 8);
}

/** For each camera: whether its interval holds the true f, and the ratio of its ends. No answer is a miss. */
export function intervalOutcomes({ intervals }: Solution, truth: Pair<Camera>) {
  return truth.map(({ f }, camera) => {
    if (!intervals) return { holds: false, ratio: Number.MAX_VALUE };
    const [low, high] = intervals[camera];
    return { holds: low <= f && f <= high, ratio: high / low };
  });
}
