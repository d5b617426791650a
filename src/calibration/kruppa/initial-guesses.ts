import type { Pair } from '../../types.ts';
import { preconditionedGradient, costAt, type Intrinsics } from './cost.ts';
import type { Constrained } from './constrained-newton.ts';
import { kappaGradient } from './equations.ts';
import { solveOnPlane } from './solve-on-plane.ts';

/** A heuristic: descent from a root that costs this many times the answer in hand does not beat it. */
const REACH = 30;

/** Multiples of the prior f, nearest first. Beside an epipole the cheapest answer can have a tiny f. */
const FAR_FACTORS = [0.4, 2.5, 0.15, 0.03];
const SHARED_SCALINGS = [1, 0.8, 1.25, 0.6, 1.7, ...FAR_FACTORS].map((factor): Pair<number> => [
  factor,
  factor,
]);
const SEPARATE_SCALINGS = FAR_FACTORS.flatMap((factor): Pair<number>[] => [
  [factor, factor],
  [factor, 1],
  [1, factor],
]);

/** Planes of each kind that are tried before a problem is given up. */
const LAST_RESORT = 48;

/** A step of one camera, or of both at once. */
const stepOf = (cameras: Pair<number>, f: number, u: number, v: number): Intrinsics =>
  cameras.flatMap((moves) => [moves * f, moves * u, moves * v]);

/** The plane in which only the principal point moves. */
const level = (cameras: Pair<number>): Pair<Intrinsics> => [
  stepOf(cameras, 0, 1, 0),
  stepOf(cameras, 0, 0, 1),
];

/** The plane in which f moves, and the principal point along a line at this angle. */
const upright = (angle: number): Pair<Intrinsics> => [
  stepOf([1, 1], 1, 0, 0),
  stepOf([1, 1], 0, Math.cos(angle), Math.sin(angle)),
];

const SHARED_LEVELS = [level([1, 1])];
const SEPARATE_LEVELS = [level([1, 0]), level([0, 1])];

/**
 * Places from which to look for the least cost, most of them the exact solutions on a plane.
 * `toBeat` gives the cost of the answer in hand; focal lengths that alone cost more are not tried.
 */
export function* starts({ cost, equations }: Constrained, toBeat: () => number): Generator<Intrinsics> {
  const { prior, sharedCamera } = cost;
  const scaled = (first: number, second: number): Intrinsics => [
    first * prior[0],
    0,
    0,
    second * prior[3],
    0,
    0,
  ];
  function* rootsOn(origin: Intrinsics, [d1, d2]: Intrinsics[]): Generator<Intrinsics> {
    const roots = solveOnPlane(cost, equations, origin, d1, d2).map(({ intrinsics }) => intrinsics);
    for (const root of roots.sort((a, b) => costAt(cost, a) - costAt(cost, b))) {
      if (costAt(cost, root) < REACH * toBeat()) yield root;
    }
  }

  yield prior;
  // The plane of the paper's first iteration.
  yield* rootsOn(
    prior,
    equations.map((kappa) => preconditionedGradient(cost, kappaGradient(kappa, prior))),
  );
  if (sharedCamera) for (const angle of [0.3, 1.35, 2.4]) yield* rootsOn(prior, upright(angle));

  for (const [first, second] of sharedCamera ? SHARED_SCALINGS : SEPARATE_SCALINGS) {
    const origin = scaled(first, second);
    if (costAt(cost, origin) >= toBeat()) continue;
    if (first !== 1 || second !== 1) yield origin;
    for (const plane of sharedCamera ? SHARED_LEVELS : SEPARATE_LEVELS) yield* rootsOn(origin, plane);
  }

  // The valid calibrations of a shared camera are a curve, which may be short and far from the prior.
  if (toBeat() < Infinity) return;
  for (let index = 0; index < LAST_RESORT; index++) {
    const factor = 1000 ** ((2 * index) / LAST_RESORT - 1);
    yield* rootsOn(prior, upright((Math.PI * index) / LAST_RESORT));
    yield* rootsOn(scaled(factor, factor), SHARED_LEVELS[0]);
  }
}
