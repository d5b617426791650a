import { retractLens } from '../geometry/lens.ts';
import { add, apply, multiply } from '../math/matrix3.ts';
import { rotationFromVector } from '../math/rotation.ts';
import { levenbergMarquardt, type LeastSquaresOptions } from '../optim/levenberg-marquardt.ts';
import { pointStep, schurStep, type BundleEquations } from '../optim/schur.ts';
import { mapPair } from '../types.ts';
import {
  bundleCost,
  heldCoordinate,
  layoutOf,
  lineariseBundle,
  POSE_SIZE,
  type BundleObjective,
  type Layout,
} from './bundle-objective.ts';
import type { Homogeneous, Reconstruction } from './reconstruction.ts';

const INITIAL_DAMPING = 1e-8;
/** Nothing but this fixes the frame and the scale of the world. */
export const GAUGE_DAMPING = 1e-9;
/** A factor on the curvature of an unknown that is held. */
const IMMOVABLE = 1e6;
/** Points that are adjusted at once when the cameras are fixed, which bounds the memory. */
const POINTS_AT_ONCE = 10_000;

/** A pose turns about its own centre, and then moves. */
function retract(
  { lensOf, lenses, poses, landmarks }: Reconstruction,
  step: number[],
  { lensAt, poseAt, poseSize, aspectAt, aspectSigns, size }: Layout,
): Reconstruction {
  return {
    lensOf,
    lenses: lenses.map((lens, k) => (lensAt[k] < 0 ? lens : retractLens(lens, step, lensAt[k]))),
    poses: poses.map((pose, view) => {
      if (!pose) return null;
      const at = poseAt[view];
      const turn = rotationFromVector([step[at], step[at + 1], step[at + 2]]);
      return {
        R: multiply(turn, pose.R),
        t: add(apply(turn, pose.t), step.slice(at + 3, at + 6)),
        shift: mapPair(pose.shift, (value, axis) =>
          poseSize === POSE_SIZE + 2 ? value + step[at + POSE_SIZE + axis] : value,
        ),
        scale: mapPair(pose.scale, (value, axis) =>
          aspectSigns
            ? value * Math.exp(step[at + POSE_SIZE] + aspectSigns[view] * (axis - 0.5) * step[aspectAt])
            : value,
        ),
      };
    }),
    landmarks: landmarks.map(({ position, track, observations }, point) => {
      const held = heldCoordinate(position);
      const moved: Homogeneous = [position[0], position[1], position[2], position[3]];
      for (let k = 0, at = size + 3 * point; k < 4; k++) if (k !== held) moved[k] += step[at++];
      return { position: moved, track, observations };
    }),
  };
}

/** Each call overwrites the equations of the one before. */
function createLineariser(objective: BundleObjective, layout: Layout) {
  let last: BundleEquations | undefined;
  return (state: Reconstruction) => (last = lineariseBundle(state, objective, layout, last));
}

/** Moves the lenses, the poses and the points to the nearest minimum of the objective. */
export function adjustBundle(
  start: Reconstruction,
  objective: BundleObjective,
  { maxIterations, minDecrease = 0.01, initialDamping = INITIAL_DAMPING }: LeastSquaresOptions,
): Reconstruction {
  const layout = layoutOf(start, objective);
  const costs = new WeakMap<Reconstruction, number>();
  function cost(state: Reconstruction): number {
    if (!costs.has(state)) costs.set(state, bundleCost(state, objective, layout));
    return costs.get(state)!;
  }
  const zooms = layout.poseAt.flatMap((at) => (at < 0 ? [] : at + POSE_SIZE));
  const held = [...layout.lensAt, ...(layout.aspectSigns ? [...zooms, layout.aspectAt] : [])];
  const lineariseAside = createLineariser(objective, layout);
  /** A change of f bends the valley in which the poses and points fit. A second step, with f held, returns to it. */
  function corrected(state: Reconstruction): Reconstruction {
    const equations = lineariseAside(state);
    for (const at of held) if (at >= 0) equations.hessian[at * (layout.size + 1)] *= IMMOVABLE;
    const step = schurStep(equations, INITIAL_DAMPING);
    return step ? retract(state, step, layout) : state;
  }
  return levenbergMarquardt<Reconstruction, BundleEquations>(
    {
      cost,
      linearise: createLineariser(objective, layout),
      solve: (equations, damping) => schurStep(equations, damping + GAUGE_DAMPING),
      retract(state, step) {
        const next = retract(state, step, layout);
        return cost(next) < cost(state) + minDecrease ? next : corrected(next);
      },
    },
    start,
    { maxIterations, minDecrease, tolerance: 0, initialDamping },
  ).state;
}

/** Moves each point to where it fits these cameras best. */
export function adjustPoints(start: Reconstruction, objective: BundleObjective): Reconstruction {
  const layout = layoutOf(start, objective);
  const parts = Array.from({ length: Math.ceil(start.landmarks.length / POINTS_AT_ONCE) }, (_, part) =>
    levenbergMarquardt<Reconstruction, BundleEquations>(
      {
        cost: (state) => bundleCost(state, objective, layout),
        linearise: createLineariser(objective, layout),
        solve: pointStep,
        retract: (state, step) => retract(state, step, layout),
      },
      { ...start, landmarks: start.landmarks.slice(part * POINTS_AT_ONCE, (part + 1) * POINTS_AT_ONCE) },
      { maxIterations: 2, initialDamping: INITIAL_DAMPING },
    ),
  );
  return { ...start, landmarks: parts.flatMap(({ state }) => state.landmarks) };
}
