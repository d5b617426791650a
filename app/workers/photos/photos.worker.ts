import { expose } from 'comlink';
import { scorePairs } from '../../../src/matching/choose-pairs.ts';
import { findFeatures, type Features } from '../../../src/matching/features.ts';
import type { GrayImage } from '../../../src/matching/image.ts';
import { matchPhotos, type Photo } from '../../../src/matching/match.ts';
import { joinPatches } from '../../../src/matching/tracks.ts';
import type { Pair } from '../../../src/types.ts';
import { decodePhoto } from './decode.ts';
import { kernels } from './kernels.ts';

const api = {
  decodePhoto,
  findFeatures: (gray: GrayImage) => findFeatures(kernels(), gray),
  scorePairs: (features: Features[], pairs: Pair<number>[]) => scorePairs(kernels(), features, pairs),
  matchPhotos: (photos: Pair<Photo>) => matchPhotos(kernels(), photos),
  joinPatches,
};
export type Matcher = typeof api;
expose(api);
