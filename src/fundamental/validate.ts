import { InputError } from '../errors.ts';
import { MAX_MATCHES, MIN_MATCHES } from '../limits.ts';
import type { Camera, Match } from '../types.ts';
import { isRow, type Given } from '../unshared.ts';
import type { FundamentalOptions } from './types.ts';

/** Pixels. Far beyond any image, and small enough that products of coordinates cannot overflow. */
const MAX_COORDINATE = 1e12;
const MAX_ITERATIONS = 10_000_000;

const isCoordinate = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;

const isCamera = (camera: Camera | null): boolean =>
  !!camera && [camera.f, camera.cx, camera.cy].every(isCoordinate) && camera.f > 0;

/** Throws an `InputError` that names the first match at fault. */
export function validateMatches(
  matches: unknown,
  field = 'matches',
  fewest = MIN_MATCHES,
): asserts matches is Match[] {
  if (!Array.isArray(matches)) throw new InputError(field, 'must be an array of [x1, y1, x2, y2]');
  if (matches.length < fewest) {
    throw new InputError(field, `at least ${fewest} are needed, got ${matches.length}`);
  }
  if (matches.length > MAX_MATCHES) {
    throw new InputError(field, `at most ${MAX_MATCHES} are accepted, got ${matches.length}`);
  }
  for (let index = 0; index < matches.length; index++) {
    const match: unknown = matches[index];
    if (!isRow(match, 4)) {
      throw new InputError(field, `match ${index} must be four numbers, [x1, y1, x2, y2]`);
    }
    for (let k = 0; k < 4; k++) {
      if (isCoordinate(match[k])) continue;
      const cause = Number.isFinite(match[k]) ? 'beyond ±10¹² px' : 'that is not a finite number';
      throw new InputError(field, `match ${index} has a coordinate ${cause}`);
    }
  }
}

export const copyMatch = (match: ArrayLike<number>): Match => [match[0], match[1], match[2], match[3]];

export function validateOptions(options: Given<FundamentalOptions>): void {
  if (typeof options !== 'object' || options === null) throw new InputError('options', 'must be an object');
  const { threshold, seed } = options;
  if (threshold !== undefined && !(Number.isFinite(threshold) && threshold > 0)) {
    throw new InputError('threshold', 'must be a positive number of pixels');
  }
  if (seed !== undefined && !Number.isFinite(seed)) throw new InputError('seed', 'must be a finite number');
  for (const [field, fewest] of [
    ['maxIterations', 1],
    ['minIterations', 0],
  ] as const) {
    const count = options[field];
    if (count !== undefined && !(Number.isInteger(count) && count >= fewest && count <= MAX_ITERATIONS)) {
      throw new InputError(field, `must be a whole number from ${fewest} to ${MAX_ITERATIONS}`);
    }
  }
  for (const field of ['realFocalCheck', 'priors'] as const) {
    const cameras = options[field];
    if (
      cameras === undefined ||
      (Array.isArray(cameras) && cameras.length === 2 && isCamera(cameras[0]) && isCamera(cameras[1]))
    )
      continue;
    throw new InputError(field, 'must be two cameras, each { f, cx, cy } with a positive f');
  }
}
