import { levenbergMarquardt } from '../../optim/levenberg-marquardt.ts';
import { add, cross, multiply, scale, unit } from '../../math/matrix3.ts';
import { rotationFromVector } from '../../math/rotation.ts';
import { clamp, evenSample, median } from '../../math/statistics.ts';
import { DEFAULT_THRESHOLD, SEARCH_MATCHES } from '../../fundamental/estimate.ts';
import { combine, flatten, rowsOf } from '../../math/row-major3.ts';
import { magsacLoss, magsacWeight } from '../../optim/magsac.ts';
import { pack, subsample, toPixels, type Normalisation, type Points } from '../../geometry/points.ts';
import { inliersOf, ransac, type Estimator } from '../../optim/ransac.ts';
import { criticality } from '../../geometry/criticality.ts';
import { essentialFromFundamental, fundamentalFromPose } from '../../geometry/epipolar.ts';
import { decomposeEssential } from '../../geometry/pose.ts';
import type { Camera, Match, Pair, Pose } from '../../types.ts';
import { withFocals } from './closed-form.ts';
import { sampsonCost, sampsonEquations, sampsonWorkspace } from '../../geometry/sampson-fit.ts';
import { squaredSampsons } from '../../geometry/sampson.ts';
import { MIN_MATCHES } from '../../limits.ts';
import { solveSixPoints, type FocalModel } from './six-point-minimal.ts';
import type { Solution, SolverProblem } from '../types.ts';

/** A sample free of outliers is often still too noisy to start from, so RANSAC draws at least this many. */
const MIN_SAMPLES = 100;
/** A criticality measure below this is zero but for the precision of the fit. */
const CRITICAL = 1e-5;
const DIFFERENCE_STEP = 1e-7;

type Rig = FocalModel & { pose: Pose };

const centred = (f: number): Pair<Camera> => [
  { f, cx: 0, cy: 0 },
  { f, cx: 0, cy: 0 },
];
const rigOf = (pose: Pose, f: number): Rig => ({
  pose,
  f,
  F: flatten(fundamentalFromPose(pose, centred(f))),
});

/** Any of the four poses serves: all give the same F. */
const poseOf = ({ F, f }: FocalModel): Pose =>
  decomposeEssential(essentialFromFundamental(rowsOf(F), centred(f)))[0];

/** Three steps turn R, two tilt t, and the last is in log f. */
function retract({ pose: { R, t }, f }: Rig, step: number[]): Rig {
  const side = unit(cross(t, Math.abs(t[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const pose = {
    R: multiply(rotationFromVector([step[0], step[1], step[2]]), R),
    t: unit(add(t, add(scale(side, step[3]), scale(cross(t, side), step[4])))),
  };
  return rigOf(pose, f * Math.exp(clamp(step[5], -1, 1)));
}

const NUDGES = Array.from({ length: 6 }, (_, i) =>
  Array.from({ length: 6 }, (_, j) => (i === j ? DIFFERENCE_STEP : 0)),
);

/** Levenberg–Marquardt over the pose and f, on the MAGSAC++ loss of the Sampson errors. */
function optimise(
  model: FocalModel,
  points: Points,
  threshold: number,
  maxIterations: number,
  tolerance: number,
): Rig {
  const inverseSquare = 1 / threshold ** 2;
  const loss = (squared: number): number => magsacLoss(squared * inverseSquare);
  const weight = (squared: number): number => magsacWeight(squared * inverseSquare);
  const workspace = sampsonWorkspace(points);
  const linearise = (rig: Rig) => {
    const tangents = NUDGES.map((nudge) =>
      combine(1 / DIFFERENCE_STEP, retract(rig, nudge).F, -1 / DIFFERENCE_STEP, rig.F),
    );
    return sampsonEquations(rig.F, tangents, workspace, weight);
  };
  const problem = { cost: (rig: Rig) => sampsonCost(rig.F, workspace, loss), linearise, retract };
  return levenbergMarquardt(problem, rigOf(poseOf(model), model.f), { maxIterations, tolerance }).state;
}

function estimatorOf(points: Points, threshold: number): Estimator<FocalModel> {
  return {
    count: points.length / 4,
    sampleSize: 6,
    solve: (sample) => solveSixPoints(points, sample),
    squaredErrors: ({ F }, squares, first, stride, length) =>
      squaredSampsons(F, points, squares, first, stride, length),
    // A wider threshold first draws in the inliers that a noisy sample just misses.
    optimise: (model) =>
      optimise(optimise(model, points, 3 * threshold, 6, 1e-3), points, threshold, 8, 1e-3),
  };
}

/** Centred on the prior principal points, with the unit that the minimal solver needs. The prior f plays no part. */
function centredNormalisation(matches: Match[], [first, second]: Pair<Camera>): Normalisation {
  const radii = evenSample(matches, 64).map(([x1, y1, x2, y2]) =>
    Math.hypot(x1 - first.cx, y1 - first.cy, x2 - second.cx, y2 - second.cy),
  );
  const size = Math.max(1.5 * median(radii), 1e-9);
  return withFocals([first, second], [size, size]);
}

/** The minimal solver for the pose and one focal length, inside RANSAC with local optimisation. */
export function sixPoint(problem: Omit<SolverProblem, 'F'>): Solution {
  const { matches = [], seed } = problem;
  const normalisation = centredNormalisation(matches, problem.priors);
  const threshold = (problem.threshold ?? DEFAULT_THRESHOLD) / normalisation[0].f;
  const all = pack(matches, normalisation);
  const estimator = estimatorOf(subsample(all, SEARCH_MATCHES), threshold);
  const { best, iterations } = ransac(estimator, { threshold, seed, minIterations: MIN_SAMPLES });
  if (!best || best.inlierCount < MIN_MATCHES) {
    const message = `No pose and real focal length fit more than six matches, in ${iterations} samples.`;
    return { status: 'no-real-root', message, cameras: null, iterations };
  }

  const rig = optimise(best.model, all, threshold, 50, 1e-8);
  const found = {
    iterations,
    F: toPixels(rig.F, normalisation),
    inliers: inliersOf(estimatorOf(all, threshold), rig, threshold),
  };
  if (criticality(rig.pose, true).measure < CRITICAL) {
    const message = 'The axes are parallel, or meet equally far from both cameras, so any focal length fits.';
    return { status: 'degenerate', message, cameras: null, ...found };
  }
  const message = `${found.inliers.length} of ${matches.length} matches fit one pose and focal length.`;
  const f = rig.f * normalisation[0].f;
  return { status: 'ok', message, cameras: withFocals(normalisation, [f, f]), ...found };
}
