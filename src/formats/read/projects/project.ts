import { InputError } from '../../../errors.ts';
import { counted, grouped } from '../../../format-number.ts';
import { MAX_PROJECT_VIEWS, MAX_SET_MATCHES, MAX_VIEWS, MIN_MATCHES } from '../../../limits.ts';
import { evenSample } from '../../../math/statistics.ts';
import type { Match, View, ViewGraph, ViewPair } from '../../../types.ts';
import { range } from '../tables/grid.ts';

/** Any number of views, whose matches are read only for the pairs that are asked for. */
export type ImportedProject = {
  name: string;
  views: View[];
  /** What was read, and what was passed over. */
  notes: string[];
  /** For each view that this one shares matches with, how many. */
  overlaps: (view: number) => ReadonlyMap<number, number>;
  /** `a` is less than `b`. */
  matches: (a: number, b: number) => Match[];
};

/** How many views are looked at for the best-connected one to start from. */
const START_CANDIDATES = 100;
/** Heuristic: more matches than this make a pair no better, and would favour photos from one spot. */
const AMPLE_MATCHES = 200;

export function checkProjectSize(name: string, count: number): void {
  if (count <= MAX_PROJECT_VIEWS) return;
  throw new InputError(
    name,
    `more than the limit of ${grouped(MAX_PROJECT_VIEWS)} images or cameras in a project`,
  );
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const strength = (count: number): number => Math.min(count, AMPLE_MATCHES);

/** The first of the views with the greatest tie, unless none has any. */
function strongest(ties: Map<number, number>): number | undefined {
  let [best, bestTie]: [number | undefined, number] = [undefined, 0];
  for (const [view, tie] of ties) if (tie > bestTie) [best, bestTie] = [view, tie];
  return best;
}

/**
 * Up to `count` views that overlap well and stay within the limits, in ascending order.
 * From a well-connected view, it keeps adding the one that is tied most strongly to those it has.
 */
export function connectedViews({ views, overlaps }: ImportedProject, count = MAX_VIEWS): number[] {
  const degreesOf = (candidates: readonly number[]) =>
    new Map(candidates.map((view) => [view, sum([...overlaps(view).values()].map(strength))]));
  const all = range(views.length);
  const chosen = new Set<number>();
  const ties = new Map<number, number>();
  let matchCount = 0;
  let next = strongest(degreesOf(evenSample(all, START_CANDIDATES))) ?? strongest(degreesOf(all));
  while (next !== undefined && chosen.size < count) {
    const neighbours = [...overlaps(next)];
    matchCount += sum(neighbours.map(([view, shared]) => (chosen.has(view) ? shared : 0)));
    if (matchCount > MAX_SET_MATCHES) break;
    chosen.add(next);
    ties.delete(next);
    for (const [view, shared] of neighbours) {
      if (!chosen.has(view)) ties.set(view, (ties.get(view) ?? 0) + strength(shared));
    }
    next = strongest(ties);
  }
  return [...chosen].sort((a, b) => a - b);
}

/** Which limit these views are past, found without reading a match; null if they can be calibrated at once. */
export function excessOf({ overlaps }: ImportedProject, views: readonly number[]): string | null {
  if (views.length > MAX_VIEWS)
    return `${grouped(views.length)} views are more than the limit of ${MAX_VIEWS}`;
  const count = sum(views.map(overlaps).flatMap((shared) => views.map((view) => shared.get(view) ?? 0))) / 2;
  if (count <= MAX_SET_MATCHES) return null;
  return `${counted(count, 'match', 'matches')} are more than the limit of ${grouped(MAX_SET_MATCHES)}`;
}

/** The chosen views, which are ascending and by default all, with their matches. */
export function viewGraphOf(project: ImportedProject, chosen = range(project.views.length)): ViewGraph {
  const excess = excessOf(project, chosen);
  if (excess) throw new InputError(project.name, `${excess}; choose fewer views`);
  const pairs = chosen.flatMap((a, first) => {
    const overlaps = project.overlaps(a);
    return chosen.flatMap((b, second): ViewPair[] =>
      a < b && (overlaps.get(b) ?? 0) >= MIN_MATCHES
        ? [{ views: [first, second], matches: project.matches(a, b) }]
        : [],
    );
  });
  if (pairs.length === 0)
    throw new InputError(project.name, `no two of the views share ${MIN_MATCHES} matches`);
  return { views: chosen.map((view) => project.views[view]), pairs };
}
