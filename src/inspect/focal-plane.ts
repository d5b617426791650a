import type { ThirdView } from '../analysis/types.ts';
import { costOf } from '../calibration/kruppa/cost.ts';
import { essentialGap } from '../geometry/epipolar.ts';
import { transpose } from '../math/matrix3.ts';
import { mapPair, type Pair } from '../types.ts';
import { chained, gapRegion, outlinesOf, type Polygon, type Range } from './gap-region.ts';
import { currentIterate, type InspectionInput } from './input.ts';

export type FocalPlane = {
  /** For each of `GAP_LEVELS`, the polygons in (f₁, f₂) inside which the essential gap is smaller. */
  regions: Polygon[][];
  /** For each of `THIRD_GAP_LEVELS`, where some f₃ makes it smaller for both pairs with photo 3. */
  thirdRegions: Polygon[][] | null;
  /** The gap at the iterate. */
  gap: number;
  /** Pixels: how far each principal point is from its prior. */
  shifts: Pair<number>;
  /** The semi-axes of the ellipse about the prior on which the focal lengths cost as much as the iterate's. */
  costRadii: Pair<number>;
};

export const GAP_LEVELS = [0.25, 0.17, 0.11, 0.07, 0.04, 0.02, 0.01];
export const THIRD_GAP_LEVELS = [0.04, 0.02, 0.01];

/** f₃ is sought within this factor of its estimate. */
const THIRD_REACH = 8;

/** Each pair is sliced at the principal points that calibrate it, as photos 1 and 2 are after the last iteration. */
function thirdRegionsOf([withFirst, withSecond]: NonNullable<ThirdView['pairs']>, [across, up]: Pair<Range>) {
  const [second, third] = withSecond.cameras;
  const between: Range = [third.f / THIRD_REACH, third.f * THIRD_REACH];
  return THIRD_GAP_LEVELS.map((level) => {
    const toThird = gapRegion(withFirst.F, withFirst.cameras, level, across);
    const fromThird = gapRegion(transpose(withSecond.F), [third, second], level, between);
    return outlinesOf(chained(toThird, fromThird), up);
  });
}

/**
 * The plane is a slice through the six intrinsics, taken at the iterate's principal points. So its lowest
 * point is Bougnoux's answer at the prior, and the iterate itself after every valid step.
 */
export function focalPlane(input: InspectionInput, ranges: Pair<Range>): FocalPlane {
  const { problem, thirdPairs } = input;
  const { cameras } = currentIterate(input);
  const { weights, priors } = costOf(problem);
  const atPriorFocals = mapPair(cameras, (camera, k) => ({ ...camera, f: priors[k].f }));
  const cost = cameras.reduce((sum, { f }, k) => sum + weights[3 * k] * (f - priors[k].f) ** 2, 0);
  return {
    regions: GAP_LEVELS.map((level) =>
      outlinesOf(gapRegion(problem.F, atPriorFocals, level, ranges[0]), ranges[1]),
    ),
    thirdRegions: thirdPairs && thirdRegionsOf(thirdPairs, ranges),
    gap: essentialGap(problem.F, cameras),
    shifts: mapPair(cameras, ({ cx, cy }, k) => Math.hypot(cx - priors[k].cx, cy - priors[k].cy)),
    costRadii: mapPair(priors, (_, k) => Math.sqrt(cost / weights[3 * k])),
  };
}
