import { gaussian } from '../model/lens-prior.ts';
import { searchPose } from '../geometry/relative-pose.ts';
import { select } from '../geometry/points.ts';
import { diagonal } from '../math/matrix3.ts';
import { deriveSeed } from '../math/random.ts';
import { evenSample } from '../math/statistics.ts';
import { mapPair } from '../types.ts';
import { adjustBundle } from './bundle-adjustment.ts';
import type { BundleObjective } from './bundle-objective.ts';
import {
  placedViews,
  triangulateTracks,
  plainPlacement,
  type Placement,
  type Reconstruction,
} from './reconstruction.ts';
import { placeByPairs } from './place-by-pairs.ts';
import { resect } from './resection.ts';
import type { Setup } from './setup.ts';
import type { Track } from './tracks.ts';
import type { Edge } from './view-graph.ts';

/** What the steps of a reconstruction share. `threshold` is in pixels, and lenient: the lenses are still wrong. */
export type Growth = {
  setup: Setup;
  edges: readonly Edge[];
  tracks: Track[];
  objective: BundleObjective;
  threshold: number;
};

const PAIR_SAMPLES = 100;
const PAIR_MATCHES = 300;
/** The whole bundle is adjusted again once it has grown by this factor. */
const GROWTH_FACTOR = 1.3;
const ROUGH = { maxIterations: 8, minDecrease: 0.05 };

export function adjusted(
  reconstruction: Reconstruction,
  { tracks, objective, threshold }: Growth,
): Reconstruction {
  return adjustBundle(triangulateTracks(reconstruction, tracks, threshold), objective, ROUGH);
}

/** Two views, with every focal length held at this factor on its prior and this k. Null if no pose fits. */
export function startFrom(
  { views, points, inliers }: Edge,
  factor: number,
  k: number,
  growth: Growth,
): Reconstruction | null {
  const { lensOf, priors, radii, seed } = growth.setup;
  const lenses = priors.map(({ centre, logFocal }, lens) => {
    const f = centre.f * factor ** Math.min(1, 2 * logFocal.sigma);
    return { ...centre, f, kappa: k / Math.max(f, radii[lens]) ** 2 };
  });
  const sample = select(points, evenSample(inliers, PAIR_MATCHES));
  const pose = searchPose(
    mapPair(views, (view) => lenses[lensOf[view]]),
    sample,
    growth.threshold / 3,
    PAIR_SAMPLES,
    seed,
  );
  if (!pose) return null;
  const poses = lensOf
    .map((): Placement | null => null)
    .with(views[0], plainPlacement({ R: diagonal(1, 1, 1), t: [0, 0, 0] }))
    .with(views[1], plainPlacement(pose));
  // Left free, two views would run to their own estimate, and all starts would be one.
  const held = growth.objective.priors.map((prior, lens) => ({
    ...prior,
    centre: { ...prior.centre, f: lenses[lens].f },
    logFocal: gaussian(0.003),
  }));
  return adjusted(
    { lensOf, lenses, poses, landmarks: [] },
    { ...growth, objective: { ...growth.objective, priors: held } },
  );
}

/** The first of the views that their pairs can place. It is the last resort, for views that see too few points. */
function placeAnyByPairs(
  reconstruction: Reconstruction,
  wanted: readonly number[],
  growth: Growth,
): Reconstruction | null {
  const ties = (view: number): number =>
    growth.edges.filter(
      ({ views }) => views.includes(view) && views.some((other) => reconstruction.poses[other]),
    ).length;
  for (const view of wanted.filter((one) => !reconstruction.poses[one]).sort((a, b) => ties(b) - ties(a))) {
    const placed = placeByPairs(reconstruction, view, growth);
    if (placed) return placed;
  }
  return null;
}

/** Adds as many of the `wanted` views as can be placed, each time the one that sees the most points. */
export function grow(start: Reconstruction, wanted: readonly number[], growth: Growth): Reconstruction {
  let reconstruction = start;
  let adjustedAt = placedViews(start).length;
  /** How many points a view saw when it last failed. It is tried again once it sees more. */
  const failedWith = new Map<number, number>();
  for (;;) {
    const counts = reconstruction.poses.map(() => 0);
    for (const { track } of reconstruction.landmarks) for (const [view] of track) counts[view]++;
    const [view] = wanted
      .filter((one) => !reconstruction.poses[one] && counts[one] > 1.2 * (failedWith.get(one) ?? 0))
      .sort((a, b) => counts[b] - counts[a]);
    const count = placedViews(reconstruction).length;
    const next =
      view === undefined
        ? placeAnyByPairs(reconstruction, wanted, growth)
        : resect(reconstruction, view, growth.threshold, deriveSeed(growth.setup.seed, view));
    if (!next && view === undefined)
      return count > adjustedAt ? adjusted(reconstruction, growth) : reconstruction;
    if (!next) failedWith.set(view, counts[view]);
    else if (view !== undefined && count + 1 < GROWTH_FACTOR * adjustedAt)
      reconstruction = triangulateTracks(next, growth.tracks, growth.threshold);
    else [reconstruction, adjustedAt] = [adjusted(next, growth), count + 1];
  }
}
