import { mapPair, type Pair } from '../types.ts';
import type { Patch } from './align.ts';
import { keypointAt, type Features, type Keypoint } from './features.ts';
import { DESCRIPTOR_LENGTH, DESCRIPTOR_NORM, type Kernels, type Nearest } from './kernels.ts';

/** A tentative match. `sigma` is that of its smaller keypoint, and `ratio` that of Lowe's test in the worse direction. */
export type PatchMatch = Patch & { sigma: number; ratio: number };

function ratioOf({ best, second }: Nearest): number {
  // Rounding can take a product of like descriptors a little past the squared norm.
  const squaredDistance = (product: number) => Math.max(0, DESCRIPTOR_NORM ** 2 - product) + DESCRIPTOR_NORM;
  return Math.sqrt(squaredDistance(best) / squaredDistance(second));
}

function candidateOf(from: Keypoint, to: Keypoint, ratio: number): PatchMatch {
  const [turn, zoom] = [to.angle - from.angle, to.sigma / from.sigma];
  const [cos, sin] = [zoom * Math.cos(turn), zoom * Math.sin(turn)];
  return { from, to, A: [cos, -sin, sin, cos], sigma: Math.min(from.sigma, to.sigma), ratio };
}

/** Mutual nearest neighbours among the `count` most prominent keypoints of each photo, the most distinctive first. */
export function findCandidates(kernels: Kernels, photos: Pair<Features>, count = Infinity): PatchMatch[] {
  const [forward, backward] = kernels.findNearest(
    ...mapPair(photos, ({ descriptors }) => descriptors.subarray(0, count * DESCRIPTOR_LENGTH)),
  );
  return forward
    .flatMap((nearest, index) => {
      const back = backward.at(nearest.index);
      if (back?.index !== index) return [];
      const ratio = Math.max(ratioOf(nearest), ratioOf(back));
      return [candidateOf(keypointAt(photos[0], index), keypointAt(photos[1], nearest.index), ratio)];
    })
    .sort((a, b) => a.ratio - b.ratio);
}
