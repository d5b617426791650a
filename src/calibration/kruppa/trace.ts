import { essentialGap } from '../../geometry/epipolar.ts';
import type { Camera, Matrix3, Pair } from '../../types.ts';
import { costAt, toCameras, type Cost, type Intrinsics } from './cost.ts';
import type { Solution, Iterate, SolverProblem } from '../types.ts';

export function gapAt(F: Matrix3, cost: Cost, s: Intrinsics): number {
  return essentialGap(F, toCameras(s, cost.priors));
}

/** An entry of a trace, without multipliers or roots. */
export function iterateAt(F: Matrix3, cost: Cost, s: Intrinsics, relativeChange: number | null): Iterate {
  const cameras = toCameras(s, cost.priors);
  const gap = essentialGap(F, cameras);
  const iterate: Iterate = {
    cameras,
    cost: costAt(cost, s),
    essentialGap: gap,
    relativeChange,
    multipliers: null,
    roots: [],
  };
  return s[0] < 0 || s[3] < 0 ? { ...iterate, negativeFocal: [s[0] < 0, s[3] < 0] } : iterate;
}

/** An essential gap below this is round-off in F. */
const EXACT = 1e-9;

/** The priors, if they are valid already: nothing costs less, and an iteration would only chase round-off. */
export function validPriors({ F, trace }: SolverProblem, cost: Cost, maxGap = EXACT): Solution | null {
  const prior = iterateAt(F, cost, cost.prior, null);
  if (!(prior.essentialGap < maxGap)) return null;
  const message = 'The priors already make F essential, so F gives no reason to move them.';
  return { status: 'ok', message, cameras: prior.cameras, iterations: 0, ...(trace && { trace: [prior] }) };
}

/** The result of an iteration that has an answer. */
export function finished(cameras: Pair<Camera>, iterations: number, converged: boolean): Solution {
  const count = `${iterations} iteration${iterations === 1 ? '' : 's'}`;
  return converged
    ? { status: 'ok', message: `Converged in ${count}.`, cameras, iterations }
    : {
        status: 'not-converged',
        message: `The cost was still changing after ${count}.`,
        cameras,
        iterations,
      };
}
