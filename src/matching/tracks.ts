import type { Pair } from '../types.ts';
import { predict, reversed, type Patch } from './align.ts';
import { distance, type Point } from './image.ts';
import { createPointIndex } from './point-index.ts';

export type PatchPair = { views: Pair<number>; patches: Patch[] };

/** Pixels: how far a patch may slide along its own affine map, and by how much a loop of them may fail to close. */
const MAX_SLIDE = 4;
const MAX_LOOP_ERROR = 1;

/** One spot of the scene, by view. */
export type Spots = Map<number, Point>;

/** A patch as seen from one of its two views. */
type End = { patch: Patch; outwards: Patch; otherView: number };

/**
 * Alignment puts one spot of a photo in a slightly different place in every pair. This slides the patches
 * that lie on one spot until they share its coordinates exactly, so that they join into a track. Each moves
 * in both of its photos, by its own affine map, and so stays as precise as it was. The `settled` tracks, of
 * pairs that were matched before, stay where they are and draw the new patches to them.
 */
export function joinPatches(viewCount: number, pairs: PatchPair[], settled: Spots[] = []): PatchPair[] {
  const ends = Array.from({ length: viewCount }, () => createPointIndex<End>(MAX_SLIDE));
  for (const { views, patches } of pairs) {
    for (const patch of patches) {
      ends[views[0]].add(patch.from, { patch, outwards: patch, otherView: views[1] });
      ends[views[1]].add(patch.to, { patch, outwards: reversed(patch), otherView: views[0] });
    }
  }
  const slid = new Map<Patch, Patch>();

  function followTrack(track: Spots): void {
    const joined = new Set<number>();
    for (const [view, here] of track) {
      for (const { patch, outwards, otherView } of ends[view].near(here)) {
        const predicted = predict(outwards, here);
        const there = track.get(otherView) ?? predicted;
        if (slid.has(patch) || distance(there, predicted) > MAX_LOOP_ERROR) continue;
        if (joined.has(view * viewCount + otherView)) continue;
        joined.add(view * viewCount + otherView).add(otherView * viewCount + view);
        track.set(otherView, there);
        slid.set(patch, {
          ...patch,
          ...(outwards === patch ? { from: here, to: there } : { from: there, to: here }),
        });
      }
    }
  }

  for (const track of settled) followTrack(new Map(track));
  return pairs.map(({ views, patches }) => ({
    views,
    patches: patches.map((patch) => {
      if (!slid.has(patch)) followTrack(new Map([[views[0], patch.from]]));
      return slid.get(patch) ?? patch;
    }),
  }));
}
