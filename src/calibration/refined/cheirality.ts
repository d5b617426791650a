import { dot } from '../../math/matrix3.ts';
import type { Points } from '../../geometry/points.ts';
import { camerasOf, type Model } from './model.ts';
import { belief, type Noise } from './noise.ts';
import type { Prior } from './prior.ts';

/** Radians. Rays that diverge by less may still come from a distant point. */
const TOLERANCE = 0.01;

/**
 * Makes the error of each match infinite if its point lies behind a camera. In the axes U and V the baseline
 * is z, so two signs tell the four poses apart: which way the rays twist about z, and which is nearer to it.
 * The inliers vote on both.
 */
export function excludePointsBehind(
  errors: Float64Array,
  model: Model,
  prior: Prior,
  points: Points,
  noise: Noise,
): void {
  const { U, V } = model;
  const [first, second] = camerasOf(model.lenses, prior);
  const signs = new Int8Array(2 * errors.length);
  const votes = [0, 0];
  const ray1 = [0, 0, first.f];
  const ray2 = [0, 0, second.f];
  for (let index = 0; index < errors.length; index++) {
    ray1[0] = points[4 * index] - first.cx;
    ray1[1] = points[4 * index + 1] - first.cy;
    ray2[0] = points[4 * index + 2] - second.cx;
    ray2[1] = points[4 * index + 3] - second.cy;
    const x1 = dot(V[0], ray1),
      y1 = dot(V[1], ray1),
      x2 = dot(U[0], ray2),
      y2 = dot(U[1], ray2);
    const slack = TOLERANCE * Math.sqrt(dot(ray1, ray1) * dot(ray2, ray2));
    const twist = x2 * y1 - y2 * x1;
    const parallax =
      Math.sqrt(x2 * x2 + y2 * y2) * dot(V[2], ray1) - Math.sqrt(x1 * x1 + y1 * y1) * dot(U[2], ray2);
    if (Math.abs(twist) > TOLERANCE * slack) signs[2 * index] = Math.sign(twist);
    if (Math.abs(parallax) > slack) signs[2 * index + 1] = Math.sign(parallax);
    const weight = belief(noise, errors[index]);
    for (let k = 0; k < 2; k++) votes[k] += weight * signs[2 * index + k];
  }
  for (let k = 0; k < signs.length; k++) {
    if (signs[k] * votes[k & 1] < 0) errors[k >> 1] = Infinity;
  }
}
