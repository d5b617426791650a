import { clamp } from '../math/statistics.ts';
import { costFunction, stepAfter, type Step } from './solver-steps.ts';
import { iterative } from '../calibration/kruppa/iterative.ts';
import { MAX_ESSENTIAL_GAP, type Root } from '../calibration/types.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';
import type { InspectionInput } from './input.ts';
import { zeroCurve, type Axis, type Line } from './zero-curve.ts';

export type ShownRoot = Root & { focals: Pair<number>; valid: boolean };

/** The zero curves of κ₁, κ₂ and, in the close-up, κ₃. */
export type LambdaView = { axes: Pair<Axis>; curves: Line[][] };

export type LambdaPlane = {
  /** The iteration whose quartics these are, from 1. */
  step: number;
  /** False while the scrubber is at the prior, where the first step is still to come. */
  taken: boolean;
  /** By |λ₁| + |λ₂|, so the first is the chosen one. */
  roots: ShownRoot[];
  /** The root in the close-up. */
  examined: number;
  whole: LambdaView;
  closeUp: LambdaView;
};

const SWEEP_LINES = 160;
/** A view about the origin reaches at least a move of this cost, the square of 0.01 px at unit weight. */
const MIN_COST = 1e-4;

const powerOfTenAbove = (value: number): number => 10 ** Math.ceil(Math.log10(value));

/** The value of each multiplier that, alone, moves the intrinsics by a cost of one. */
function unitMultipliers(step: Step, costAt: (cameras: Pair<Camera>) => number): Pair<number> {
  return mapPair([0, 1], (axis) => {
    // The cost is quadratic in λ only until an f changes sign, so it is probed from below.
    for (let probe = 1e-30; probe < 1e30; probe *= 10) {
      const cost = costAt(step.camerasAt(axis === 0 ? [probe, 0] : [0, probe]));
      if (cost > 1e-12) return probe / Math.sqrt(cost);
    }
    return 1;
  });
}

/** A step of the published method: the one that led to the scrubber's place, or the one that failed there. */
export function lambdaPlane({ problem, playback }: InspectionInput, wanted: number): LambdaPlane {
  const { trace = [], status } = iterative({ ...problem, trace: true });
  const last = trace.length - 1;
  const index = !playback ? last : Math.min(playback.index, last);
  const stuck = status === 'no-real-root' && index === last;
  const number = stuck ? last + 1 : Math.max(index, 1);
  const step = stepAfter(problem, trace[number - 1]);
  const roots = (trace[number]?.roots ?? []).map((root): ShownRoot => ({
    ...root,
    focals: mapPair(step.camerasAt(root.multipliers), ({ f }) => f),
    valid: root.essentialGap < MAX_ESSENTIAL_GAP,
  }));

  const units = unitMultipliers(stepAfter(problem, trace[0]), costFunction(problem));
  const distance = (a: Pair<number>, b: Pair<number>): number =>
    Math.max(Math.abs(a[0] - b[0]) / units[0], Math.abs(a[1] - b[1]) / units[1]);
  const nearReach = (root?: Root): number =>
    root ? Math.max(distance(root.multipliers, [0, 0]), Math.sqrt(MIN_COST)) : 10;

  // The whole view holds the roots of every step, so that it stays still under the scrubber.
  const wholeAxes = mapPair(units, (unit, axis): Axis => {
    const knee = powerOfTenAbove(unit * nearReach(trace[1]?.roots[0])) / 10;
    const sizes = trace.flatMap((iterate) =>
      iterate.roots.map(({ multipliers }) => Math.abs(multipliers[axis])),
    );
    const farthest = sizes.reduce((most, size) => Math.max(most, size), 1000 * knee);
    return { centre: 0, knee, reach: 2 * powerOfTenAbove(farthest) };
  });

  // The chosen root is shown with the origin, and any other with its nearest neighbour.
  const examined = clamp(wanted, 0, Math.max(roots.length - 1, 0));
  const centre: Pair<number> = examined === 0 ? [0, 0] : roots[examined].multipliers;
  const apart = roots
    .filter((_, other) => other !== examined)
    .map((root) => distance(root.multipliers, centre));
  const reach = examined === 0 ? 1.6 * nearReach(roots[0]) : 1.6 * Math.min(...apart);
  const closeAxes = mapPair(units, (unit, axis): Axis => ({
    centre: centre[axis],
    knee: null,
    reach: unit * reach,
  }));

  const view = (axes: Pair<Axis>, count: number): LambdaView => ({
    axes,
    curves: step.quartics.slice(0, count).map((quartic) => zeroCurve(quartic, axes, SWEEP_LINES)),
  });
  const taken = stuck || index > 0;
  return { step: number, taken, roots, examined, whole: view(wholeAxes, 2), closeUp: view(closeAxes, 3) };
}
