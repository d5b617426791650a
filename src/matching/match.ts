import { mapPair, type ImageSize, type Match, type Pair, type ViewPair } from '../types.ts';
import { createAligner, pyramidOf, type Patch } from './align.ts';
import { findCandidates } from './candidates.ts';
import { listSpots, type Features } from './features.ts';
import { growMatches } from './grow.ts';
import type { GrayImage, Point } from './image.ts';
import type { Kernels } from './kernels.ts';
import { regionsOf, verifySeeds } from './seeds.ts';
import type { Spots } from './tracks.ts';

/** What is found once for each photo. `size` is the original's, and `gray` the copy that is matched. */
export type Photo = { size: ImageSize; gray: GrayImage; features: Features };

export type PhotoSizes = { size: ImageSize; gray: ImageSize };

/** Unrelated photos leave a seed or two at most. */
const MIN_SEEDS = 5;

/** Patches in the pixels of the two copies, the most precise first. None if the photos do not overlap. */
export function matchPhotos(kernels: Kernels, photos: Pair<Photo>): Patch[] {
  const candidates = findCandidates(
    kernels,
    mapPair(photos, ({ features }) => features),
  );
  return kernels.scoped(() => {
    const [first, second] = mapPair(photos, ({ gray }) => pyramidOf(kernels, gray));
    const [forward, backward] = [
      createAligner(kernels, [first, second]),
      createAligner(kernels, [second, first]),
    ];
    const side = Math.sqrt(photos[0].gray.data.length);
    const seeds = verifySeeds(forward, candidates, side);
    if (seeds.length < MIN_SEEDS) return [];
    return growMatches([forward, backward], regionsOf(seeds, side), listSpots(photos[0].features), side)
      .sort((a, b) => a.uncertainty - b.uncertainty)
      .map(({ from: { x, y }, to, A }) => ({ from: { x, y }, to, A }));
  });
}

/** To a hundredth of a pixel of the original, with the origin at its top-left corner. */
function inOriginal({ x, y }: Point, { gray, size }: PhotoSizes): Pair<number> {
  const rounded = (value: number) => Math.round(100 * value) / 100;
  return [rounded(((x + 0.5) * size.width) / gray.width), rounded(((y + 0.5) * size.height) / gray.height)];
}

export const matchesOf = (patches: Patch[], photos: Pair<PhotoSizes>): Match[] =>
  patches.map(({ from, to }) => [...inOriginal(from, photos[0]), ...inOriginal(to, photos[1])]);

/** The reverse: the tracks of matches that are already there, in the pixels of the copies. */
export function settledTracks(pairs: readonly ViewPair[], photos: readonly PhotoSizes[]): Spots[] {
  const byKeypoint = new Map<string, Spots>();
  for (const { views, matches } of pairs) {
    for (const match of matches) {
      const keys = views.map((view, at) => `${view} ${match[2 * at]} ${match[2 * at + 1]}`);
      const track: Spots = byKeypoint.get(keys[0]) ?? byKeypoint.get(keys[1]) ?? new Map();
      views.forEach((view, at) => {
        const { gray, size } = photos[view];
        const x = (match[2 * at] * gray.width) / size.width - 0.5;
        const y = (match[2 * at + 1] * gray.height) / size.height - 0.5;
        if (!track.has(view)) track.set(view, { x, y });
        byKeypoint.set(keys[at], track);
      });
    }
  }
  return [...new Set(byKeypoint.values())];
}

/** Of the longer side. Recompression moves a match by less, and a step of the camera by more. */
const MAX_COPY_SHIFT = 0.0005;
const MIN_COPY_SHARE = 0.9;

/** Whether the second photo is the first again, perhaps resized or saved anew. */
export function showsCopy(matches: readonly Match[], sizes: Pair<ImageSize>): boolean {
  const [a, b] = sizes.map(({ width, height }) => Math.max(width, height));
  const still = matches.filter(
    ([x1, y1, x2, y2]) => Math.hypot(x1 / a - x2 / b, y1 / a - y2 / b) < MAX_COPY_SHIFT,
  );
  return still.length > MIN_COPY_SHARE * matches.length;
}
