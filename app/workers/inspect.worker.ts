import { expose } from 'comlink';
import { withRankTwo } from '../../src/calibration/rank.ts';
import { bougnouxPlotData } from '../../src/inspect/bougnoux-field.ts';

import { lambdaPlane } from '../../src/inspect/lambda-plane.ts';
import { liveNumbers } from '../../src/inspect/equation-values.ts';
import {
  pairOfWeights,
  validCalibrations,
  type ValidCalibrations,
} from '../../src/inspect/valid-calibrations.ts';
import type { InspectionInput } from '../../src/inspect/input.ts';

/** A user's F may have rounded entries. The solvers saw the nearest matrix of rank two, and so do the tabs. */
function asSolved<Options extends unknown[], PlotData>(
  draw: (input: InspectionInput, ...options: Options) => PlotData,
) {
  return ({ problem, ...rest }: InspectionInput, ...options: Options): PlotData =>
    draw({ ...rest, problem: { ...problem, F: withRankTwo(problem.F, problem.priors) } }, ...options);
}

let known: { key: string; valid: ValidCalibrations } | undefined;

/** Kept, since a drag of the weight and a step of the iteration leave them as they are. */
function valid({ problem, truth }: InspectionInput): ValidCalibrations {
  const [first, second] = pairOfWeights(problem);
  const balance = [second.focal / first.focal, second.principalPoint / first.principalPoint];
  const key = JSON.stringify([{ ...problem, weights: balance.map((ratio) => ratio.toPrecision(9)) }, truth]);
  if (known?.key !== key) known = { key, valid: validCalibrations(problem, truth ? [truth.cameras] : []) };
  return known.valid;
}

const api = {
  valid: asSolved(valid),
  roots: asSolved(lambdaPlane),
  bougnoux: asSolved(bougnouxPlotData),
  equations: asSolved(liveNumbers),
};

export type SolverApi = typeof api;

expose(api);
