import { evenSample, median, quantile } from '../../../math/statistics.ts';
import { pick, type Match } from '../../../types.ts';
import type { FundamentalFit } from '../../types.ts';

export type Fit = {
  /** Of the matches that one fundamental matrix fits. */
  share: number;
  /** How far apart in image 2 the inliers typically are that are neighbours in image 1. */
  roughness: number;
};

export const TRIAL_MATCHES = 300;
/** A wrong way uses them all. They suffice for a right one of which a third is inliers. */
const MAX_SAMPLES = 4000;
/** Each coordinate is scaled to this spread, which keeps an F an F, so that one threshold suits any units. */
const SPREAD = 1000;
const THRESHOLD = 4;

function roughnessOf(matches: Match[]): number {
  const gaps = matches.map(([x, y, u, v]) => {
    const distances = matches.map((other) => Math.hypot(other[0] - x, other[1] - y) || Infinity);
    const nearest = matches[distances.indexOf(Math.min(...distances))];
    return Math.hypot(nearest[2] - u, nearest[3] - v);
  });
  return median(gaps);
}

/** Null if no fundamental matrix fits more of the matches than chance would. */
export function fitOf(estimate: FundamentalFit, matches: Match[]): Fit | null {
  const sample = evenSample(matches, TRIAL_MATCHES);
  const axes = [0, 1, 2, 3].map((axis) => {
    const values = sample.map((match) => match[axis]);
    const [low, high] = [quantile(values, 0.05), quantile(values, 0.95)];
    return (value: number) => (SPREAD * (value - low)) / (high - low);
  });
  const scaled = sample.map((match) => match.map((value, axis) => axes[axis](value)) as Match);
  if (!scaled.every((match) => match.every((value) => Math.abs(value) < SPREAD ** 2))) return null;
  const { inliers } = estimate(scaled, { threshold: THRESHOLD, maxIterations: MAX_SAMPLES });
  if (inliers.length === 0) return null;
  return { share: inliers.length / sample.length, roughness: roughnessOf(pick(scaled, inliers)) };
}
