import { counted, fixed } from '../format-number.ts';
import { pointKey } from '../geometry/points.ts';
import { MIN_MATCHES } from '../limits.ts';
import { evenSample, quantileOfSorted } from '../math/statistics.ts';
import type { Match } from '../types.ts';
import type { Cause } from '../verdict.ts';

/** The indices of the matches that are worth fitting, or null for all; and what was wrong with the others. */
export type Screening = { kept: number[] | null; causes: Cause[] };

const OPTIONS = {
  /** A detector finds one spot up to four times, at different angles. A point used more often is no feature. */
  maxUses: 6,
  /** More exact copies than this share are a list given twice, and would count as independent evidence. */
  maxCopyShare: 0.35,
  /** As a share of the matches' spread, 1.5 px in a usual image: a match that moves less is still. */
  still: 0.0013,
  /** Fewer still matches than both of these cannot outvote the scene. */
  minStill: { count: 8, share: 0.03 },
  /** With this share of still matches, the rest are taken for wrong ones. */
  samePhotoShare: 0.9,
};

/** Trackers and matchers write these for a point that they have lost. */
const PLACEHOLDERS = [0, -1];

const were = (count: number): string => (count === 1 ? 'was' : 'were');

type Filter = (matches: readonly Match[], indices: number[]) => { kept: number[]; cause?: Cause };

const withoutCopies: Filter = (matches, indices) => {
  const seen = new Set<number>();
  const kept = indices.filter((index) => {
    const [x1, y1, x2, y2] = matches[index];
    return seen.size < seen.add(pointKey(x1, y1) + Math.E * pointKey(y2, x2)).size;
  });
  const count = indices.length - kept.length;
  if (count <= OPTIONS.maxCopyShare * indices.length) return { kept: indices };
  const message = `${counted(count, 'repeated match', 'repeated matches')} ${were(count)} set aside, so that each counts once.`;
  return { kept, cause: { kind: 'repeated-points', message } };
};

const withoutRepeatedPoints =
  (image: number): Filter =>
  (matches, indices) => {
    const uses = new Map<number, number>();
    const keys = indices.map((index) => pointKey(matches[index][2 * image], matches[index][2 * image + 1]));
    for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
    const placeholders = PLACEHOLDERS.map((value) => pointKey(value, value));
    const isRepeated = (key: number): boolean =>
      (uses.get(key) ?? 0) > (placeholders.includes(key) ? 1 : OPTIONS.maxUses);
    const repeated = [...uses].filter(([key]) => isRepeated(key));
    if (repeated.length === 0) return { kept: indices };
    const kept = indices.filter((_, k) => !isRepeated(keys[k]));
    const [commonest] = repeated.reduce((a, b) => (b[1] > a[1] ? b : a));
    const [x, y] = matches[indices[keys.indexOf(commonest)]].slice(2 * image);
    const which = repeated.length === 1 ? 'a repeated point,' : `${repeated.length} repeated points, such as`;
    const message = `${counted(indices.length - kept.length, 'match', 'matches')} were set aside: they share ${which} (${fixed(x, 0)}, ${fixed(y, 0)}) in image ${image + 1}.`;
    return { kept, cause: { kind: 'repeated-points', message } };
  };

/** Pixels: the diagonal of the box around the middle 90% of the points in image 1. */
function spreadOf(matches: readonly Match[]): number {
  const sample = evenSample(matches, 50);
  const sides = [0, 1].map((axis) => {
    const sorted = sample.map((match) => match[axis]).sort((a, b) => a - b);
    return quantileOfSorted(sorted, 0.95) - quantileOfSorted(sorted, 0.05);
  });
  return Math.hypot(...sides) || 1;
}

const withoutStillMatches: Filter = (matches, indices) => {
  const moves = indices.map(
    (index) => (matches[index][2] - matches[index][0]) ** 2 + (matches[index][3] - matches[index][1]) ** 2,
  );
  const reachOfStill = OPTIONS.still * spreadOf(matches);
  const within = (reach: number): number => moves.filter((squared) => squared < reach * reach).length;
  const count = within(reachOfStill);
  // Distant points hardly move either, but then about as many move just a little more.
  const standsApart = count > 2 * (within(3 * reachOfStill) - count);
  if (count < Math.max(OPTIONS.minStill.count, OPTIONS.minStill.share * indices.length) || !standsApart)
    return { kept: indices };
  const still = `${counted(count, 'match', 'matches')} do not move between the images`;
  if (count >= OPTIONS.samePhotoShare * indices.length && indices.length - count < 4 * MIN_MATCHES) {
    const message = `${still}: this is the same photo twice, or the camera stood still.`;
    return {
      kept: indices,
      cause: { kind: 'same-photo', message, advice: 'Take the second photo from a few steps to one side.' },
    };
  }
  return {
    kept: indices.filter((_, k) => moves[k] >= reachOfStill * reachOfStill),
    cause: {
      kind: 'still-matches',
      message: `${still}, as on a timestamp or a car’s bonnet, and were set aside.`,
    },
  };
};

/** Sorting shows far sooner than the filters' tables that no point is used twice. */
function hasRepeats(matches: readonly Match[], image: number): boolean {
  const keys = new Float64Array(matches.length);
  for (let k = 0; k < keys.length; k++) keys[k] = pointKey(matches[k][2 * image], matches[k][2 * image + 1]);
  keys.sort();
  for (let k = 1; k < keys.length; k++) if (keys[k] === keys[k - 1]) return true;
  return false;
}

const REPEAT_FILTERS = [withoutCopies, withoutRepeatedPoints(0), withoutRepeatedPoints(1)];

/** Sets aside matches that would fit some F together and so mislead RANSAC, unless too few would be left. */
export function screenMatches(matches: readonly Match[]): Screening {
  let indices = [...matches.keys()];
  const causes: Cause[] = [];
  const repeats = hasRepeats(matches, 0) || hasRepeats(matches, 1);
  for (const filter of [...(repeats ? REPEAT_FILTERS : []), withoutStillMatches]) {
    const { kept, cause } = filter(matches, indices);
    if (!cause || kept.length < MIN_MATCHES) continue;
    indices = kept;
    causes.push(cause);
  }
  return { kept: indices.length < matches.length ? indices : null, causes };
}
