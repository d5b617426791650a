import { costOf } from '../calibration/kruppa/cost.ts';
import { guarded } from '../calibration/kruppa/guarded.ts';
import type { SolverProblem, Weights } from '../calibration/types.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';

/**
 * A calibration in two numbers, on which the cost is exactly w_c · shift² + w_f · move². `shift` is how far the
 * principal points are from their priors. `move` is f − prior for one unknown f, and for two their distance from
 * the priors, which has no sign.
 */
export type Place = readonly [shift: number, move: number];

export type ValidCalibrations = {
  /** The least shift that makes each move valid, in unbroken runs. With two unknown lenses, a larger one does too. */
  edge: Place[][];
  /** The answer as the focal weight rises from nearly nothing to nearly everything. */
  path: Place[];
  /** The range of moves that holds the path and the marks. */
  moves: Pair<number>;
};

export const hasOneFocal = ({ sharedCamera, knownCamera }: SolverProblem): boolean =>
  Boolean(sharedCamera) || knownCamera !== undefined;

export const pairOfWeights = ({ weights }: SolverProblem): Pair<Weights> => {
  if (!Array.isArray(weights)) throw new Error('The picture needs a weight for each camera.');
  return weights;
};

export function placeOf(problem: SolverProblem, cameras: Pair<Camera>): Place {
  const [{ weights, priors }, [unit]] = [costOf(problem), pairOfWeights(problem)];
  let [shift, move] = [0, 0];
  cameras.forEach(({ f, cx, cy }, k) => {
    if (k === problem.knownCamera) return;
    move += weights[3 * k] * (f - priors[k].f) ** 2;
    shift += weights[3 * k + 1] * ((cx - priors[k].cx) ** 2 + (cy - priors[k].cy) ** 2);
  });
  const sign = hasOneFocal(problem) ? Math.sign(cameras[0].f - priors[0].f) : 1;
  return [Math.sqrt(shift / unit.principalPoint), sign * Math.sqrt(move / unit.focal)];
}

/** The same problem with camera 1's focal weight this many times its principal point's. */
function reweighted(problem: SolverProblem, ratio: number): SolverProblem {
  const weights = pairOfWeights(problem);
  const factor = (ratio * weights[0].principalPoint) / weights[0].focal;
  return { ...problem, weights: mapPair(weights, (own) => ({ ...own, focal: factor * own.focal })) };
}

/** A ratio of weights at which f stays put to a thousandth of a pixel. */
const HELD = 1e5;
const PATH_RATIOS = Array.from({ length: 56 }, (_, step) => 10 ** (step / 5 - 8));
const LEVELS = 48;
const ANGLE_STEPS = 14;

/** The least shift that makes these focal lengths valid; infinite if none does. */
function leastShift(problem: SolverProblem, moves: Pair<number>): number {
  const priors = mapPair(problem.priors, (prior, k) => ({ ...prior, f: prior.f + moves[k] }));
  if (priors.some(({ f }) => f <= 0)) return Infinity;
  const { cameras } = guarded({ ...reweighted(problem, HELD), priors });
  const isHeld = cameras && Math.abs(cameras[0].f / priors[0].f - 1) < 1e-3;
  return isHeld ? placeOf(problem, cameras)[0] : Infinity;
}

/** For two lenses: the least over the directions near `towards`, by golden section. */
function leastShiftAt(problem: SolverProblem, move: number, towards: Pair<Camera>): number {
  const [first, second] = pairOfWeights(problem);
  const stretch = Math.sqrt(first.focal / second.focal);
  const at = (angle: number) =>
    leastShift(problem, [move * Math.cos(angle), stretch * move * Math.sin(angle)]);
  const start = Math.atan2(
    (towards[1].f - problem.priors[1].f) / stretch,
    towards[0].f - problem.priors[0].f,
  );
  const golden = (Math.sqrt(5) - 1) / 2;
  let [far, near, best] = [start - 1.2, start + 1.2, start + 1.2 * (2 * golden - 1)];
  let least = at(best);
  for (let step = 0; step < ANGLE_STEPS; step++) {
    const trial = far + near - best;
    const shift = at(trial);
    if (shift < least) [near, best, least] = [best, trial, shift];
    else far = trial;
    // The best angle stays in the part of the bracket that is next to `near`.
    if (Math.abs(best - far) < Math.abs(best - near)) [far, near] = [near, far];
  }
  return least;
}

/** It depends on F and the priors, and not on the ratio of the weights. `marks` are calibrations to leave room for. */
export function validCalibrations(problem: SolverProblem, marks: readonly Pair<Camera>[]): ValidCalibrations {
  const answers = PATH_RATIOS.map((ratio) => guarded(reweighted(problem, ratio)).cameras).filter(
    (one) => one !== null,
  );
  const path = answers.map((cameras) => placeOf(problem, cameras));
  const { f } = problem.priors[0];
  // A formula near a critical pose can be anywhere, and would leave no room for the rest.
  const shown = [...path, ...marks.map((cameras) => placeOf(problem, cameras))].map(([, move]) => move);
  const [low, high] = [Math.max(Math.min(0, ...shown), -0.8 * f), Math.min(Math.max(0, ...shown), 1.5 * f)];
  const margin = Math.max(0.22 * (high - low), 1e-3 * f);
  const isSigned = hasOneFocal(problem);
  const moves: Pair<number> = [isSigned ? low - margin : 0, high + margin];
  const spacing = (moves[1] - moves[0]) / LEVELS;
  const levels = Array.from({ length: LEVELS + 1 }, (_, step) => moves[0] + step * spacing);
  const filled = levels.flatMap((move): Place[] => {
    const gaps = path.map((place) => Math.abs(place[1] - move));
    const nearest = gaps.indexOf(Math.min(...gaps));
    if (gaps[nearest] < spacing && move < moves[1] && move > moves[0]) return [];
    if (isSigned) return [[leastShift(problem, [move, problem.sharedCamera ? move : 0]), move]];
    return nearest < 0 ? [] : [[leastShiftAt(problem, move, answers[nearest]), move]];
  });
  const edge: Place[][] = [[]];
  for (const place of [...path, ...filled].sort((a, b) => a[1] - b[1])) {
    if (Number.isFinite(place[0])) edge[edge.length - 1].push(place);
    else edge.push([]);
  }
  return { edge: edge.filter((run) => run.length > 1), path, moves };
}
