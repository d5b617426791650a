import { LENS_SIZE } from '../../geometry/lens.ts';
import type { Points } from '../../geometry/points.ts';
import { clamp, evenSample, quantile } from '../../math/statistics.ts';
import type { NormalEquations } from '../../optim/levenberg-marquardt.ts';
import { mapPair, type Camera, type Match, type Pair } from '../../types.ts';
import {
  cauchy,
  focalPriorCost,
  gaussian,
  logFocalSigmaOf,
  nuisancePriorCost,
  student,
  type LensPrior,
  type Spread,
} from '../../model/lens-prior.ts';
import { widthsFor, type TwoViewProblem } from '../types.ts';
import {
  FITTED_PARAMETERS,
  negativeLogLikelihood,
  weigh,
  withOutlierDensity,
  type ErrorModel,
  type Noise,
} from '../../model/noise.ts';
import type { RefinedOptions } from './options.ts';
import {
  lineariseErrors,
  RIG_SIZE,
  squaredErrors,
  type PairModel,
  type Workspace,
} from '../../model/residuals.ts';

/** Matches in pixels, and how much each counts in a photo. */
export type Measurements = { points: Points; coherence?: Float64Array; workspace: Workspace };

/** Minus the log posterior: `dataWeight` × minus the log likelihood of the matches, plus the priors' costs. */
export type Objective = Measurements & {
  /** Pixels: a match beyond it counts as wrong. */
  threshold: number;
  errors: ErrorModel;
  noise: Noise;
  dataWeight: number;
  priors: Pair<LensPrior>;
  /** Of log(f₁ / f₂). With it, the prior on log f applies to the mean of the two. */
  focalRatio: Spread | null;
  sharedCamera: boolean;
  knownCamera?: number;
  /** Whether a point behind a camera counts as a wrong match. */
  cheirality: boolean;
  /** So many inliers are enough to carry a solution to a neighbouring focal length. */
  trackedMatches: number;
};

/** A rig, its squared errors and minus its log posterior. */
export type Fit = PairModel & { squares: Float64Array; cost: number };

/** As a share of the prior f, for Gaussian errors: 0.2% of the longer side with the default prior. */
export const IDEAL_PRINCIPAL_POINT_SIGMA = 0.0017;
/** Of k, in units of the prior f, for Gaussian errors. */
const IDEAL_DISTORTION_SIGMA = 0.008;

/** Pixels: about half the diagonal of each image, whose size a problem does not state. */
export function imageRadii(matches: readonly Match[], priors: Pair<Camera>): Pair<number> {
  const sample = evenSample(matches, 200);
  return mapPair(priors, ({ f, cx, cy }, k) => {
    const reach =
      quantile(
        sample.map((match) => Math.hypot(match[2 * k] - cx, match[2 * k + 1] - cy)),
        0.98,
      ) || 1;
    return clamp(f / 2, reach, 3 * reach);
  });
}

/**
 * Gaussian errors mean data that follow the model, and are taken at face value. Heavy tails mean real photos,
 * which break it in ways that more matches do not average away: those get the allowances of `options`.
 */
export function objectiveFor(
  problem: TwoViewProblem,
  radii: Pair<number>,
  data: Measurements,
  noise: Noise,
  options: RefinedOptions,
): Objective {
  const { priors, matches = [], sharedCamera = false, threshold = Infinity, errors = 'photo' } = problem;
  const real = errors === 'photo';
  const lensPriors = mapPair(priors, (camera, k): LensPrior => {
    const f = sharedCamera ? Math.sqrt(priors[0].f * priors[1].f) : camera.f;
    const priorWidths = widthsFor(problem, k);
    const usual = real
      ? cauchy(options.principalPointSigma * radii[k])
      : { sigma: IDEAL_PRINCIPAL_POINT_SIGMA * f, freedom: 6 };
    return {
      centre: { ...camera, f },
      logFocal: gaussian(logFocalSigmaOf(priorWidths.logFocal)),
      // A width that the user states is taken at its word.
      principalPoint: priorWidths.principalPoint ? gaussian(priorWidths.principalPoint) : usual,
      kappa: cauchy(
        real ? options.distortionSigma / radii[k] ** 2 : IDEAL_DISTORTION_SIGMA / Math.max(f, radii[k]) ** 2,
      ),
    };
  });
  const shared = {
    ...data,
    errors,
    threshold,
    priors: lensPriors,
    sharedCamera,
    knownCamera: problem.knownCamera,
    cheirality: true,
    trackedMatches: real ? 120 : 50,
  };
  if (!real) return { ...shared, noise, dataWeight: 1, focalRatio: null };

  const inflation =
    options.varianceInflation * (1 + (noise.inlierShare * matches.length) / options.independentInliers);
  return {
    ...shared,
    noise: withOutlierDensity(noise, options.outlierDensity),
    dataWeight: matches.length / (data.points.length / 4) / inflation,
    focalRatio:
      sharedCamera || [0, 1].some((k) => widthsFor(problem, k).logFocal)
        ? null
        : cauchy(options.focalRatioSigma),
  };
}

