import { isMethod, METHOD_NAMES, METHODS, methodApplies } from './methods.ts';
import type { TwoViewProblem } from './types.ts';
import { InputError } from '../errors.ts';
import { copyMatch, validateMatches, validateOptions } from '../fundamental/validate.ts';
import { isRecord, mapPair } from '../types.ts';
import { isRow, type Given } from '../unshared.ts';

type Range = readonly [low: number, high: number];

// Far beyond any camera, and narrow enough that no product inside a solver overflows.
const FOCAL_LENGTHS: Range = [1e-9, 1e9];
const COORDINATES: Range = [-1e9, 1e9];
const FACTORS: Range = [1e-30, 1e30];
const ITERATIONS: Range = [1, 10_000];

const hasLength = (value: unknown, length: number): value is unknown[] =>
  Array.isArray(value) && value.length === length;

const print = (bound: number): string =>
  Math.abs(bound) < 1e6 ? String(bound) : bound.toExponential().replace('+', '');

function requireNumber(field: string, value: unknown, [low, high]: Range): void {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(field, 'must be a finite number');
  }
  if (low > 0 && value <= 0) throw new InputError(field, `must be positive, got ${value}`);
  if (value < low || value > high) {
    throw new InputError(field, `must be between ${print(low)} and ${print(high)}, got ${value}`);
  }
}

export function validateCamera(field: string, camera: unknown): void {
  if (!isRecord(camera)) throw new InputError(field, 'must be a camera, { f, cx, cy }');
  requireNumber(`${field}.f`, camera.f, FOCAL_LENGTHS);
  requireNumber(`${field}.cx`, camera.cx, COORDINATES);
  requireNumber(`${field}.cy`, camera.cy, COORDINATES);
}

function validatePriors(priors: unknown): void {
  if (!hasLength(priors, 2)) throw new InputError('priors', 'must be two cameras, each { f, cx, cy }');
  for (const [index, camera] of priors.entries()) validateCamera(`priors[${index}]`, camera);
}

export function validateWidth(field: string, width: unknown): void {
  if (width !== undefined) requireNumber(field, width, FACTORS);
}

export function validatePriorWidths(widths: unknown, field = 'priorWidths'): void {
  if (widths === undefined) return;
  if (!isRecord(widths)) throw new InputError(field, 'must be { logFocal, principalPoint }');
  for (const name of ['logFocal', 'principalPoint']) validateWidth(`${field}.${name}`, widths[name]);
}

export function validateErrors(errors: unknown): void {
  if (errors === undefined || errors === 'photo' || errors === 'ideal') return;
  throw new InputError('errors', "must be 'photo' or 'ideal'");
}

function validateWeights(field: string, weights: unknown): void {
  if (!isRecord(weights)) throw new InputError(field, 'must be { focal, principalPoint }');
  requireNumber(`${field}.focal`, weights.focal, FACTORS);
  requireNumber(`${field}.principalPoint`, weights.principalPoint, FACTORS);
}

function validateMatrix(F: unknown): void {
  if (!hasLength(F, 3) || !isRow(F[0], 3) || !isRow(F[1], 3) || !isRow(F[2], 3)) {
    throw new InputError('F', 'must be three rows of three numbers');
  }
  const [first, second, third] = F as unknown[][];
  const entries = [...first, ...second, ...third];
  if (!entries.every(Number.isFinite)) throw new InputError('F', 'has an entry that is not a finite number');
  if (entries.every((entry) => entry === 0)) throw new InputError('F', 'is zero');
}

function validateSettings(problem: Given<TwoViewProblem>): void {
  const { weights, maxIterations, tolerance, priorWidths, hartleyFocalWeight, threshold, seed } = problem;
  for (const field of ['sharedCamera', 'realFocalCheck', 'trace'] as const) {
    if (problem[field] !== undefined && typeof problem[field] !== 'boolean') {
      throw new InputError(field, 'must be true or false');
    }
  }
  if (problem.knownCamera !== undefined) {
    if (![0, 1].includes(problem.knownCamera)) throw new InputError('knownCamera', 'must be 0 or 1');
    if (problem.sharedCamera)
      throw new InputError('knownCamera', 'leaves nothing to estimate for a shared camera');
  }
  if (hasLength(weights, 2)) {
    for (const index of [0, 1]) validateWeights(`weights[${index}]`, weights[index]);
  } else if (weights !== undefined) validateWeights('weights', weights);
  if (maxIterations !== undefined) {
    requireNumber('maxIterations', maxIterations, ITERATIONS);
    if (!Number.isInteger(maxIterations)) throw new InputError('maxIterations', 'must be a whole number');
  }
  if (tolerance !== undefined) requireNumber('tolerance', tolerance, [0, FACTORS[1]]);
  if (hartleyFocalWeight !== undefined) requireNumber('hartleyFocalWeight', hartleyFocalWeight, FACTORS);
  if (hasLength(priorWidths, 2)) {
    for (const index of [0, 1]) validatePriorWidths(priorWidths[index] ?? null, `priorWidths[${index}]`);
  } else validatePriorWidths(priorWidths);
  validateErrors(problem.errors);
  validateOptions({ threshold, seed });
}

const copyEach = <T extends object>(value: T): T =>
  Array.isArray(value) ? (value.map((one) => ({ ...one })) as T) : { ...value };

/**
 * A copy that later changes to the caller's arrays cannot reach. Throws an `InputError` that names the first field
 * at fault. The rank of F is judged where F is used.
 */
export function acceptProblem(problem: Given<TwoViewProblem>): TwoViewProblem {
  if (!isRecord(problem)) throw new InputError('problem', 'must be an object');
  validatePriors(problem.priors);
  validateSettings(problem);
  if (problem.F !== undefined) validateMatrix(problem.F);
  if (problem.matches !== undefined) validateMatches(problem.matches);
  const copy = { ...problem } as TwoViewProblem;
  copy.priors = mapPair(copy.priors, ({ f, cx, cy }) => ({ f, cx, cy }));
  copy.F &&= copy.F.map((row) => [row[0], row[1], row[2]]);
  copy.matches &&= copy.matches.map(copyMatch);
  copy.weights &&= copyEach(copy.weights);
  copy.priorWidths &&= copyEach(copy.priorWidths);
  return copy;
}

export function validateMethod(method: unknown, { F, matches, sharedCamera = false }: TwoViewProblem): void {
  if (!isMethod(method)) throw new InputError('method', `must be one of ${METHOD_NAMES.join(', ')}`);
  if (!methodApplies(method, sharedCamera)) {
    throw new InputError('method', `${method} needs one shared camera (sharedCamera: true)`);
  }
  if (!matches && METHODS[method].needsMatches) {
    throw new InputError('matches', `${method} needs matches; F alone is not enough`);
  }
  if (!matches && !F) throw new InputError('F', 'give either F or matches');
}
