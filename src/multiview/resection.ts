import { rayOf, type Lens } from '../geometry/lens.ts';
import { solveThreePoints } from '../geometry/three-point.ts';
import { scale } from '../math/matrix3.ts';
import { oneByOne, ransac } from '../optim/ransac.ts';
import type { Pose } from '../types.ts';
import { placedViews, squaredReprojection, plainPlacement, type Reconstruction } from './reconstruction.ts';

/** A view needs this many points that fit, and this share of those that it sees. */
const MIN_INLIERS = 8;
const MIN_INLIER_SHARE = 0.2;
const SAMPLES = { minIterations: 30, maxIterations: 300 };
/** Factors on the focal length of a lens that no placed view has. */
const FOCAL_FACTORS = [1, 0.75, 1.35, 0.55, 1.8, 2.6];

/** Places one more view by three-point RANSAC on the points that it sees. Null if too few of them fit. */
export function resect(
  reconstruction: Reconstruction,
  view: number,
  threshold: number,
  seed: number,
): Reconstruction | null {
  const { lensOf, lenses, poses, landmarks } = reconstruction;
  const seen = landmarks.flatMap(({ position, track }) =>
    track.filter(([own]) => own === view).map(([, x, y]) => ({ position, x, y })),
  );
  const isKnown = placedViews(reconstruction).some((other) => lensOf[other] === lensOf[view]);
  const start = lenses[lensOf[view]];

  let best: { pose: Pose; lens: Lens; support: number } | null = null;
  for (const factor of isKnown ? [1] : FOCAL_FACTORS) {
    const lens = { ...start, f: factor * start.f };
    const { best: found } = ransac<Pose>(
      {
        count: seen.length,
        sampleSize: 3,
        solve: (sample) =>
          solveThreePoints(
            sample.map((k) => scale(seen[k].position, 1 / seen[k].position[3])),
            sample.map((k) => rayOf(lens, seen[k].x, seen[k].y)),
          ),
        squaredErrors: oneByOne(seen.length, (pose, k) =>
          squaredReprojection(lens, pose, seen[k].position, seen[k].x, seen[k].y),
        ),
      },
      { threshold, seed, ...SAMPLES },
    );
    if (!found || found.inlierCount < Math.max(MIN_INLIERS, MIN_INLIER_SHARE * seen.length)) continue;
    if (!best || found.support > best.support) best = { pose: found.model, lens, support: found.support };
  }
  return (
    best && {
      ...reconstruction,
      poses: poses.with(view, plainPlacement(best.pose)),
      lenses: lenses.with(lensOf[view], best.lens),
    }
  );
}
