import { evenSample } from '../math/statistics.ts';
import type { Pair } from '../types.ts';
import { alignPatch, magnification, PATCH_RADIUS, predict, type AlignedPatch, type Patch } from './align.ts';
import type { Candidate } from './features.ts';
import { distance, type GrayImage, type Point } from './gray.ts';

// The thresholds in this file are heuristics. Distances are in pixels of the images as matched.
const MIN_CORRELATION = 0.85;
const MAX_UNCERTAINTY = 0.2;
/** The most that one direction of a patch may stretch, relative to the other: a slant of 70°. */
const MAX_ANISOTROPY = 3;
/** A keypoint's shape is only a guess, so it is first aligned in samples this far apart, or more if it is large. */
const ROUGH = { coarseness: 1.5, sizePerSample: 6 };
/** A seed needs this many others, within these distances, that its own affine map explains. */
const SUPPORT = { count: 2, nearest: PATCH_RADIUS, farthest: 120, relativeError: 0.25 };
/** Photos that give more candidates are so alike that growth finds the rest. */
const MAX_SEEDS = 800;
/** In corner spacings. */
const GROWTH_REACH = 4.5;
const ATTEMPTS_PER_CORNER = 3;

function isSound(patch: AlignedPatch | null): patch is AlignedPatch {
  if (!patch || patch.correlation < MIN_CORRELATION || patch.uncertainty > MAX_UNCERTAINTY) return false;
  // ‖A‖² / det A = σ₁/σ₂ + σ₂/σ₁.
  return (Math.hypot(...patch.A) / magnification(patch)) ** 2 < MAX_ANISOTROPY + 1 / MAX_ANISOTROPY;
}

function supports(other: Patch, seed: Patch): boolean {
  const apart = distance(seed.from, other.from);
  if (apart < SUPPORT.nearest || apart > SUPPORT.farthest) return false;
  return distance(predict(seed, other.from), other.to) < SUPPORT.relativeError * distance(seed.to, other.to);
}

/** The candidates whose pixels agree once aligned, and whose neighbours move as they do. */
export function verifySeeds(images: Pair<GrayImage>, rough: Pair<GrayImage>, candidates: Candidate[]) {
  const aligned = evenSample(candidates, MAX_SEEDS)
    .map((candidate) => {
      const near = alignPatch(
        rough,
        candidate,
        Math.max(ROUGH.coarseness, candidate.size / ROUGH.sizePerSample),
      );
      return alignPatch(images, near ?? candidate);
    })
    .filter(isSound);
  return aligned.filter(
    (seed) => candidates.filter((other) => supports(other, seed)).length >= SUPPORT.count,
  );
}

/**
 * Spreads from the seeds to the corners of image 1, the best patch first: each predicts where its
 * neighbours lie, and alignment confirms them. No epipolar geometry is used, so none is favoured.
 */
export function growMatches(
  images: Pair<GrayImage>,
  seeds: AlignedPatch[],
  corners: Point[],
  spacing: number,
): AlignedPatch[] {
  const open = corners.map((from) => ({ from, attempts: ATTEMPTS_PER_CORNER }));
  const queue = seeds.toSorted((a, b) => a.correlation - b.correlation);
  const kept: AlignedPatch[] = [];
  for (let patch = queue.pop(); patch; patch = queue.pop()) {
    const { from, to } = patch;
    const apart = PATCH_RADIUS / 2;
    if (kept.some((other) => distance(other.from, from) < apart || distance(other.to, to) < apart)) continue;
    kept.push(patch);
    for (const corner of open) {
      if (corner.attempts === 0 || distance(corner.from, from) > GROWTH_REACH * spacing) continue;
      const found = alignPatch(images, { from: corner.from, to: predict(patch, corner.from), A: patch.A });
      corner.attempts--;
      if (!isSound(found)) continue;
      corner.attempts = 0;
      queue.splice(queue.findLastIndex(({ correlation }) => correlation < found.correlation) + 1, 0, found);
    }
  }
  return kept;
}
