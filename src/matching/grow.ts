import { evenSample } from '../math/statistics.ts';
import { mapPair, type Pair } from '../types.ts';
import { PATCH_RADIUS, predict, reversed, type AlignedPatch, type Aligner } from './align.ts';
import { distance, type Point } from './image.ts';
import { createPointIndex } from './point-index.ts';
import { confirm } from './seeds.ts';

/** As shares of a side: how far a patch predicts a spot, and how far it can offer a rival to a seed. */
const GROWTH_REACH = 0.045;
const RIVAL_REACH = 0.2;
const ATTEMPTS_PER_SPOT = 2;
/** Pixels. Patches nearer than this in either image measure the same thing. */
const MIN_SEPARATION = PATCH_RADIUS / 2;
/** A region is a repeat if this share of a sample of its seeds has a rival that correlates about as well. */
const REPEAT = { sample: 12, share: 0.2, coarseness: 3, allowance: 0.05 };

/** Whether the nearest of the matches so far would put this seed elsewhere, and the pixels there agree too. */
function hasRival(align: Aligner, seed: AlignedPatch, near: AlignedPatch[]): boolean {
  if (near.length === 0) return false;
  const nearest = near.reduce((a, b) => (distance(b.from, seed.from) < distance(a.from, seed.from) ? b : a));
  const rival = align({ from: seed.from, to: predict(nearest, seed.from), A: nearest.A }, REPEAT.coarseness);
  if (!rival || distance(rival.to, seed.to) < PATCH_RADIUS) return false;
  return (
    rival.correlation > (align(seed, REPEAT.coarseness)?.correlation ?? seed.correlation) - REPEAT.allowance
  );
}

/**
 * Spreads from each region of seeds to the spots of image 1: a patch predicts where its neighbours lie, and
 * alignment confirms them. No epipolar geometry is used, so none is favoured. On wallpaper or a row of windows
 * a whole region can be one repeat out of step, so a region that a larger one can explain is left out.
 */
export function growMatches(
  aligners: Pair<Aligner>,
  regions: AlignedPatch[][],
  spots: Point[],
  side: number,
): AlignedPatch[] {
  const open = createPointIndex<{ from: Point; attempts: number }>(GROWTH_REACH * side);
  for (const from of spots) open.add(from, { from, attempts: ATTEMPTS_PER_SPOT });
  const taken = mapPair(aligners, () => createPointIndex<AlignedPatch>(MIN_SEPARATION));
  const around = mapPair(aligners, () => createPointIndex<AlignedPatch>(RIVAL_REACH * side));
  const bothWays = (patch: AlignedPatch): Pair<AlignedPatch> => [patch, reversed(patch)];

  function isRepeat(region: AlignedPatch[]): boolean {
    const sample = evenSample(region, REPEAT.sample);
    const rivalled = sample.filter((seed) =>
      bothWays(seed).some((way, image) => hasRival(aligners[image], way, around[image].near(way.from))),
    );
    return rivalled.length >= REPEAT.share * sample.length;
  }

  function claim(patch: AlignedPatch): boolean {
    const ways = bothWays(patch);
    if (ways.some(({ from }, image) => taken[image].near(from).length > 0)) return false;
    for (const [image, way] of ways.entries())
      for (const index of [taken, around]) index[image].add(way.from, way);
    return true;
  }

  return regions.flatMap((region) => {
    const grown = isRepeat(region) ? [] : region.filter(claim);
    for (const patch of grown) {
      for (const spot of open.near(patch.from)) {
        if (spot.attempts-- <= 0 || taken[0].near(spot.from).length > 0) continue;
        const found = confirm(aligners[0], { from: spot.from, to: predict(patch, spot.from), A: patch.A });
        if (found && claim(found)) grown.push(found);
      }
    }
    return grown;
  });
}
