import { dominantPlane, showsParallax } from '../../fundamental/dominant-plane.ts';
import { select, type Points } from '../../geometry/points.ts';
import type { Fit } from './fit.ts';
import { inliersAmong } from './noise.ts';

/** In units of the noise. */
const THRESHOLD = 3;

/**
 * Whether one homography explains the inliers to within their noise. Any focal lengths then fit, and what
 * the posterior claims to know about them comes from fitting the epipole to noise.
 */
export function isFlat({ point, errors, noise }: Fit, points: Points, seed: number): boolean {
  const indices = inliersAmong(errors, noise);
  const inliers = select(points, indices);
  const threshold = THRESHOLD * noise.scale;
  const plane = dominantPlane(inliers, threshold, seed);
  return (
    !!plane && !showsParallax(plane.H, point.geometry, inliers, errors.length - indices.length, threshold)
  );
}