/** The noise is itself estimated: the ratio of Student's 97.5% point to the normal one, by its series. */
export function studentFactor({ noise, points }: Objective): number {
  const freedom = Math.max((noise.inlierShare * points.length) / 4 - FITTED_PARAMETERS, 2);
  return 1 + 1.21 / freedom + 1.44 / freedom ** 2;
}

/** Minus the log prior of the focal lengths. Adds it to the equations, if given. */
export function focalCost(
  { lenses }: PairModel,
  { priors, sharedCamera, focalRatio }: Objective,
  equations?: NormalEquations,
): number {
  if (!focalRatio) {
    const first = focalPriorCost(priors[0], lenses[0], 0, equations);
    return sharedCamera ? first : first + focalPriorCost(priors[1], lenses[1], LENS_SIZE, equations);
  }
  const [first, second] = mapPair(lenses, ({ f }, k) => Math.log(f / priors[k].centre.f));
  const [mean, difference] = [(first + second) / 2, first - second];
  const [common, ratio] = [student(priors[0].logFocal, mean ** 2), student(focalRatio, difference ** 2)];
  if (equations) {
    equations.gradient[0] += (common.weight * mean) / 2 + ratio.weight * difference;
    equations.gradient[LENS_SIZE] += (common.weight * mean) / 2 - ratio.weight * difference;
    equations.hessian[0] += common.weight / 4 + ratio.weight;
    equations.hessian[LENS_SIZE * RIG_SIZE] += common.weight / 4 - ratio.weight;
    equations.hessian[LENS_SIZE * (RIG_SIZE + 1)] += common.weight / 4 + ratio.weight;
  }
  return common.cost + ratio.cost;
}

export function priorCost(rig: PairModel, objective: Objective, equations?: NormalEquations): number {
  const count = objective.sharedCamera ? 1 : 2;
  const lenses = rig.lenses.slice(0, count);
  return focalCost(rig, objective, equations) + nuisancePriorCost(objective.priors, lenses, 0, equations);
}

export function evaluate({ lenses, pose }: PairModel, objective: Objective): Fit {
  const { points, threshold, noise, dataWeight, coherence } = objective;
  const rig = { lenses, pose };
  const squares = squaredErrors(objective.workspace, rig, points, objective.cheirality);
  for (let k = 0; k < squares.length; k++) if (!(squares[k] <= threshold * threshold)) squares[k] = Infinity;
  const cost = dataWeight * negativeLogLikelihood(noise, squares, coherence) + priorCost(rig, objective);
  return { lenses, pose, squares, cost };
}

export function linearise(fit: Fit, objective: Objective): NormalEquations {
  const { points, noise, dataWeight, coherence } = objective;
  const { weights } = weigh(noise, fit.squares);
  for (let k = 0; k < weights.length; k++) weights[k] *= coherence ? dataWeight * coherence[k] : dataWeight;
  const equations = lineariseErrors(objective.workspace, fit, points, weights);
  priorCost(fit, objective, equations);
  return equations;
}

export const cheapest = (fits: readonly Fit[]): Fit =>
  fits.reduce((best, fit) => (fit.cost < best.cost ? fit : best));
