import { matchAt, pack, pointKey, subsample, type Points } from '../../geometry/points.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import type { Matrix3 } from '../../types.ts';
import type { TwoViewProblem } from '../types.ts';
import { minimise } from './fit.ts';
import { fitsFromFundamental, fitsFromSearches } from './hypotheses.ts';
import { coherenceOf, liesOnSurfaces, neighboursOf, type Neighbours } from './neighbours.ts';
import { fitNoise, initialNoise, inliersAmong, isHeavyTailed, type Noise } from '../../model/noise.ts';
import { cheapest, evaluate, imageRadii, objectiveFor, type Fit, type Objective } from './objective.ts';
import type { RefinedOptions } from './options.ts';

/** With fewer inliers than this share, some matches are wrong. */
const CLEAN_SHARE = 0.95;
const REPEATED_SHARE = 0.01;
const MAX_EM_ROUNDS = 5;
/** The relative change of the noise at which those rounds stop. */
const EM_TOLERANCE = 0.03;

/** SIFT reports a spot once for each of its angles, so some of its matches share a point. */
function repeatsKeypoints(points: Points): boolean {
  const count = points.length / 4;
  const keys = Array.from({ length: count }, (_, k) => pointKey(points[4 * k], points[4 * k + 1]));
  return new Set(keys).size < (1 - REPEATED_SHARE) * count;
}

/** Local minima of the objective, the best first, with the noise that the best one shows. */
export type Modes = { fits: Fit[]; objective: Objective };

/** Fits cameras to the matches from each of these matrices and, unless those explain everything, from scratch. */
export function findModes(
  problem: TwoViewProblem,
  starts: readonly Matrix3[],
  hasPlane: boolean,
  options: RefinedOptions,
): Modes {
  const { matches = [], priors, seed = 0, threshold = Infinity } = problem;
  const radii = imageRadii(matches, priors);
  const imageSize = radii[0] + radii[1];
  const points = subsample(pack(matches), SEARCH_MATCHES);
  const repeats = repeatsKeypoints(points);
  let known: Neighbours | undefined;
  const neighbours = (): Neighbours => (known ??= neighboursOf(points));

  function objectiveAt(squares: Float64Array, start: Noise, fit?: Fit): Objective {
    const inliers = inliersAmong(squares, start);
    const matched =
      inliers.length < CLEAN_SHARE * squares.length &&
      (hasPlane || (fit && liesOnSurfaces(neighbours(), inliers, fit, points)));
    const noise = fitNoise(
      start,
      squares,
      imageSize,
      options.gaussianLogOdds[!matched ? 'usually' : repeats ? 'detector' : 'matcher'],
    );
    const coherence = isHeavyTailed(noise)
      ? coherenceOf(neighbours(), inliers, options.coherentNeighbours)
      : undefined;
    return objectiveFor(problem, radii, { points, coherence }, noise, options);
  }

  /** Alternates between fitting the noise and the cameras at the best of these fits. */
  function runEm({ fits, objective: start }: Modes): Modes {
    let [best, objective] = [cheapest(fits), start];
    const others = fits.filter((fit) => fit !== best);
    for (let round = 0; round < MAX_EM_ROUNDS; round++) {
      const previous = objective.noise;
      objective = objectiveAt(best.squares, previous, best);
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
    const objective = objectiveAt(squares, initialNoise(Math.min(1, threshold / 3), imageSize));
    // A sample of the inliers would miss the few that stand off a plane.
    const starting = hasPlane ? { ...objective, trackedMatches: Infinity } : objective;
    return { fits: fitsFromFundamental(F, squares, starting, radii), objective };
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
  if (!isHeavyTailed(objective.noise) && objective.noise.inlierShare > CLEAN_SHARE && !hasPlane) return modes;
  return runEm({ fits: [best, ...fitsFromSearches(best, objective, radii, seed), ...others], objective });
}
