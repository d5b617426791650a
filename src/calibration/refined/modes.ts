import { matchAt, pack, subsample } from '../../geometry/points.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import type { Matrix3 } from '../../types.ts';
import type { TwoViewProblem } from '../types.ts';
import { minimise } from './fit.ts';
import { fitsFromFundamental, fitsFromSearches } from './hypotheses.ts';
import { coherenceOf, neighboursOf } from './neighbours.ts';
import { fitNoise, initialNoise, inliersAmong, type Noise } from '../../model/noise.ts';
import { createWorkspace } from '../../model/residuals.ts';
import {
  cheapest,
  evaluate,
  imageRadii,
  objectiveFor,
  pixelFor,
  type Fit,
  type Objective,
} from './objective.ts';
import type { RefinedOptions } from './options.ts';

/** With fewer inliers than this share, some matches are wrong. */
const CLEAN_SHARE = 0.95;
const MAX_EM_ROUNDS = 5;
/** The relative change of the noise at which those rounds stop. */
const EM_TOLERANCE = 0.03;

/** Local minima of the objective, the best first, with the noise that the best one shows. */
export type Modes = { fits: Fit[]; objective: Objective };

/** Fits cameras to the matches from each of these matrices and, unless those explain everything, from scratch. */
export function findModes(
  problem: TwoViewProblem,
  starts: readonly Matrix3[],
  hasPlane: boolean,
  options: RefinedOptions,
): Modes {
  const { matches = [], priors, seed = 0, threshold = Infinity, errors = 'photo' } = problem;
  const radii = imageRadii(matches, priors);
  const imageSize = radii[0] + radii[1];
  const pixel = pixelFor(problem, options);
  const points = subsample(pack(matches), SEARCH_MATCHES);
  const neighbours = errors === 'photo' ? neighboursOf(points, pixel) : null;
  const workspace = createWorkspace();

  function objectiveAt(squares: Float64Array, start: Noise): Objective {
    const coherence = neighbours
      ? coherenceOf(neighbours, inliersAmong(squares, start), options.coherentNeighbours)
      : undefined;
    const noise = fitNoise(start, squares, imageSize, errors);
    return objectiveFor(problem, radii, { points, coherence, workspace }, noise, options);
  }

  /** Alternates between fitting the noise and the cameras at the best of these fits. */
  function runEm({ fits, objective: start }: Modes): Modes {
    let [best, objective] = [cheapest(fits), start];
    const others = fits.filter((fit) => fit !== best);
    for (let round = 0; round < MAX_EM_ROUNDS; round++) {
      const previous = objective.noise;
      objective = objectiveAt(best.squares, previous);
      best = minimise(best, objective);
      if (Math.abs(objective.noise.scale / previous.scale - 1) < EM_TOLERANCE) break;
    }
    return { fits: [best, ...others.map((fit) => evaluate(fit, objective))], objective };
  }

  const fromStarts = starts.map((F): Modes => {
    const squares = Float64Array.from(
      { length: points.length / 4 },
      (_, index) => sampsonError(F, matchAt(points, index)) ** 2,
    );
    const objective = objectiveAt(squares, initialNoise(Math.min(pixel, threshold / 3), imageSize, pixel));
    // A sample of the inliers would miss the few that stand off a plane.
    const starting = hasPlane ? { ...objective, trackedMatches: Infinity } : objective;
    return { fits: fitsFromFundamental(F, squares, starting), objective };
  });
  const { objective: common } = fromStarts.reduce((a, b) =>
    b.objective.noise.scale < a.objective.noise.scale ? b : a,
  );
  const modes = runEm({
    fits: fromStarts.flatMap(({ fits }) => fits.map((fit) => evaluate(fit, common))),
    objective: common,
  });
  const {
    fits: [best, ...others],
    objective,
  } = modes;
  if (errors === 'ideal' && objective.noise.inlierShare > CLEAN_SHARE && !hasPlane) return modes;
  return runEm({ fits: [best, ...fitsFromSearches(best, objective, seed), ...others], objective });
}
