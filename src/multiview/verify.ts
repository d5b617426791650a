import { createWorkspace, squaredErrors } from '../model/residuals.ts';
import { unit } from '../math/matrix3.ts';
import { mapPair } from '../types.ts';
import { lensOfView, poseBetween, type Cameras } from './reconstruction.ts';
import type { Edge } from './view-graph.ts';

/** A pair with fewer agreeing matches than either of these has them by chance. */
const MIN_AGREEING = { count: 6, share: 0.1 };

/** The squared Sampson errors of a pair's matches under the joint cameras. Null unless both views are placed. */
export function edgeErrors(cameras: Cameras, { views, points }: Edge): Float64Array | null {
  const [first, second] = mapPair(views, (view) => cameras.poses[view]);
  if (!first || !second) return null;
  const { R, t } = poseBetween(first, second);
  return squaredErrors(
    createWorkspace(),
    { lenses: mapPair(views, (view) => lensOfView(cameras, view)), pose: { R, t: unit(t) } },
    points,
  );
}

/**
 * The matches of a pair that agree with the joint cameras. They replace the inliers of the pair's own F, which
 * behind a dominant plane or a distorting lens loses right matches and keeps wrong ones.
 */
export function agreeingMatches(cameras: Cameras, edge: Edge, threshold: number): number[] {
  const squares = edgeErrors(cameras, edge);
  if (!squares) return edge.inliers;
  const agreeing = [...squares.keys()].filter((index) => squares[index] < threshold * threshold);
  return agreeing.length < Math.max(MIN_AGREEING.count, MIN_AGREEING.share * squares.length) ? [] : agreeing;
}
