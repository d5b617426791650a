import { LENS_SIZE } from '../../geometry/lens.ts';
import { select } from '../../geometry/points.ts';
import { evenSample } from '../../math/statistics.ts';
import { dampedStep, levenbergMarquardt, type NormalEquations } from '../../optim/levenberg-marquardt.ts';
import { emptyQuadratic } from '../../optim/normal-equations.ts';
import { inliersAmong } from '../../model/noise.ts';
import { evaluate, linearise, priorCost, type Fit, type Objective } from './objective.ts';
import { lineariseErrors, POSE_OFFSET, retractRig, RIG_SIZE, type PairModel } from '../../model/residuals.ts';

/** In log f, and in radians. */
const MAX_STEP = 0.5;
const INITIAL_DAMPING = 1e-7;

/** The entry of a step that moves this camera's log f. */
export const focalEntry = (camera: number): number => LENS_SIZE * camera;
export const LENS_ENTRIES = Array.from({ length: POSE_OFFSET }, (_, entry) => entry);

/** For each entry of a step, the unknown that moves it: one for both lenses if shared, and −1 if it is held. */
function unknownsOf(sharedCamera: boolean, held: readonly number[]): number[] {
  const unknowns: number[] = [];
  for (let entry = 0, count = 0; entry < RIG_SIZE; entry++) {
    if (sharedCamera && entry >= LENS_SIZE && entry < POSE_OFFSET) unknowns.push(unknowns[entry - LENS_SIZE]);
    else unknowns.push(held.includes(entry) ? -1 : count++);
  }
  return unknowns;
}

function reduce({ gradient, hessian }: NormalEquations, unknowns: number[]): NormalEquations {
  const size = unknowns[RIG_SIZE - 1] + 1;
  const reduced = emptyQuadratic(size);
  for (let i = 0; i < RIG_SIZE; i++) {
    if (unknowns[i] < 0) continue;
    reduced.gradient[unknowns[i]] += gradient[i];
    for (let j = 0; j < RIG_SIZE; j++) {
      if (unknowns[j] >= 0)
        reduced.hessian[size * unknowns[i] + unknowns[j]] +=
          hessian[j > i ? RIG_SIZE * j + i : RIG_SIZE * i + j];
    }
  }
  return reduced;
}

/** The variance of one entry of a step, with all else free. */
export function varianceOf(
  equations: NormalEquations,
  entry: number,
  sharedCamera: boolean,
): number | undefined {
  const unknowns = unknownsOf(sharedCamera, []);
  const { hessian, gradient } = reduce(equations, unknowns);
  const unit = gradient.map((_, unknown) => (unknown === unknowns[entry] ? -1 : 0));
  return dampedStep({ hessian, gradient: unit }, 1e-12)?.[unknowns[entry]];
}

function reducedStep(equations: NormalEquations, damping: number, unknowns: number[]): number[] | null {
  const solved = dampedStep(reduce(equations, unknowns), damping);
  if (!solved) return null;
  const step = unknowns.map((unknown) => (unknown < 0 ? 0 : solved[unknown]));
  let longest = Math.max(Math.abs(step[0]), Math.abs(step[LENS_SIZE]));
  for (let k = POSE_OFFSET; k < RIG_SIZE; k++) longest = Math.max(longest, Math.abs(step[k]));
  return longest > MAX_STEP ? step.map((entry) => (entry * MAX_STEP) / longest) : step;
}

export type FitOptions = { held?: readonly number[]; maxIterations?: number; minDecrease?: number };

/** The nearest minimum of the objective, with the `held` entries of a step left as they are. */
export function minimise(
  start: PairModel,
  objective: Objective,
  { held = [], maxIterations = 15, minDecrease = 0.01 }: FitOptions = {},
): Fit {
  const unknowns = unknownsOf(objective.sharedCamera, held);
  function retract(fit: Fit, step: number[]): Fit {
    const next = evaluate(retractRig(fit, step), objective);
    if (next.cost < fit.cost + minDecrease) return next;
    // Precise matches make a narrow, curved valley that a straight step leaves. A corrector step returns to it.
    const equations = linearise({ ...next, squares: fit.squares }, objective);
    const corrector = reducedStep(equations, INITIAL_DAMPING, unknownsOf(false, LENS_ENTRIES));
    return corrector ? evaluate(retractRig(next, corrector), objective) : next;
  }
  return levenbergMarquardt<Fit, NormalEquations>(
    {
      cost: ({ cost }) => cost,
      linearise: (fit) => linearise(fit, objective),
      solve: (equations, damping) => reducedStep(equations, damping, unknowns),
      retract,
    },
    evaluate(start, objective),
    { maxIterations, minDecrease, tolerance: 0, initialDamping: INITIAL_DAMPING },
  ).state;
}

/**
 * Gauss–Newton steps on the matches that these errors make inliers, first in the pose alone. It is for a
 * start so far off that the robust loss would reject them all.
 */
export function fitToInliers(
  start: PairModel,
  squares: Float64Array,
  objective: Objective,
  held: readonly number[],
  steps = 2,
): PairModel {
  const inliers = inliersAmong(squares, objective.noise);
  const tracked = evenSample(inliers, objective.trackedMatches);
  const points = select(objective.points, tracked);
  const weight = (objective.dataWeight * inliers.length) / tracked.length / objective.noise.scale ** 2;
  const weights = new Float64Array(tracked.length).fill(weight);
  let rig = start;
  for (let count = 0; count <= steps; count++) {
    const equations = lineariseErrors(objective.workspace, rig, points, weights);
    priorCost(rig, objective, equations);
    const step = reducedStep(
      equations,
      INITIAL_DAMPING,
      unknownsOf(objective.sharedCamera, count === 0 ? LENS_ENTRIES : held),
    );
    if (step) rig = retractRig(rig, step);
  }
  return rig;
}
