import type { FundamentalEstimate } from '../../fundamental/types.ts';
import type { Pair } from '../../types.ts';
import { distortionKind } from '../verdict/distortion.ts';

/** Below this share, a change in the priors moves the answer by a quarter as much or more. */
const LEANS_ON_PRIOR = 0.75;

export const PLANAR =
  'The scene is planar: all that matched lies on one flat surface, and that fits any focal length.';

/** Rounding must not claim all or nothing. */
function percent(share: number): string {
  if (share > 0.99) return 'over 99%';
  return share < 0.01 ? 'under 1%' : `${Math.round(100 * share)}%`;
}

/** How much of the answer came from the matches, and how much from the prior. */
export function describeShares([first, second]: Pair<number>, sharedCamera: boolean): string {
  if (Math.max(first, second) < 1 - LEANS_ON_PRIOR) {
    return sharedCamera
      ? 'The prior decides f: a different prior would move it.'
      : 'The priors decide: a different prior would move f₁ and f₂.';
  }
  const shares = sharedCamera
    ? `${percent(first)} of what is known about f`
    : `${percent(first)} of what is known about f₁ and ${percent(second)} about f₂`;
  const statement = `The matches supply ${shares}; the prior supplies the rest.`;
  const leaning = ['f₁', 'f₂'].filter((_, camera) => [first, second][camera] < LEANS_ON_PRIOR);
  if (leaning.length === 0) return statement;
  return `${statement} A different prior would move ${sharedCamera ? 'f' : leaning.join(' and ')}.`;
}

/** What a user of F and the pose should know, if anything. */
export function describeWarnings(
  estimate: FundamentalEstimate,
  distortion: Pair<Pair<number>>,
  planar: boolean,
): string | undefined {
  const warnings = planar ? [PLANAR] : estimate.status === 'pure-rotation' ? [estimate.message] : [];
  const kind = distortionKind(distortion[0]) ?? distortionKind(distortion[1]);
  if (kind) {
    warnings.push(
      `The matches show ${kind} distortion. The fit allows for it, so F holds for undistorted points.`,
    );
  }
  return warnings.join(' ') || undefined;
}
