import { addResidual, emptyQuadratic, type Quadratic } from '../../algebra/normal-equations.ts';
import type { Points } from '../../fundamental/points.ts';
import { sampsonWithGradient } from '../../fundamental/sampson.ts';
import { inlierDensity, outlierDensity, precision, type Noise } from './noise.ts';

/** The nine entries of F at unit norm, then the radial distortion of each image. */
export type Geometry = number[];
export const GEOMETRY_SIZE = 11;

/** All that the matches say, as a quadratic about one geometry. Its size does not depend on their number. */
export type Evidence = Quadratic & { about: Geometry };

const row = new Float64Array(GEOMETRY_SIZE);

export function errorsOf(geometry: Geometry, points: Points): Float64Array {
  const errors = new Float64Array(points.length / 4);
  for (let index = 0; index < errors.length; index++) {
    errors[index] = sampsonWithGradient(geometry, geometry[9], geometry[10], points, index, row);
  }
  return errors;
}

export function gatherEvidence(about: Geometry, points: Points, noise: Noise, trust: number): Evidence {
  const quadratic = emptyQuadratic(GEOMETRY_SIZE);
  const background = outlierDensity(noise);
  for (let index = 0; index < points.length / 4; index++) {
    const error = sampsonWithGradient(about, about[9], about[10], points, index, row);
    const density = inlierDensity(noise, error);
    const belief = density / (density + background);
    if (belief > 1e-4) addResidual(quadratic, row, error, trust * belief * precision(noise, error));
  }
  return { ...quadratic, about };
}
