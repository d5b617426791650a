import type { FundamentalEstimate } from '../../fundamental/types.ts';
import type { Pair } from '../../types.ts';
import type { Fit } from './fit.ts';
import { LENS_SIZE } from './prior.ts';

/** Below this share, a change in the prior moves the answer by a quarter as much or more. */
const LEANS_ON_PRIOR = 0.75;
/** In the frame, where k is about the relative displacement of a typical match. */
const NOTABLE_DISTORTION = 0.005;
/** In widths of the prior. */
const SURPRISING_FOCAL = 3;

/** Rounding must not claim all or nothing. */
function percent(share: number): string {
  if (share > 0.99) return 'over 99%';
  return share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`;
}

/** How much of the answer came from the matches, and how much from the prior. */
export function describeShares([first, second]: Pair<number>, sharedCamera: boolean): string {
  const shares = sharedCamera
    ? `${percent(first)} of what is known about f`
    : `${percent(first)} of what is known about f₁ and ${percent(second)} about f₂`;
  const statement = `The matches supply ${shares}; the prior supplies the rest.`;
  const leaning = ['f₁', 'f₂'].filter((_, camera) => [first, second][camera] < LEANS_ON_PRIOR);
  if (leaning.length === 0) return statement;
  return `${statement} A different prior would move ${sharedCamera ? 'f' : leaning.join(' and ')}.`;
}

/** Every reason for doubt that the interval does not show, if there is any. */
export function describeDoubts(
  estimate: FundamentalEstimate,
  { point }: Fit,
  flat: boolean,
): string | undefined {
  const doubts: string[] = [];
  if (flat) {
    doubts.push(
      'One homography explains the inliers to within their noise, as for a planar scene, so any focal lengths fit.',
    );
  } else if (estimate.F && estimate.status !== 'ok') doubts.push(estimate.message);

  if (
    point.model.lenses.some((deviation, k) => k % LENS_SIZE === 0 && Math.abs(deviation) > SURPRISING_FOCAL)
  ) {
    doubts.push('The answer is far outside the prior: check the prior and the matches.');
  }
  const distortion = point.geometry.slice(9).reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  if (Math.abs(distortion) > NOTABLE_DISTORTION) {
    const kind = distortion < 0 ? 'barrel' : 'pincushion';
    doubts.push(
      `The matches show ${kind} distortion. The fit allows for it, so F holds for undistorted points.`,
    );
  }
  return doubts.join(' ') || undefined;
}
