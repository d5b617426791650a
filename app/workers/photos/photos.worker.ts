import { expose, transfer } from 'comlink';
import type { Patch } from '../../../src/matching/align.ts';
import { scorePairs } from '../../../src/matching/choose-pairs.ts';
import { findFeatures, type Features } from '../../../src/matching/features.ts';
import type { GrayImage } from '../../../src/matching/image.ts';
import {
  matchesOf,
  matchPhotos,
  settledTracks,
  type Photo,
  type PhotoSizes,
} from '../../../src/matching/match.ts';
import { joinPatches } from '../../../src/matching/tracks.ts';
import { mapPair, type Pair, type ViewPair } from '../../../src/types.ts';
import { decodePhoto } from './decode.ts';
import { discard } from './discard.ts';
import { kernels } from './kernels.ts';

const api = {
  async decodePhoto(...args: Parameters<typeof decodePhoto>) {
    const photo = await decodePhoto(...args);
    return transfer(photo, [photo.gray.data.buffer]);
  },
  findFeatures(gray: GrayImage) {
    const features = findFeatures(kernels(), gray);
    discard(gray.data);
    return features;
  },
  scorePairs: (features: Features[], pairs: Pair<number>[]) => scorePairs(kernels(), features, pairs),
  /** The patches as JSON, which the page only hands to `joinPairs`. As objects they would swell its heap. */
  matchPhotos(photos: Pair<Photo>, most: number) {
    const patches = matchPhotos(kernels(), photos).slice(0, most);
    for (const { gray, features } of photos) discard(gray.data, features.descriptors);
    return patches.length > 0 ? new TextEncoder().encode(JSON.stringify(patches)) : null;
  },
  joinPairs(
    photos: PhotoSizes[],
    found: { views: Pair<number>; json: Uint8Array }[],
    settled: ViewPair[],
  ): ViewPair[] {
    const pairs = found.map(({ views, json }) => ({
      views,
      patches: JSON.parse(new TextDecoder().decode(json)) as Patch[],
    }));
    const joined =
      photos.length > 2 ? joinPatches(photos.length, pairs, settledTracks(settled, photos)) : pairs;
    return joined.map(({ views, patches }) => ({
      views,
      matches: matchesOf(
        patches,
        mapPair(views, (view) => photos[view]),
      ),
    }));
  },
};
export type Matcher = typeof api;
expose(api);
