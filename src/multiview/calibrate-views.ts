import { ADVICE } from '../calibration/verdict/advice.ts';
import { counted } from '../format-number.ts';
import { criticality, NEARLY_CRITICAL } from '../geometry/criticality.ts';
import { distortionOf } from '../geometry/lens.ts';
import { pick, type Pose } from '../types.ts';
import { unshared, type Given } from '../unshared.ts';
import { verdictOf, type Cause } from '../verdict.ts';
import { adjustPoints } from './bundle-adjustment.ts';
import { answerCauses, inputCauses, STABILISED } from './causes.ts';
import { strongest } from './initialise.ts';
import { uncertaintiesOf, type Uncertainty } from './intervals.ts';
import { DEFAULT_OPTIONS, type ViewsOptions } from './options.ts';
import { reconstruct, type Reconstructed } from './reconstruct.ts';
import { lensOfView, placedViews, poseBetween, triangulateTracks } from './reconstruction.ts';
import { setupOf, type Setup } from './setup.ts';
import { calibrateSinglePair, type Placed } from './single-pair.ts';
import type { PairResult, ViewsCalibration, ViewsProblem } from './types.ts';
import { acceptViews } from './validate.ts';
import { edgeOf, type Edge } from './view-graph.ts';
import { worldOf } from './world.ts';

function placedOf(
  fitted: Reconstructed,
  edges: readonly Edge[],
  { origins, lensOf }: Setup,
  uncertainties: Uncertainty[],
): Placed {
  const { reconstruction, tracks, threshold, objective, agreeing, stabilised } = fitted;
  const { poses, lenses } = reconstruction;
  const perView = <T>(of: (view: number) => T): (T | null)[] => poses.map((pose, view) => pose && of(view));
  return {
    cameras: perView((view) => {
      const { f, cx, cy } = stabilised ? lensOfView(reconstruction, view) : lenses[lensOf[view]];
      return { f, cx: origins[view].cx + cx, cy: origins[view].cy + cy };
    }),
    intervals: perView((view) => uncertainties[lensOf[view]].interval),
    dataShare: perView((view) => uncertainties[lensOf[view]].dataShare),
    distortion: perView((view) => distortionOf(lenses[lensOf[view]])),
    ...worldOf(adjustPoints(triangulateTracks(reconstruction, tracks, threshold), objective), origins),
    inliers: edges.map(({ views, places }, k) =>
      views.every((view) => poses[view]) ? pick(places, agreeing[k]) : [],
    ),
  };
}

function pairResults(
  edges: readonly Edge[],
  { lensOf }: Setup,
  poses: (Pose | null)[],
  inliers: number[][],
): PairResult[] {
  return edges.map(({ views }, k) => {
    const [first, second] = pick(poses, views);
    const pose =
      first && second && criticality(poseBetween(first, second), lensOf[views[0]] === lensOf[views[1]]);
    return {
      views,
      inliers: inliers[k] ?? [],
      critical: pose && pose.measure < NEARLY_CRITICAL ? pose.nearest : null,
    };
  });
}

function failure(
  status: ViewsCalibration['status'],
  cause: Cause,
  edges: readonly Edge[],
  setup: Setup,
): ViewsCalibration {
  const none = setup.origins.map(() => null);
  const nothing = {
    cameras: null,
    intervals: null,
    dataShare: none,
    distortion: none,
    poses: none,
    points: [],
  };
  return {
    status,
    message: cause.message,
    verdict: verdictOf([cause]),
    ...nothing,
    pairs: pairResults(edges, setup, none, []),
  };
}

export function solveViews(problem: ViewsProblem, options: ViewsOptions): ViewsCalibration {
  const setup = setupOf(problem, options);
  const edges = problem.pairs.map((pair, index) => edgeOf(pair, index, setup));
  const verified = edges.filter(({ inliers }) => inliers.length > 0);
  if (verified.length === 0) {
    const message = 'No pair has more matches on one fundamental matrix than chance would give.';
    return failure(
      'no-fundamental',
      { kind: 'too-few-inliers', message, advice: ADVICE['too-few-inliers'] },
      edges,
      setup,
    );
  }

  const fitted = verified.length > 1 ? reconstruct(edges, setup) : null;
  const joint = fitted && placedViews(fitted.reconstruction).length > 2 ? fitted : null;
  const uncertainties = joint ? uncertaintiesOf(joint, setup) : [];
  const single = joint ? null : calibrateSinglePair(problem, setup, edges.indexOf(strongest(verified)));
  const result = joint ? placedOf(joint, edges, setup, uncertainties) : single;
  if (!result || !result.intervals.flat().every((end) => end === null || (end > 0 && end < Infinity))) {
    return failure(
      'degenerate',
      { kind: 'no-answer', message: 'No cameras anywhere near the priors fit the matches.' },
      edges,
      setup,
    );
  }

  const { cameras, intervals, dataShare, distortion, poses, points } = result;
  const pairs = pairResults(edges, setup, poses, result.inliers);
  const placed = [...poses.keys()].filter((view) => poses[view]);
  const causes = [
    ...inputCauses(problem, setup, edges, pairs, placed).filter(
      ({ kind }) => !single?.causes.some((own) => own.kind === kind),
    ),
    ...(single?.causes ?? answerCauses(problem, setup, edges, pairs, placed, uncertainties)),
    ...(joint?.stabilised ? [STABILISED] : []),
  ];
  const used = pairs.filter(({ inliers }) => inliers.length > 0).length;
  const message = `${placed.length} of ${poses.length} views were placed, from ${used} of ${counted(pairs.length, 'pair')}.`;
  return {
    status: 'ok',
    message,
    verdict: verdictOf(causes),
    cameras,
    intervals,
    dataShare,
    distortion,
    poses,
    points,
    pairs,
  };
}

/**
 * The lenses and poses of a set of views, from the matches of its pairs. Malformed input throws an `InputError`.
 * Pairs of wrong matches are dropped, and a view that cannot be placed is null.
 */
export function calibrateViews(problem: Given<ViewsProblem>): ViewsCalibration {
  return unshared(solveViews(acceptViews(problem), DEFAULT_OPTIONS));
}
