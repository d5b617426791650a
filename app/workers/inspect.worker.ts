import { expose } from 'comlink';
import { withRankTwo } from '../../src/calibration/rank.ts';
import { bougnouxPicture } from '../../src/inspect/bougnoux-field.ts';
import { focalPlane } from '../../src/inspect/focal-plane.ts';
import { lambdaPlane } from '../../src/inspect/lambda-plane.ts';
import { liveNumbers } from '../../src/inspect/equation-values.ts';
import { reconstructions } from '../../src/inspect/reconstruction.ts';
import type { InspectionInput } from '../../src/inspect/subject.ts';

/** A user's F may have rounded entries. The solvers saw the nearest matrix of rank two, and so do the tabs. */
function asSolved<Options extends unknown[], Picture>(
  draw: (subject: InspectionInput, ...options: Options) => Picture,
) {
  return ({ problem, ...rest }: InspectionInput, ...options: Options): Picture =>
    draw({ ...rest, problem: { ...problem, F: withRankTwo(problem.F, problem.priors) } }, ...options);
}

const api = {
  plane: asSolved(focalPlane),
  roots: asSolved(lambdaPlane),
  bougnoux: asSolved(bougnouxPicture),
  shape: asSolved(reconstructions),
  equations: asSolved(liveNumbers),
};

export type SolverApi = typeof api;

expose(api);
