import { expose, transfer } from 'comlink';
import { scorePairs } from '../../../src/matching/choose-pairs.ts';
import { findFeatures, type Features } from '../../../src/matching/features.ts';
import type { GrayImage } from '../../../src/matching/image.ts';
import { matchPhotos, type Photo } from '../../../src/matching/match.ts';
import { joinPatches } from '../../../src/matching/tracks.ts';
import type { Pair } from '../../../src/types.ts';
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
  matchPhotos(photos: Pair<Photo>, most: number) {
    const patches = matchPhotos(kernels(), photos).slice(0, most);
    for (const { gray, features } of photos) discard(gray.data, features.descriptors);
    return patches;
  },
  joinPatches,
};
export type Matcher = typeof api;
expose(api);
