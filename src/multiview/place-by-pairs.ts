import { rayOf } from '../geometry/lens.ts';
import { select, type Points } from '../geometry/points.ts';
import { secondCentre } from '../geometry/rays.ts';
import { searchPose } from '../geometry/relative-pose.ts';
import { add, apply, cross, dot, multiply, norm, scale, subtract, transpose } from '../math/matrix3.ts';
import { evenSample, median } from '../math/statistics.ts';
import { isGuess } from '../model/lens-prior.ts';
import type { Pose } from '../types.ts';
import type { Growth } from './incremental.ts';
import { lensOfView, placedViews, plainPlacement, type Reconstruction } from './reconstruction.ts';
import type { Edge } from './view-graph.ts';

const MATCHES = 200;
const SAMPLES = 100;
/** A pair needs so many right matches to place a view by itself. */
const MIN_INLIERS = 30;

/** A sample of an edge's inliers, with `view` second. */
function towards(view: number, { views, points, inliers }: Edge): Points {
  const sample = select(points, evenSample(inliers, MATCHES));
  return views[1] === view ? sample : sample.map((_, at) => sample[at ^ 2]);
}

/**
 * Places a view whose keypoints recur in no other pair, as those of a dense matcher do not. Its strongest pair gives
 * the pose up to the length of the baseline, and its other pairs give that length. Null without such a pair.
 */
export function placeByPairs(
  reconstruction: Reconstruction,
  view: number,
  { edges, threshold, setup: { priors, seed } }: Growth,
): Reconstruction | null {
  const { lenses, lensOf, poses } = reconstruction;
  const [anchor, ...others] = edges
    .filter(({ views, inliers }) => views.includes(view) && inliers.length >= MIN_INLIERS)
    .map((edge) => ({ edge, from: edge.views[0] + edge.views[1] - view }))
    .filter(({ from }) => poses[from])
    .sort((a, b) => b.edge.inliers.length - a.edge.inliers.length);
  if (!anchor) return null;
  const [base, own] = [poses[anchor.from]!, lenses[lensOf[view]]];
  const isKnown = placedViews(reconstruction).some((other) => lensOf[other] === lensOf[view]);
  // The best guess at a new lens is that its prior is as far off as its neighbour's.
  const lens =
    isKnown || !isGuess(priors[lensOf[view]])
      ? own
      : { ...own, f: (own.f * lenses[lensOf[anchor.from]].f) / priors[lensOf[anchor.from]].centre.f };
  const relative = searchPose(
    [lensOfView(reconstruction, anchor.from), lens],
    towards(view, anchor.edge),
    threshold / 3,
    SAMPLES,
    seed,
  );
  if (!relative) return null;
  const R = multiply(relative.R, base.R);
  const [origin, direction] = [secondCentre(base), apply(transpose(base.R), secondCentre(relative))];
  const ray = (pose: Pick<Pose, 'R'>, of: typeof lens, x: number, y: number) =>
    apply(transpose(pose.R), rayOf(of, x, y));

  // With the centre at origin + s · direction, each match's two rays and its baseline lie in a plane for one s.
  const lengths = others.flatMap(({ edge, from }) => {
    const [points, pose, other] = [towards(view, edge), poses[from]!, lensOfView(reconstruction, from)];
    return Array.from({ length: points.length / 4 }, (_, k) => {
      const normal = cross(
        ray(pose, other, points[4 * k], points[4 * k + 1]),
        ray({ R }, lens, points[4 * k + 2], points[4 * k + 3]),
      );
      return dot(subtract(secondCentre(pose), origin), normal) / dot(direction, normal);
    }).filter(Number.isFinite);
  });
  // A chain, or cameras on one line, leave the length open. It is then taken to be like the last step.
  const steps = placedViews(reconstruction).map((other) =>
    norm(subtract(secondCentre(poses[other]!), origin)),
  );
  const found = lengths.length > 0 ? median(lengths) : 0;
  const length = found > 0 ? found : Math.min(...steps.filter((step) => step > 0));
  const t = scale(apply(R, add(origin, scale(direction, length))), -1);
  return {
    ...reconstruction,
    poses: poses.with(view, plainPlacement({ R, t })),
    lenses: lenses.with(lensOf[view], lens),
  };
}
