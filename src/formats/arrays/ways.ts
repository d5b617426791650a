import { InputError } from '../../errors.ts';
import { evenSample, quantile } from '../../math/statistics.ts';
import type { Match } from '../../types.ts';
import type { Content } from '../content.ts';
import type { NamedArray } from '../grid.ts';
import { OpenQuestion, type Source } from '../source.ts';
import type { Option } from '../types.ts';

/** One way to get matches or points out of a file's arrays. */
export type Way = Option & {
  arrays: NamedArray[];
  /** An `unlikely` way is tried only if no likely one fits. A `last resort` is also never offered. */
  rank: 'likely' | 'unlikely' | 'last resort';
  /** The file's own names call for this way. It stands if no way fits, as for photos that do not overlap. */
  isDeclared?: boolean;
  read: (source: Source) => Content;
};

type Trial = { way: Way; matches: Match[]; share: number };

const MAX_TRIALS = 16;
const TRIAL_MATCHES = 500;
/** Each coordinate is scaled to this spread, which keeps an F an F, so that one threshold suits any units. */
const SPREAD = 1000;
const THRESHOLD = 4;
/** Heuristic: a way with this much of the best one's share of inliers fits as well. */
const RIVAL_SHARE = 0.7;

/** The share of the matches that one fundamental matrix fits; zero if that is no more than chance. */
function fittingShare(source: Source, matches: Match[]): number {
  const sample = evenSample(matches, TRIAL_MATCHES);
  const axes = [0, 1, 2, 3].map((axis) => {
    const [low, high] = [0.05, 0.95].map((share) =>
      quantile(
        sample.map((match) => match[axis]),
        share,
      ),
    );
    return (value: number) => (SPREAD * (value - low)) / (high - low);
  });
  const scaled = sample.map((match) => match.map((value, axis) => axes[axis](value)) as Match);
  if (!scaled.every((match) => match.every((value) => Math.abs(value) < SPREAD ** 2))) return 0;
  return source.fit(scaled, { threshold: THRESHOLD }).inliers.length / sample.length;
}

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
  const share = fittingShare(source, content.matches);
  return share > 0 ? [{ way, matches: content.matches, share }] : [];
}

/** Whether most matches of the shorter list are in the longer, as when one is the other's inliers. */
function agree(a: Match[], b: Match[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const known = new Set(longer.map((match) => match.join()));
  return 2 * shorter.filter((match) => known.has(match.join())).length > shorter.length;
}

/** The ways that an F fits: the best, then any that fit about as well with other matches or were not tried. */
export function fittingWays(source: Source, ways: readonly Way[]): Way[] {
  for (const likely of [true, false]) {
    const group = ways.filter(({ rank }) => (rank === 'likely') === likely);
    const [best, ...others] = group
      .slice(0, MAX_TRIALS)
      .flatMap((way) => trialOf(source, way))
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
