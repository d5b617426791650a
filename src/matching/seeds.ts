import {
  magnification,
  PATCH_RADIUS,
  predict,
  type AlignedPatch,
  type Aligner,
  type Patch,
} from './align.ts';
import type { PatchMatch } from './candidates.ts';
import { distance } from './image.ts';
import { createPointIndex } from './point-index.ts';

// The thresholds in this file are heuristics. A `side` is the square root of the area of image 1, in pixels.
/** Looser than Lowe's 0.8, since every candidate is verified afterwards. */
const MAX_RATIO = 0.92;
/** Photos that give more candidates are so alike that growth finds the rest. */
const MAX_SEEDS = 1000;
/** A patch is first tried at full resolution. A larger one suits a soft photo, but more often spans two depths. */
const ATTEMPTS = [
  { coarseness: 1, minCorrelation: 0.8, maxUncertainty: 0.25 },
  { coarseness: 2, minCorrelation: 0.93, maxUncertainty: 0.3 },
];
/** The most that one direction of a patch may stretch, relative to the other: a slant of 70°. */
const MAX_ANISOTROPY = 3;
/** A keypoint's shape is only a guess, so it is first aligned in samples this far apart, or more if it is large. */
const ROUGH = { coarseness: 1.5, sigmaPerSample: 2 };
/** A seed needs this many candidates, within this share of a side, that its own affine map explains. */
const SUPPORT = { count: 2, reach: 0.1, relativeError: 0.25 };

/** The patch, aligned, if its pixels agree and fix its place. */
export function confirm(align: Aligner, start: Patch): AlignedPatch | null {
  for (const { coarseness, minCorrelation, maxUncertainty } of ATTEMPTS) {
    const patch = align(start, coarseness);
    if (!patch || patch.correlation < minCorrelation || patch.uncertainty > maxUncertainty) continue;
    // ‖A‖² / det A = σ₁/σ₂ + σ₂/σ₁.
    if ((Math.hypot(...patch.A) / magnification(patch)) ** 2 < MAX_ANISOTROPY + 1 / MAX_ANISOTROPY)
      return patch;
  }
  return null;
}

/** Whether `other` moves as the surface round `seed` does. */
export function supports(other: Patch, seed: Patch): boolean {
  if (distance(seed.from, other.from) < PATCH_RADIUS) return false;
  return distance(predict(seed, other.from), other.to) < SUPPORT.relativeError * distance(seed.to, other.to);
}

function neighbourhoods<P extends Patch>(patches: P[], side: number): (seed: Patch) => P[] {
  const index = createPointIndex<P>(SUPPORT.reach * side);
  for (const patch of patches) index.add(patch.from, patch);
  return (seed) => index.near(seed.from).filter((other) => supports(other, seed));
}

/** The candidates whose pixels agree once aligned, and whose neighbours move as they do. */
export function verifySeeds(align: Aligner, candidates: PatchMatch[], side: number): AlignedPatch[] {
  const distinct = candidates.filter(({ ratio }) => ratio < MAX_RATIO);
  const supportersOf = neighbourhoods(distinct, side);
  return distinct.slice(0, MAX_SEEDS).flatMap((candidate) => {
    const rough = align(candidate, Math.max(ROUGH.coarseness, candidate.sigma / ROUGH.sigmaPerSample));
    return (rough && supportersOf(rough).length >= SUPPORT.count && confirm(align, rough)) || [];
  });
}

/** The seeds in groups that move together, the largest first. */
export function regionsOf(seeds: AlignedPatch[], side: number): AlignedPatch[][] {
  const supportersOf = neighbourhoods(seeds, side);
  const left = new Set(seeds);
  const regions: AlignedPatch[][] = [];
  for (const first of left) {
    left.delete(first);
    const region = [first];
    for (const seed of region) region.push(...supportersOf(seed).filter((other) => left.delete(other)));
    regions.push(region);
  }
  return regions.sort((a, b) => b.length - a.length);
}
