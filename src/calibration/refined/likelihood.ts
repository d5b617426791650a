import { addResidual, emptyQuadratic } from '../../optim/normal-equations.ts';
import type { NormalEquations } from '../../optim/levenberg-marquardt.ts';
import type { Points } from '../../geometry/points.ts';
import { SAMPSON_GRADIENT_SIZE, sampsonWithGradient } from '../../geometry/sampson.ts';
import { belief, precision, type Noise } from './noise.ts';

/** The nine entries of F at unit norm, then the radial distortion of each image. */
export type Geometry = number[];
export const GEOMETRY_SIZE = SAMPSON_GRADIENT_SIZE;

/** The matches in a frame centred on the prior principal points, with one pixel and the threshold in its units. */
export type Measurements = { points: Points; pixel: number; threshold: number };

/** All that the matches say, as a quadratic about one geometry. Its size does not depend on their number. */
export type Evidence = NormalEquations & { about: Geometry };

/** A match less likely than this to be right is left out. */
const NEGLIGIBLE = 1e-4;

const row = new Float64Array(GEOMETRY_SIZE);

/** Unsigned Sampson errors; infinite beyond the threshold. */
export function errorsOf(geometry: Geometry, { points, threshold }: Measurements): Float64Array {
  const errors = new Float64Array(points.length / 4);
  for (let index = 0; index < errors.length; index++) {
    const error = Math.abs(sampsonWithGradient(geometry, geometry[9], geometry[10], points, index, row));
    errors[index] = error <= threshold ? error : Infinity;
  }
  return errors;
}

export function gatherEvidence(
  about: Geometry,
  points: Points,
  errors: Float64Array,
  noise: Noise,
): Evidence {
  const quadratic = emptyQuadratic(GEOMETRY_SIZE);
  for (let index = 0; index < errors.length; index++) {
    const weight = belief(noise, errors[index]);
    if (!(weight > NEGLIGIBLE)) continue;
    const error = sampsonWithGradient(about, about[9], about[10], points, index, row);
    addResidual(quadratic, row, error, weight * precision(noise, error));
  }
  return { gradient: quadratic.gradient, hessian: quadratic.hessian, about };
}

/** The evidence of matches whose variance is `factor` times as large. */
export function weakened({ gradient, hessian, about }: Evidence, factor: number): Evidence {
  return {
    gradient: gradient.map((entry) => entry / factor),
    hessian: hessian.map((entry) => entry / factor),
    about,
  };
}
