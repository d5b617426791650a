import { fixed } from '../../format-number.ts';
import { undistortMatch } from '../../geometry/distortion.ts';
import { sampsonError } from '../../geometry/sampson.ts';
import { mean } from '../../math/statistics.ts';
import type { Camera, Match } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import type { Solution } from '../types.ts';

/** Of k r² at the outer matches: with less, the lens is not what loses them. */
const STRONG_DISTORTION = 0.05;
/** The outer matches are inliers less often than this, as a share of how often the inner ones are. */
const LOST_AT_EDGES = { severely: 0.35, notably: 0.7 };
/** As a share of f. A match that misses by more is wrong, whatever the lens. */
const NEAR_MISS = 0.05;
const OUTER_SHARE = 0.2;
const MIN_MATCHES_TO_TELL = 50;

/** A lens that one coefficient cannot describe leaves the matches near the edges unexplained. */
export function lensCauses(
  { cameras, distortion, inliers, F }: Solution,
  matches: readonly Match[],
  inDoubt: boolean,
): Cause[] {
  if (!cameras || !distortion || !inliers || !F) return [];
  const isInlier = new Set(inliers);
  const bends = matches
    .flatMap((match, index) => {
      const undistorted = undistortMatch(cameras, distortion, match);
      if (undistorted && sampsonError(F, undistorted) > NEAR_MISS * cameras[0].f) return [];
      const bendIn = ({ f, cx, cy }: Camera, k: number): number =>
        (Math.abs(distortion[k].k) * ((match[2 * k] - cx) ** 2 + (match[2 * k + 1] - cy) ** 2)) / f ** 2;
      return { fits: Number(isInlier.has(index)), bend: Math.max(...cameras.map(bendIn)) };
    })
    .sort((a, b) => b.bend - a.bend);
  if (bends.length < MIN_MATCHES_TO_TELL) return [];
  const [outer, inner] = [bends.slice(0, OUTER_SHARE * bends.length), bends.slice(bends.length / 2)];
  const kept = mean(outer.map(({ fits }) => fits)) / mean(inner.map(({ fits }) => fits));
  if (
    outer[outer.length >> 1].bend < STRONG_DISTORTION ||
    !(kept < LOST_AT_EDGES[inDoubt ? 'notably' : 'severely'])
  )
    return [];
  const k = Math.min(...distortion.map((lens) => lens.k));
  return [
    {
      kind: 'lens',
      message: `The lens bends the image in a way that one coefficient (k = ${fixed(k, 2)}) cannot describe, as a fisheye does: the matches near the edges do not fit.`,
      advice: 'Use the camera’s linear mode, or calibrate it with a fisheye model.',
    },
  ];
}
