import type { Points } from '../../geometry/points.ts';
import { clamp, evenSample, mean, quantile } from '../../math/statistics.ts';
import type { NormalEquations } from '../../optim/levenberg-marquardt.ts';
import { mapPair, type Camera, type Match, type Pair } from '../../types.ts';
import {
  cauchy,
  focalPriorCost,
  gaussian,
  GUESS,
  nuisancePriorCost,
  statedSpread,
  type LensPrior,
} from '../../model/lens-prior.ts';
import { widthsFor, type TwoViewProblem } from '../types.ts';
import {
  negativeLogLikelihood,
  weigh,
  withOutlierDensity,
  type ErrorModel,
  type Noise,
} from '../../model/noise.ts';
import type { RefinedOptions } from './options.ts';
import { lineariseErrors, squaredErrors, type PairModel, type Workspace } from '../../model/residuals.ts';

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
  radii: Pair<number>;
  options: RefinedOptions;
  sharedCamera: boolean;
  knownCamera?: number;
  /** Whether a point behind a camera counts as a wrong match. */
  cheirality: boolean;
  trackedMatches: number;
};

/** A rig, its squared errors and minus its log posterior. */
export type Fit = PairModel & { squares: Float64Array; cost: number };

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

/** What stands for a pixel in every threshold. */
export function pixelFor(
  { matches = [], priors, errors = 'photo' }: TwoViewProblem,
  options: RefinedOptions,
): number {
  return options[errors].pixel * mean(imageRadii(matches, priors));
}

/** Ideal errors are taken at face value, and photos get the allowances of `options`. */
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
      : { sigma: options.idealPrincipalPointSigma * f, freedom: 6 };
    return {
      centre: { ...camera, f },
      logFocal: real && !priorWidths.logFocal ? GUESS : statedSpread(priorWidths.logFocal),
      // A width that the user states is taken at its word.
      principalPoint: priorWidths.principalPoint ? gaussian(priorWidths.principalPoint) : usual,
      kappa: cauchy(
        real
          ? options.distortionSigma / radii[k] ** 2
          : options.idealDistortionSigma / Math.max(f, radii[k]) ** 2,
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
    trackedMatches: options[errors].trackedMatches,
    radii,
    options,
  };
  if (!real) return { ...shared, noise, dataWeight: 1 };

  const inflation =
    options.varianceInflation * (1 + (noise.inlierShare * matches.length) / options.independentInliers);
  return {
    ...shared,
    noise: withOutlierDensity(noise, options.outlierDensity),
    dataWeight: matches.length / (data.points.length / 4) / inflation,
  };
}

/** Minus the log prior of the two log f. Adds it to the equations, if given. */
export const focalCost = (
  logFocals: number[],
  { priors, sharedCamera, options }: Objective,
  equations?: NormalEquations,
): number =>
  focalPriorCost(
    priors,
    sharedCamera ? [logFocals[0]] : logFocals,
    cauchy(options.focalRatioSigma),
    equations,
  );

export function priorCost({ lenses }: PairModel, objective: Objective, equations?: NormalEquations): number {
  return (
    focalCost([Math.log(lenses[0].f), Math.log(lenses[1].f)], objective, equations) +
    nuisancePriorCost(objective.priors, objective.sharedCamera ? [lenses[0]] : lenses, 0, equations)
  );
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
