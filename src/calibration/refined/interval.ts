import { solveDamped } from '../../optim/normal-equations.ts';
import { clamp } from '../../math/statistics.ts';
import { mapPair, type Pair } from '../../types.ts';
import { weakened, type Evidence } from './likelihood.ts';
import type { Fit } from './fit.ts';
import { moved, type Model } from './model.ts';
import { FITTED_PARAMETERS } from './noise.ts';
import { descend, LONGEST_STEP, type Point } from './posterior.ts';
import { LENS_SIZE, lensOffset, type Prior } from './prior.ts';

/** Standard deviations either side, for 95%. */
export const Z = 1.96;
const MAX_STRIDES = 30;
const TOLERANCE = 0.01;

/**
 * What the model leaves out of real photos, tuned on real pairs. It applies as far as the errors have the heavy
 * tails of real matches, so that it does not pad the intervals of data that do follow the model.
 */
const ALLOWANCE = {
  /** Errors are correlated: however many inliers there are, they tell no more than this many would. */
  inliers: 200,
  /** A factor on the default width of the principal point. */
  centre: 1.5,
  /** A standard deviation of log f that no number of matches removes. */
  logFocal: 0.015,
};

/** A column of the inverse Hessian: how every variable follows when this one is pushed. */
function response(point: Point, index: number): number[] {
  const push = point.gradient.map((_, k) => (k === index ? 1 : 0));
  return solveDamped(point.hessian, push, 1e-6) ?? push;
}

/**
 * Walks one variable away from the mode, refitting the others, until the cost has risen by Z²/2. Unlike the
 * Hessian alone, this follows the curved valley of a critical configuration.
 */
function profileBound(mode: Point, evidence: Evidence, prior: Prior, index: number, side: number): number {
  let point = mode;
  // The height √(2 Δcost) is linear in the variable wherever the posterior is Gaussian.
  let height = 0;
  let slope = 1 / Math.sqrt(response(mode, index)[index]);
  for (let count = 0; count < MAX_STRIDES && height < 0.95 * Z; count++) {
    const direction = response(point, index);
    const stride = clamp((Z - height) / slope, 1e-9, Math.min(1, LONGEST_STEP / prior.focalWidth));
    const guess = moved(point.model, direction, (side * stride) / direction[index]);
    point = descend(guess, evidence, prior, TOLERANCE, index);
    const previous = height;
    height = Math.sqrt(2 * Math.max(point.cost - mode.cost, 0));
    slope = Math.max((height - previous) / stride, 0.3);
  }
  return point.model.lenses[index] + (side * (Z - height)) / slope;
}

/** The prior with the allowance, and the same cameras in its units. */
function widened({ point, noise }: Fit, prior: Prior): { wide: Prior; model: Model } {
  const spread = prior.centreWidthGiven ? 1 : 1 + noise.doubt * (ALLOWANCE.centre - 1);
  const centreWidths = mapPair(prior.centreWidths, (width) => spread * width);
  // Distortion that the fit has found must not be lost again once the evidence is weakened.
  const distortionWidths = mapPair(prior.distortionWidths, (width, k) =>
    Math.hypot(width, point.geometry[9 + k]),
  );
  const lenses = point.model.lenses.slice();
  for (let at = 0, camera = 0; at < lenses.length; at += LENS_SIZE, camera++) {
    lenses[at + 1] /= spread;
    lenses[at + 2] /= spread;
    lenses[at + 3] *= prior.distortionWidths[camera] / distortionWidths[camera];
  }
  return { wide: { ...prior, centreWidths, distortionWidths }, model: { ...point.model, lenses } };
}

/** The 95% interval of each log f, as deviations from the prior in units of its width. It holds the estimate. */
export function focalBounds(fit: Fit, prior: Prior): Pair<Pair<number>> {
  const { doubt, inlierShare } = fit.noise;
  const inliers = inlierShare * fit.errors.length;
  // The noise is itself estimated: this series is the ratio of Student's 97.5% point to the normal one.
  const freedom = Math.max(inliers - FITTED_PARAMETERS, 2);
  const student = 1 + 1.21 / freedom + 1.44 / freedom ** 2;
  const evidence = weakened(fit.evidence, student ** 2 * (1 + (doubt * inliers) / ALLOWANCE.inliers));
  const { wide, model } = widened(fit, prior);
  const mode = descend(model, evidence, wide, TOLERANCE);
  const leastReach = Z * doubt * Math.min(ALLOWANCE.logFocal / prior.focalWidth, 0.2);

  function boundsOf(camera: number): Pair<number> {
    const index = lensOffset(prior, camera);
    const estimate = model.lenses[index];
    return mapPair([-1, 1], (side) => {
      const reach = side * (profileBound(mode, evidence, wide, index, side) - estimate);
      return estimate + side * Math.hypot(Math.max(reach, 0), leastReach);
    });
  }
  const first = boundsOf(0);
  return [first, prior.shared ? first : boundsOf(1)];
}
