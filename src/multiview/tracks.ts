import { pointKey } from '../geometry/points.ts';
import type { Observation } from '../types.ts';
import type { Edge } from './view-graph.ts';

/** The keypoints of one point of the scene, at most one in each view. */
export type Track = Observation[];

/** Every keypoint, and for each edge the two keypoints of each of its matches. */
export type Keypoints = { all: Observation[]; ofEdge: Int32Array[] };

export function keypointsOf(edges: readonly Edge[], viewCount: number): Keypoints {
  const all: Observation[] = [];
  const known = Array.from({ length: viewCount }, () => new Map<number, number>());
  const ofEdge = edges.map(({ views, points }) =>
    Int32Array.from({ length: points.length / 2 }, (_, end) => {
      const view = views[end & 1];
      const key = pointKey(points[2 * end], points[2 * end + 1]);
      let keypoint = known[view].get(key);
      if (keypoint === undefined)
        known[view].set(key, (keypoint = all.push([view, points[2 * end], points[2 * end + 1]]) - 1));
      return keypoint;
    }),
  );
  return { all, ofEdge };
}

/**
 * Joins the chosen matches of each edge into tracks, the edges with the most first. A match that would put two
 * keypoints of one view in a track is passed over, since one of the links that lead to it is wrong.
 */
export function joinTracks({ all, ofEdge }: Keypoints, chosen: readonly (readonly number[])[]): Track[] {
  const groups: (number[] | undefined)[] = Array.from(all, () => undefined);
  for (const edge of [...chosen.keys()].sort((a, b) => chosen[b].length - chosen[a].length)) {
    for (const match of chosen[edge]) {
      const [first, second] = [ofEdge[edge][2 * match], ofEdge[edge][2 * match + 1]];
      const [kept, absorbed] = [groups[first] ?? [first], groups[second] ?? [second]];
      if (kept === absorbed || absorbed.some((a) => kept.some((b) => all[a][0] === all[b][0]))) continue;
      kept.push(...absorbed);
      for (const keypoint of [first, ...absorbed]) groups[keypoint] = kept;
    }
  }
  return [...new Set(groups)].flatMap((group) => (group ? [group.map((keypoint) => all[keypoint])] : []));
}

/** About `perView` tracks through each view, the long ones first: those are what a third view adds. */
export function sampleTracks(tracks: readonly Track[], perView: number): Track[] {
  const counts = new Map<number, number>();
  const order = (index: number): number =>
    -Math.min(tracks[index].length, 4) + 1.5 * ((index * Math.SQRT2) % 1);
  return [...tracks.keys()]
    .sort((a, b) => order(a) - order(b))
    .map((index) => tracks[index])
    .filter((track) => {
      if (track.every(([view]) => (counts.get(view) ?? 0) >= perView)) return false;
      for (const [view] of track) counts.set(view, (counts.get(view) ?? 0) + 1);
      return true;
    });
}
