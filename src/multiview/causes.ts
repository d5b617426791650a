import { ADVICE } from '../calibration/verdict/advice.ts';
import { withOneLensAdvice } from '../calibration/verdict/assumptions.ts';
import { resizeCauses } from '../calibration/verdict/input-causes.ts';
import { firstFew, isKnown, precisionCauses } from '../calibration/verdict/precision.ts';
import { counted, listed } from '../format-number.ts';
import type { CriticalCase } from '../geometry/criticality.ts';
import { MIN_MATCHES } from '../limits.ts';
import { mapPair } from '../types.ts';
import type { Cause } from '../verdict.ts';
import type { Uncertainty } from './intervals.ts';
import type { Reconstructed } from './reconstruct.ts';
import type { Setup } from './setup.ts';
import type { PairResult, ViewsProblem } from './types.ts';
import type { Edge } from './view-graph.ts';

/** The ratio of an interval's ends up to which a set is usable. These intervals have lighter tails than a pair's. */
const USABLE_RATIO = 1.25;
/** This share of the pairs in use speaks for the whole set. */
const MIN_PAIR_SHARE = 0.7;

/** For the middle of a sentence. A name that is only a number, such as "Photo 3", loses its capital. */
export const nameOf = ({ views }: ViewsProblem, view: number): string =>
  (views[view].name ?? `view ${view}`).replace(/^(?:Photo|View) \d+$/, (name) => name.toLowerCase());
const capitalised = (text: string): string =>
  text.replace(/^[pv](?=(?:hoto|iew) \d+(?:$|,| and))/, (letter) => letter.toUpperCase());

/** What was left out, and what looks wrong with the matches. */
export function inputCauses(
  problem: ViewsProblem,
  { origins }: Setup,
  edges: readonly Edge[],
  pairs: readonly PairResult[],
  placed: readonly number[],
): Cause[] {
  const pairName = (views: readonly number[]): string =>
    views.map((view) => nameOf(problem, view)).join(' with ');
  const resized = problem.pairs.flatMap(({ views, matches }) =>
    resizeCauses(
      matches,
      mapPair(views, (view) => origins[view]),
    ),
  );
  const causes = resized.length >= MIN_PAIR_SHARE * problem.pairs.length ? resized.slice(0, 1) : [];

  const unplaced = [...origins.keys()].filter((view) => !placed.includes(view));
  if (unplaced.length > 0 && placed.length > 0) {
    const names = listed(unplaced.map((view) => nameOf(problem, view)));
    const message = `${capitalised(names)} could not be placed: too few right matches tie ${unplaced.length === 1 ? 'it' : 'them'} to the rest.`;
    causes.push({ kind: 'unplaced-views', message, advice: 'Add photos from positions in between.' });
  }
  const dropped = pairs.filter(
    ({ views, inliers }, k) =>
      inliers.length === 0 &&
      edges[k].places.length >= MIN_MATCHES &&
      views.every((view) => placed.includes(view)),
  );
  if (dropped.length > 0) {
    const message = `${counted(dropped.length, 'pair')} of wrong matches ${dropped.length === 1 ? 'was' : 'were'} dropped: ${firstFew(dropped.map(({ views }) => pairName(views)))}.`;
    causes.push({ kind: 'dropped-pairs', message });
  }
  for (const kind of ['repeated-points', 'still-matches'] as const) {
    const affected = edges.filter((edge) => edge.causes.some((cause) => cause.kind === kind));
    const count = affected.reduce(
      (sum, edge) => sum + problem.pairs[edges.indexOf(edge)].matches.length - edge.places.length,
      0,
    );
    const why = kind === 'repeated-points' ? 'repeat a point' : 'do not move';
    if (count > 0)
      causes.push({
        kind,
        message: `${counted(count, 'match', 'matches')} in ${counted(affected.length, 'pair')} were set aside, since they ${why}.`,
      });
  }
  return causes;
}

const CRITICAL_MOTIONS: Record<CriticalCase, string> = {
  'coplanar-axes': 'the cameras aim at nearly one point',
  'perpendicular-planes': 'one camera is turned a quarter turn about the line between them',
  'axis-along-baseline': 'the camera moves mostly forward',
  'parallel-axes': 'the optical axes are nearly parallel',
  turntable: 'the camera circles its subject, as on a turntable',
  'no-baseline': 'the cameras stand at one point',
};

/** What in the scene or the poses hides the focal lengths from the whole set. */
function geometryCauses(edges: readonly Edge[], pairs: readonly PairResult[]): Cause[] {
  const used = [...pairs.keys()].filter((k) => pairs[k].inliers.length > 0);
  const holdsForMost = (test: (k: number) => boolean): boolean =>
    used.filter(test).length >= MIN_PAIR_SHARE * used.length;
  if (holdsForMost((k) => edges[k].status === 'pure-rotation')) {
    return [
      { kind: 'pure-rotation', message: 'The camera turned on the spot.', advice: ADVICE['pure-rotation'] },
    ];
  }
  const causes: Cause[] = [];
  if (holdsForMost((k) => edges[k].status === 'planar')) {
    causes.push({
      kind: 'planar',
      message:
        'In most pairs, nearly all that matched lies on one flat surface, which says little about the lens.',
      advice: ADVICE.planar,
    });
  }
  const kinds = used.flatMap((k) => pairs[k].critical ?? []);
  if (kinds.length > 0 && holdsForMost((k) => pairs[k].critical !== null)) {
    const countOf = (kind: string): number => kinds.filter((other) => other === kind).length;
    const kind = kinds.reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
    causes.push({
      kind,
      message: `In ${kinds.length} of the ${used.length} pairs ${CRITICAL_MOTIONS[kind]}, which hides the focal length.`,
      advice: ADVICE[kind],
    });
  }
  return causes;
}

/** Why the focal lengths of the placed views are not known well enough to use; nothing if they are. */
export function answerCauses(
  problem: ViewsProblem,
  { lensOf, priors }: Setup,
  edges: readonly Edge[],
  pairs: readonly PairResult[],
  placed: readonly number[],
  uncertainties: Map<number, Uncertainty>,
  { oneLens, isFlat }: Pick<Reconstructed, 'oneLens' | 'isFlat'>,
): Cause[] {
  const firsts = placed.filter(
    (view, k) => placed.findIndex((other) => lensOf[other] === lensOf[view]) === k,
  );
  const unknown = firsts.filter((view) => !isKnown(priors[lensOf[view]].logFocal.sigma));
  const focals = (unknown.length > 0 ? unknown : firsts).map((view) => ({
    name: firsts.length === 1 ? 'f' : `the f of ${nameOf(problem, view)}`,
    ...uncertainties.get(lensOf[view])!,
  }));
  const imprecision = precisionCauses(focals, USABLE_RATIO);
  const geometry = geometryCauses(edges, pairs);
  return [
    ...geometry.filter(
      ({ kind }) => imprecision.length > 0 || kind === 'pure-rotation' || (kind === 'planar' && isFlat),
    ),
    ...(oneLens ? withOneLensAdvice(imprecision) : imprecision),
  ];
}
