import { InputError } from '../../../errors.ts';
import { evenSample } from '../../../math/statistics.ts';
import type { Match } from '../../../types.ts';
import type { Content } from '../tables/content.ts';
import type { NamedArray } from '../tables/grid.ts';
import { OpenQuestion, type Source } from '../source.ts';
import type { Option } from '../../types.ts';
import { fitOf, TRIAL_MATCHES, type Fit } from './fit.ts';

/** One way to get matches or points out of a file's arrays. */
export type Way = Option & {
  arrays: NamedArray[];
  /** An `unlikely` way is tried only if no likely one fits. A `last resort` is also never offered. */
  rank: 'likely' | 'unlikely' | 'last resort';
  /** The file's own names call for this way. It stands if no way fits, as for photos that do not overlap. */
  isDeclared?: boolean;
  read: (source: Source) => Content;
};

type Trial = { way: Way; matches: Match[] } & Fit;

const MAX_TRIALS = 12;
/** Heuristic: a way with this much of the best one's share of inliers fits as well. */
const RIVAL_SHARE = 0.7;
/** Heuristic: a pairing this many times rougher than another of the same keypoints is a wrong one. */
const MAX_ROUGHNESS_RATIO = 2;

/** What the way gives, or why it cannot be read. */
function attempt(source: Source, way: Way): Content | InputError {
  try {
    return way.read(source.scratch());
  } catch (error) {
    if (error instanceof OpenQuestion) return {};
    if (error instanceof InputError) return error;
    throw error;
  }
}

function trialOf(source: Source, way: Way): Trial[] {
  const content = attempt(source, way);
  if (content instanceof InputError || !content.matches) return [];
  const fit = fitOf(source.fit, content.matches);
  return fit ? [{ way, matches: content.matches, ...fit }] : [];
}

/** Whether most matches of the shorter list are in the longer, as when one is the other's inliers. */
function agree(a: Match[], b: Match[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const sample = evenSample(shorter, TRIAL_MATCHES);
  const firsts = new Set(sample.map(([x]) => x));
  const known = new Set(longer.filter(([x]) => firsts.has(x)).map(String));
  return 2 * sample.filter((match) => known.has(String(match))).length > sample.length;
}

/** Keypoints in raster order that are paired off by one keep their rows, and so can fit an F. */
const isRougher = (a: Trial, b: Trial): boolean =>
  a.way.arrays.length > 2 &&
  a.way.arrays[0] === b.way.arrays[0] &&
  a.way.arrays[1] === b.way.arrays[1] &&
  a.roughness > MAX_ROUGHNESS_RATIO * b.roughness;

/** The ways that an F fits: the best, then any that fit about as well with other matches or were not tried. */
export function fittingWays(source: Source, ways: readonly Way[]): Way[] {
  for (const likely of [true, false]) {
    const group = ways.filter(({ rank }) => (rank === 'likely') === likely);
    const trials = group.slice(0, MAX_TRIALS).flatMap((way) => trialOf(source, way));
    const [best, ...others] = trials
      .filter((trial) => !trials.some((other) => isRougher(trial, other)))
      .sort((a, b) => b.share - a.share);
    if (!best) continue;
    const rivals = others.filter(
      ({ share, matches }) => share >= RIVAL_SHARE * best.share && !agree(matches, best.matches),
    );
    return [...[best, ...rivals].map(({ way }) => way), ...(likely ? group.slice(MAX_TRIALS) : [])];
  }
  return [];
}

/** The only way, else the one that a fundamental matrix fits, else the user's. */
export function chooseWay(source: Source, ways: readonly Way[]): Way {
  if (ways.length === 1) return ways[0];
  const fitting = fittingWays(source, ways);
  if (fitting.length === 1) {
    const [{ label, rank, isDeclared }] = fitting;
    const wasOpen =
      !isDeclared || rank !== 'likely' || ways.filter((way) => way.rank === 'likely').length > 1;
    if (wasOpen) source.note(`Of the ways to read it, a fundamental matrix fits this one: ${label}.`);
    return fitting[0];
  }
  const offered = fitting.length > 0 ? fitting : ways.filter(({ rank }) => rank !== 'last resort');
  const isReadable = (way: Way, at: number) =>
    at >= MAX_TRIALS || !(attempt(source, way) instanceof InputError);
  const open = offered.filter(isReadable);
  if (open.length <= 1) return open[0] ?? ways[0];
  if (fitting.length === 0 && open[0].isDeclared) {
    source.note(`No fundamental matrix fits it, however it is read. By its names it holds ${open[0].label}.`);
    return open[0];
  }
  const answered = open.find(({ value }) => value === source.answer('points'));
  if (answered) return answered;
  const options = open.map(({ value, label }) => ({ value, label }));
  throw source.question('points', 'Which arrays hold the matches?', options);
}
