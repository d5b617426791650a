import { student } from '../model/lens-prior.ts';
import { bundleCost } from './bundle-objective.ts';
import { adjusted, grow, startFrom, type Growth } from './incremental.ts';
import {
  focalOfView,
  mirrorDepths,
  placedViews,
  squaredErrorOf,
  type Reconstruction,
} from './reconstruction.ts';
import { sampleTracks } from './tracks.ts';
import type { Edge } from './view-graph.ts';

/** A reconstruction of the core views, and minus its log posterior on tracks that all candidates share. */
export type Start = { reconstruction: Reconstruction; cost: number };

/** Every start reconstructs these views, and only the best goes on to the rest. */
const CORE_VIEWS = 6;
const CORE_TRACKS_PER_VIEW = 60;
const START_PAIRS = 3;
/** Once this many starts have ended this close together, the rest are not tried. */
const CONSENSUS = { starts: 3, logFocal: 0.05 };
/** In scales of the loss: an observation further off costs no more. */
const OUTLIER_SCALES = 4;

/** A pair without parallax has many inliers and no depth. */
const strengthOf = ({ inliers, status }: Edge): number =>
  inliers.length * (status === 'ok' ? 1 : status === 'planar' ? 0.6 : 0.05);

/** The edges of the largest group of views that verified pairs connect. */
function largestComponent(edges: readonly Edge[]): Edge[] {
  const groups = new Map<number, number[]>();
  for (const { views } of edges) {
    const merged = [...new Set(views.flatMap((view) => groups.get(view) ?? [view]))];
    for (const view of merged) groups.set(view, merged);
  }
  const largest = [...groups.values()].reduce((a, b) => (b.length > a.length ? b : a));
  return edges.filter(({ views }) => largest.includes(views[0]));
}

export const strongest = (edges: readonly Edge[]): Edge =>
  edges.reduce((a, b) => (strengthOf(b) > strengthOf(a) ? b : a));

/** The views of the strongest pair, and those most strongly tied to them. */
function coreViews(edges: readonly Edge[]): number[] {
  const core = [...strongest(largestComponent(edges)).views];
  while (core.length < CORE_VIEWS) {
    const ties = new Map<number, number>();
    for (const edge of edges) {
      const outside = edge.views.filter((view) => !core.includes(view));
      if (outside.length === 1) ties.set(outside[0], (ties.get(outside[0]) ?? 0) + strengthOf(edge));
    }
    if (ties.size === 0) break;
    core.push([...ties].reduce((a, b) => (b[1] > a[1] ? b : a))[0]);
  }
  return core;
}

/** An observation that is not explained costs as much as an outlier, and a 3D point absorbs 1.5 observations. */
function costOn(reconstruction: Reconstruction, { tracks, objective }: Growth): number {
  const { loss, dataWeight } = objective;
  const outlier = student(loss, (OUTLIER_SCALES * loss.sigma) ** 2, 2).cost;
  let gain = 0;
  for (const { position, observations } of reconstruction.landmarks) {
    let own = -1.5 * outlier;
    for (const observation of observations)
      own += Math.max(
        0,
        outlier - student(loss, squaredErrorOf(reconstruction, position, observation), 2).cost,
      );
    gain += Math.max(own, 0);
  }
  const most = tracks.reduce((sum, { length }) => sum + (length - 1.5) * outlier, 0);
  return dataWeight * (most - gain) + bundleCost({ ...reconstruction, landmarks: [] }, objective);
}

const agree = ([{ reconstruction: first }, ...others]: Start[]): boolean =>
  others.every(({ reconstruction }) =>
    placedViews(first).every(
      (view) =>
        Math.abs(Math.log(focalOfView(reconstruction, view) / focalOfView(first, view))) < CONSENSUS.logFocal,
    ),
  );

/** Reconstructs the core from several verified pairs and focal lengths, so that the answer hangs on none. The best is first. */
export function initialise(whole: Growth): Start[] {
  const { edges, setup } = whole;
  const core = coreViews(edges);
  const inCore = whole.tracks
    .map((track) => track.filter(([view]) => core.includes(view)))
    .filter(({ length }) => length >= 2);
  const growth = { ...whole, tracks: sampleTracks(inCore, CORE_TRACKS_PER_VIEW) };
  const pairs = edges
    .filter(({ views }) => views.every((view) => core.includes(view)))
    .sort((a, b) => strengthOf(b) - strengthOf(a))
    .slice(0, START_PAIRS);
  const candidates: Start[] = [];
  function consider(start: Reconstruction): void {
    const reconstruction = adjusted(start, { ...growth, threshold: growth.threshold / 2 });
    const cost = costOn(reconstruction, growth);
    if (Number.isFinite(cost) && reconstruction.landmarks.length > 0)
      candidates.push({ reconstruction, cost });
    candidates.sort((a, b) => a.cost - b.cost);
  }
  const isLong = ({ reconstruction }: Start): boolean =>
    placedViews(reconstruction).some((view) => {
      const lens = setup.lensOf[view];
      return reconstruction.lenses[lens].f > setup.options.longLens * setup.radii[lens];
    });
  for (const [count, [factor, k]] of setup.options.starts.entries()) {
    if (candidates.length >= CONSENSUS.starts && agree(candidates)) break;
    const start = startFrom(pairs[count % pairs.length], factor, k, growth);
    if (start) consider(grow(start, core, growth));
  }
  const long = candidates.find(isLong);
  if (long)
    consider(
      adjusted(
        { ...mirrorDepths(long.reconstruction), landmarks: [] },
        { ...growth, threshold: 4 * growth.threshold },
      ),
    );
  return candidates;
}
