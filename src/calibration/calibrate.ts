import { unshared, type Given } from '../unshared.ts';
import type { Verdict } from '../verdict.ts';
import { createCalibrator } from './calibrator.ts';
import type { Calibration, CalibrationProblem } from './types.ts';

/**
 * The focal lengths and principal points of two views. Malformed input throws an `InputError`;
 * data that a method cannot calibrate gives a status that says why. The result shares nothing with the problem.
 */
export function calibrate(problem: Given<CalibrationProblem>): Calibration {
  const { solve, judge } = createCalibrator(problem);
  const { method } = problem;
  const solution = unshared(solve(method));
  // Checking an answer can cost far more than the answer, so it waits until it is read.
  let verdict: Verdict | undefined;
  return {
    ...solution,
    get verdict() {
      return (verdict ??= unshared(judge(method)));
    },
    set verdict(replacement) {
      verdict = replacement;
    },
  };
}
