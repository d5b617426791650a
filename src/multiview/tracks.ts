import type { Observation } from '../types.ts';
import type { Edge } from './view-graph.ts';

/** The keypoints of one point of the scene, at most one in each view. */
export type Track = Observation[];

/** Every keypoint, and for each edge the two keypoints of each of its matches. */
export type Keypoints = { all: Observation[]; ofEdge: Int32Array[] };

/** In tolerances. */
const CELL_WIDTH = 8;
/** Far cells may share a key, which costs only a comparison. */
const cellKey = (column: number, row: number): number => (column * 4099 + row) | 0;

/** Points of a view are one keypoint if they lie within its `tolerances`, in pixels. It has the first one's place. */
export function findKeypoints(edges: readonly Edge[], tolerances: readonly number[]): Keypoints {
  const all: Observation[] = [];
  /** For each view, the last keypoint in each cell of a grid; and for each keypoint, the one before it in its cell. */
  const cells = tolerances.map(() => new Map<number, number>());
  const earlier: number[] = [];
  function keypointAt(view: number, x: number, y: number): number {
    const tolerance = tolerances[view];
    // Cells are so wide that most points have only their own within reach.
    const cell = (value: number): number => Math.floor(value / (CELL_WIDTH * tolerance));
    for (let column = cell(x - tolerance); column <= cell(x + tolerance); column++) {
      for (let row = cell(y - tolerance); row <= cell(y + tolerance); row++) {
        for (let k = cells[view].get(cellKey(column, row)) ?? -1; k >= 0; k = earlier[k])
          if ((all[k][1] - x) ** 2 + (all[k][2] - y) ** 2 <= tolerance ** 2) return k;
      }
    }
    const key = cellKey(cell(x), cell(y));
    earlier.push(cells[view].get(key) ?? -1);
    cells[view].set(key, all.length);
    return all.push([view, x, y]) - 1;
  }
  const ofEdge = edges.map(({ views, points }) =>
    Int32Array.from({ length: points.length / 2 }, (_, end) =>
      keypointAt(views[end & 1], points[2 * end], points[2 * end + 1]),
    ),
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
