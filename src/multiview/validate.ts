import {
  validateCamera,
  validateErrors,
  validatePriorWidths,
  validateWidth,
} from '../calibration/validate.ts';
import { InputError } from '../errors.ts';
import { grouped } from '../format-number.ts';
import { copyMatch, validateMatches, validateOptions } from '../fundamental/validate.ts';
import { MAX_SET_MATCHES, MAX_VIEWS } from '../limits.ts';
import { isRecord, type View } from '../types.ts';
import { isRow, type Given } from '../unshared.ts';
import type { ViewsProblem } from './types.ts';

/** Pixels. */
const MAX_SIDE = 1e6;

function validateView(view: View, index: number, views: View[]): void {
  const field = `views[${index}]`;
  if (!isRecord(view)) throw new InputError(field, 'must be { width, height }');
  for (const side of ['width', 'height'] as const) {
    if (typeof view[side] !== 'number' || !(view[side] >= 1 && view[side] <= MAX_SIDE)) {
      throw new InputError(`${field}.${side}`, `must be a number of pixels from 1 to ${grouped(MAX_SIDE)}`);
    }
  }
  if (view.prior !== undefined) validateCamera(`${field}.prior`, view.prior);
  validateWidth(`${field}.logFocalSigma`, view.logFocalSigma);
  if (view.camera === undefined) return;
  if (typeof view.camera !== 'string') throw new InputError(`${field}.camera`, 'must be a string');
  const first = views.findIndex((other) => other.camera === view.camera);
  const sides = ({ width, height }: View): string => [width, height].sort((a, b) => a - b).join();
  if (sides(view) !== sides(views[first])) {
    throw new InputError(
      field,
      `has the camera of views[${first}] but another size, so they cannot have one focal length in pixels`,
    );
  }
}

/** The problem with plain arrays for rows. Throws an `InputError` that names the first field at fault. */
export function acceptViews(given: Given<ViewsProblem>): ViewsProblem {
  const problem = given as ViewsProblem;
  if (!isRecord(problem)) throw new InputError('problem', 'must be an object');
  const { views, pairs, seed, priorWidths } = problem;
  if (!Array.isArray(views) || views.length < 2)
    throw new InputError('views', 'must be an array of at least two views');
  if (views.length > MAX_VIEWS)
    throw new InputError('views', `at most ${MAX_VIEWS} are accepted, got ${views.length}`);
  for (const [index, view] of views.entries()) validateView(view, index, views);
  validateOptions({ seed });
  validatePriorWidths(priorWidths);
  validateErrors(problem.errors);
  if (!Array.isArray(pairs)) throw new InputError('pairs', 'must be an array of { views, matches }');
  const total = pairs.reduce((sum, pair) => sum + (pair?.matches?.length ?? 0), 0);
  if (total > MAX_SET_MATCHES)
    throw new InputError(
      'pairs',
      `at most ${grouped(MAX_SET_MATCHES)} matches are accepted, got ${grouped(total)}`,
    );

  const seen = new Map<string, number>();
  for (const [index, pair] of pairs.entries()) {
    const field = `pairs[${index}]`;
    const ends: unknown = isRecord(pair) ? pair.views : null;
    const isView = (view: unknown): boolean => Number.isInteger(view) && (view as number) in views;
    if (!isRow(ends, 2) || !isView(ends[0]) || !isView(ends[1]) || ends[0] === ends[1]) {
      throw new InputError(`${field}.views`, `must be two different indices from 0 to ${views.length - 1}`);
    }
    const key = pair.views.toSorted((a, b) => a - b).join();
    if (seen.has(key))
      throw new InputError(
        field,
        `joins the same views as pairs[${seen.get(key)}]; put their matches in one pair`,
      );
    seen.set(key, index);
    validateMatches(pair.matches, `${field}.matches`, 0);
  }
  return {
    ...problem,
    pairs: pairs.map(({ views: [a, b], matches }) => ({
      views: [a, b],
      matches: matches.map((match) => (Array.isArray(match) ? match : copyMatch(match))),
    })),
  };
}
