import { emptyQuadratic, type Quadratic } from '../../optim/normal-equations.ts';
import { mapPair, type Pair } from '../../types.ts';
import type { TwoViewProblem } from '../types.ts';

/** A lens is log f, cx, cy and the radial distortion k. */
export const LENS_SIZE = 4;

/** Centres and widths in the units of the frame. The priors on c and k are centred on zero. */
export type Prior = {
  shared: boolean;
  focals: Pair<number>;
  /** Of log f. */
  focalWidth: number;
  centreWidths: Pair<number>;
  /** A width that the user states is taken at its word: Gaussian, and never widened. */
  centreWidthGiven: boolean;
  distortionWidths: Pair<number>;
};

export const DEFAULT_FOCAL_WIDTH = 0.5;
/** Already a factor of 350 either way. */
const WIDEST_FOCAL_WIDTH = 3;
/** As a share of the prior f: for the default prior, 0.2% of the longer side. */
export const DEFAULT_CENTRE_WIDTH = 0.0017;
/** With radii in units of the prior f. */
const DISTORTION_WIDTH = 0.008;

/** Degrees of freedom. Most photos are centred and straight, but a crop or a cheap lens is far from it. */
const FREEDOM = { gaussian: 1e9, centre: 4, distortion: 1 };

export const lensOffset = (prior: Prior, camera: number): number => (prior.shared ? 0 : LENS_SIZE * camera);

/** `unit` is the frame's, in pixels. */
export function priorOf({ priors, sharedCamera = false, priorWidths }: TwoViewProblem, unit: number): Prior {
  const focals = mapPair(priors, ({ f }) => (sharedCamera ? Math.sqrt(priors[0].f * priors[1].f) : f) / unit);
  const given = priorWidths?.principalPoint;
  return {
    shared: sharedCamera,
    focals,
    focalWidth: Math.min(priorWidths?.logFocal ?? DEFAULT_FOCAL_WIDTH, WIDEST_FOCAL_WIDTH),
    centreWidths: mapPair(focals, (f) => (given === undefined ? DEFAULT_CENTRE_WIDTH * f : given / unit)),
    centreWidthGiven: given !== undefined,
    // A prior f far below the radius of the matches must not let the distortion fold the image.
    distortionWidths: mapPair(focals, (f) => DISTORTION_WIDTH / Math.max(f, 1) ** 2),
  };
}

/** Student's t on `count` deviations together, with the curvature of reweighted least squares. */
function addStudent(
  quadratic: Quadratic,
  lenses: readonly number[],
  from: number,
  count: number,
  freedom: number,
): void {
  let squares = 0;
  for (let k = from; k < from + count; k++) squares += lenses[k] * lenses[k];
  quadratic.cost += ((freedom + count) / 2) * Math.log1p(squares / freedom);
  const weight = (freedom + count) / (freedom + squares);
  for (let k = from; k < from + count; k++) {
    quadratic.gradient[k] += weight * lenses[k];
    quadratic.hessian[k * (quadratic.gradient.length + 1)] += weight;
  }
}

/** Adds minus the log prior of the lenses, which are the quadratic's first variables. */
export function addPrior(quadratic: Quadratic, lenses: readonly number[], prior: Prior): void {
  for (let at = 0; at < lenses.length; at += LENS_SIZE) {
    addStudent(quadratic, lenses, at, 1, FREEDOM.gaussian);
    addStudent(quadratic, lenses, at + 1, 2, prior.centreWidthGiven ? FREEDOM.gaussian : FREEDOM.centre);
    addStudent(quadratic, lenses, at + 3, 1, FREEDOM.distortion);
  }
}

export function priorCost(lenses: readonly number[], prior: Prior): number {
  const quadratic = emptyQuadratic(lenses.length);
  addPrior(quadratic, lenses, prior);
  return quadratic.cost;
}
