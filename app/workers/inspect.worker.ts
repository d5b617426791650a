import { expose } from 'comlink';
import { withRankTwo } from '../../src/calibration/rank.ts';
import { bougnouxPlotData } from '../../src/inspect/bougnoux-field.ts';

import { lambdaPlane } from '../../src/inspect/lambda-plane.ts';
import { liveNumbers } from '../../src/inspect/equation-values.ts';
import type { InspectionInput } from '../../src/inspect/input.ts';

/** A user's F may have rounded entries. The solvers saw the nearest matrix of rank two, and so do the tabs. */
function asSolved<Options extends unknown[], PlotData>(
  draw: (input: InspectionInput, ...options: Options) => PlotData,
) {
  return ({ problem, ...rest }: InspectionInput, ...options: Options): PlotData =>
    draw({ ...rest, problem: { ...problem, F: withRankTwo(problem.F, problem.priors) } }, ...options);
}

const api = {
  roots: asSolved(lambdaPlane),
  bougnoux: asSolved(bougnouxPlotData),
  equations: asSolved(liveNumbers),
};

export type SolverApi = typeof api;

expose(api);
