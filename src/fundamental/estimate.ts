import type { Match } from '../types.ts';
import type { Flat3 } from './flat3.ts';
import { conditioningFrame, pack, squaredSampson, thin, toPixels } from './points.ts';
import { polish } from './polish.ts';
import { inliersOf, ransac, type Estimator } from './ransac.ts';
import { realFocalTest } from './real-focal.ts';
import { sevenPoint } from './seven-point.ts';
import type { FundamentalEstimate, FundamentalOptions } from './types.ts';
import { validateMatches, validateOptions } from './validate.ts';

export const DEFAULT_THRESHOLD = 3;

export function estimateFundamental(matches: Match[], options: FundamentalOptions = {}): FundamentalEstimate {
  validateMatches(matches);
  validateOptions(options);
  const frame = conditioningFrame(matches);
  const threshold = (options.threshold ?? DEFAULT_THRESHOLD) / frame[0].f;
  const all = pack(matches, frame);
  const points = thin(all, 2000);
  const estimator: Estimator<Flat3> = {
    count: points.length / 4,
    sampleSize: 7,
    solve: (sample) => sevenPoint(points, sample),
    squaredError: (F, index) => squaredSampson(F, points, index),
    accept: options.realFocalCheck && realFocalTest(options.realFocalCheck, frame),
    optimise: (F) => polish(polish(F, points, 3 * threshold, 3, 0.1), points, threshold, 4, 0.1),
  };
  const { best, ...counts } = ransac(estimator, {
    ...options,
    minIterations: options.minIterations ?? 20,
    threshold,
  });
  if (!best)
    return {
      status: 'too-few-inliers',
      message: 'No model fits the matches.',
      F: null,
      inliers: [],
      ...counts,
    };
  const F = polish(best.model, all, threshold, 20, 1e-4);
  const inliers = inliersOf(
    { count: matches.length, squaredError: (model: Flat3, index) => squaredSampson(model, all, index) },
    F,
    threshold,
  );
  const message = `${inliers.length} of ${matches.length} matches fit one fundamental matrix.`;
  return { status: 'ok', message, F: toPixels(F, frame), inliers, ...counts };
}
