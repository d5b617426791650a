import type { RowMajor3 } from '../math/row-major3.ts';
import { subsample, type Points } from '../geometry/points.ts';
import { squaredSampson } from '../geometry/sampson.ts';
import { logChoose } from '../math/statistics.ts';

const WRONG_PAIRS = 200;
const QUICK_MATCHES = 32;
const ENOUGH_TO_COUNT = 16;
/** In normalised units. */
const MIN_REACH = 1e-4;
const HALVINGS = 12;
const FALSE_ALARMS = 0.05;
/** So few matches can never rule out chance; if all of them fit, they are believed. */
export const TOO_FEW_TO_JUDGE = 11;
/** A heuristic: local optimisation makes each sample worth about this many blind tries. */
const TRIES_PER_MODEL = 1e4;

function countWithin(squares: readonly number[], reach: number): number {
  let count = 0;
  for (let k = 0; k < squares.length; k++) if (squares[k] <= reach * reach) count++;
  return count;
}

const wrong = new Float64Array(4);

/** The chance, for each unit of threshold, that points of two different matches fit F. */
function chancePerUnit(F: RowMajor3, points: Points): number {
  const count = points.length / 4;
  const errors: number[] = [];
  const pairs = count === QUICK_MATCHES ? 2 * count : WRONG_PAIRS;
  for (let k = 0; k < pairs; k++) {
    const first = Math.floor((k * count) / pairs);
    const phase = k * Math.SQRT2;
    const second = (first + 1 + Math.floor((phase - Math.floor(phase)) * (count - 1))) % count;
    for (let j = 0; j < 4; j++) wrong[j] = points[4 * (j < 2 ? first : second) + j];
    errors.push(squaredSampson(F, wrong, 0) || 0);
  }
  // The least reach that takes in enough of them to count, since the chance is only proportional to a small one.
  for (let reach = MIN_REACH; reach < 1 / MIN_REACH; reach *= 2) {
    const fitting = countWithin(errors, reach);
    if (fitting >= ENOUGH_TO_COUNT) return fitting / pairs / reach;
  }
  return MIN_REACH;
}

/** The squared errors of the inliers, without those that use a point again: they are no new evidence. */
function independentErrors(F: RowMajor3, points: Points, inliers: readonly number[]): number[] {
  const [firsts, seconds] = [new Set<number>(), new Set<number>()];
  const errors: number[] = [];
  for (const index of inliers) {
    const first = points[4 * index] + Math.PI * points[4 * index + 1];
    const second = points[4 * index + 2] + Math.PI * points[4 * index + 3];
    if (firsts.has(first) || seconds.has(second)) continue;
    firsts.add(first);
    seconds.add(second);
    errors.push(squaredSampson(F, points, index));
  }
  return errors;
}

/**
 * The a contrario test of Moisan and Stival (2004): true if, at the threshold or some fraction of it,
 * matches paired at random would seldom give a model with this many inliers.
 */
export function passesNfaTest(
  F: RowMajor3,
  points: Points,
  inliers: readonly number[],
  threshold: number,
  models: number,
): boolean {
  const count = points.length / 4;
  if (count <= TOO_FEW_TO_JUDGE && inliers.length === count) return true;
  // Most answers are so far beyond chance that a few of the matches show it.
  if (count > 2 * QUICK_MATCHES) {
    const some = subsample(points, QUICK_MATCHES);
    const fitting: number[] = [];
    for (let k = 0; k < QUICK_MATCHES; k++)
      if (squaredSampson(F, some, k) <= threshold * threshold) fitting.push(k);
    if (passesNfaTest(F, some, fitting, threshold, Infinity)) return true;
  }
  const logTries = Math.min(Math.log(3) + logChoose(count, 7), Math.log(TRIES_PER_MODEL * models));
  const chance = chancePerUnit(F, points);
  const errors = independentErrors(F, points, inliers);
  for (let halving = 0; halving < HALVINGS; halving++) {
    const reach = threshold / 2 ** halving;
    const extra = countWithin(errors, reach) - 7;
    if (extra <= 0) break;
    if (logTries + logChoose(count - 7, extra) + extra * Math.log(chance * reach) < Math.log(FALSE_ALARMS))
      return true;
  }
  return false;
}
