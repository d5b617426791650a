import { createRandom, normal, uniform } from '../src/math/random.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../src/model/lens-prior.ts';
import { DEFAULT_OPTIONS } from '../src/calibration/refined/options.ts';
import type { Solution, CalibrationProblem } from '../src/calibration/types.ts';
import type { Settings } from '../src/synthetic/settings.ts';
import type { Camera, Pair } from '../src/types.ts';
import { sceneProblem } from './scenes.ts';
import { mapPoints, pairProblem, syntheticSet } from './sets.ts';

/** `givenError` is σₚ, told to the method; without it the principal points stray as its default assumes. */
export type DrawOptions = Partial<Settings> & { givenError?: number };

const PRIOR_F = 550;

/** Scenes on the paper's random rigs whose true cameras are drawn from the prior of `refined`. */
export function drawsFromPrior(count: number, { givenError, ...changes }: DrawOptions) {
  const random = createRandom(1);
  const focal = (): number => PRIOR_F * Math.exp(DEFAULT_LOG_FOCAL_SIGMA * normal(random));
  const principalPointError = givenError ?? Math.SQRT2 * DEFAULT_OPTIONS.idealPrincipalPointSigma * PRIOR_F;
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

/**
 * Pairs from one camera with the flaws of photos: noise with heavy tails, a principal point off the centre, distortion,
 * and a shear of each image as from a rolling shutter. No match is wrong, as after a matcher's own check.
 */
export function photoDraws(count: number, matchCount: number) {
  const random = createRandom(2);
  return Array.from({ length: count }, (_, seed) => {
    const f = 1500 * Math.exp(0.3 * normal(random));
    const lens = { f, k: 0.02 * normal(random), offset: [8 * normal(random), 8 * normal(random)] };
    const scene = {
      seed,
      count: 2,
      step: 0.5,
      points: 4 * matchCount,
      distance: f / 220,
      noise: 0,
      outlierShare: 0,
    };
    const set = syntheticSet({ ...scene, ...lens });
    const shears = [0, 1].map(() => 0.002 * normal(random));
    const noise = (): number => (random() < 0.85 ? 0.3 : 1) * normal(random);
    const problem = pairProblem(
      mapPoints(set, (x, y, view) => [x + shears[view] * (y - 600) + noise(), y + noise()]),
    );
    return {
      problem: { ...problem, matches: problem.matches.slice(0, matchCount) },
      truth: set.truth.map(({ camera }) => camera),
    };
  });
}

/** For each camera: whether its interval holds the true f, and the ratio of its ends. No answer is a miss. */
export function intervalOutcomes({ intervals }: Solution, truth: Pair<Camera>) {
  return truth.map(({ f }, camera) => {
    if (!intervals) return { holds: false, ratio: Number.MAX_VALUE };
    const [low, high] = intervals[camera];
    return { holds: low <= f && f <= high, ratio: high / low };
  });
}
