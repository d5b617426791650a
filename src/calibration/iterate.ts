import { essentialGap } from '../geometry/epipolar.ts';
import type { Matrix3 } from '../types.ts';
import { costAt, toCameras, type Cost, type Intrinsics } from './cost.ts';
import type { Iterate } from './types.ts';

export function gapAt(F: Matrix3, cost: Cost, s: Intrinsics): number {
  return essentialGap(F, toCameras(s, cost.priors));
}

/** An entry of a trace, without multipliers or roots. */
export function iterateAt(F: Matrix3, cost: Cost, s: Intrinsics, relativeChange: number | null): Iterate {
  const cameras = toCameras(s, cost.priors);
  const gap = essentialGap(F, cameras);
  return { cameras, cost: costAt(cost, s), essentialGap: gap, relativeChange, multipliers: null, roots: [] };
}

export const countIterations = (count: number): string => `${count} iteration${count === 1 ? '' : 's'}`;
