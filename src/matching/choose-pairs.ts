import type { Pair } from '../types.ts';
import { findCandidates } from './candidates.ts';
import { KEYPOINT_LENGTH, type Features } from './features.ts';
import { DESCRIPTOR_LENGTH, type Kernels } from './kernels.ts';

export type ScoredPair = { views: Pair<number>; score: number };

/** A quarter of the keypoints of each photo take a sixteenth of the time to compare. */
const SCORED_KEYPOINTS = 750;
const DISTINCT_RATIO = 0.8;
const PARTNERS = 5;

export const allPairs = (count: number): Pair<number>[] =>
  Array.from({ length: count }, (_, second) =>
    Array.from({ length: second }, (_, first): Pair<number> => [first, second]),
  ).flat();

/** Whether so many photos have pairs to leave out. */
export const needsScores = (count: number): boolean => count > PARTNERS + 1;

/** All that `scorePairs` reads of a photo's features, for sending to a worker. */
export const scoredPart = ({ keypoints, descriptors }: Features): Features => ({
  keypoints: keypoints.slice(0, SCORED_KEYPOINTS * KEYPOINT_LENGTH),
  descriptors: descriptors.slice(0, SCORED_KEYPOINTS * DESCRIPTOR_LENGTH),
  spots: new Float64Array(),
});

/** For each pair, how many of its most prominent keypoints match: a quick guess at how much it overlaps. */
export const scorePairs = (kernels: Kernels, features: Features[], pairs: Pair<number>[]): ScoredPair[] =>
  pairs.map((views) => {
    const candidates = findCandidates(kernels, [features[views[0]], features[views[1]]], SCORED_KEYPOINTS);
    return { views, score: candidates.filter(({ ratio }) => ratio < DISTINCT_RATIO).length };
  });

/** Each photo with its best partners, and the best pairs that join what those leave apart. The best come first. */
export function choosePairs(count: number, scored: ScoredPair[]): Pair<number>[] {
  const ranks = Array.from({ length: count }, () => 0);
  let groups = ranks.map((_, view) => view);
  const chosen: Pair<number>[] = [];
  for (const { views } of scored.toSorted((a, b) => b.score - a.score)) {
    const [own, other] = views.map((view) => groups[view]);
    if (Math.min(ranks[views[0]]++, ranks[views[1]]++) < PARTNERS || own !== other) chosen.push(views);
    groups = groups.map((group) => (group === other ? own : group));
  }
  return chosen;
}
