import { ADVICE } from '../calibration/verdict/advice.ts';
import { solveWithTestedPriors } from '../calibration/verdict/declared-priors.ts';
import { counted } from '../format-number.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { criticality, NEARLY_CRITICAL } from '../geometry/criticality.ts';
import { distortionOf } from '../geometry/lens.ts';
import { GUESS, isGuess } from '../model/lens-prior.ts';
import { pick, type Pose } from '../types.ts';
import { unshared, type Given } from '../unshared.ts';
import { verdictOf, type Cause } from '../verdict.ts';
import { adjustPoints } from './bundle-adjustment.ts';
import { answerCauses, inputCauses, nameOf } from './causes.ts';
import { strongest } from './initialise.ts';
import { measureUncertainties, type Uncertainty } from './intervals.ts';
import { DEFAULT_OPTIONS, type ViewsOptions } from './options.ts';
import { reconstruct, type Reconstructed } from './reconstruct.ts';
import { lensOfView, placedViews, poseBetween, triangulateTracks } from './reconstruction.ts';
import { createSetup, type Setup } from './setup.ts';
import { calibrateSinglePair, type Placed } from './single-pair.ts';
import type { PairResult, ViewsCalibration, ViewsProblem } from './types.ts';
import { acceptViews } from './validate.ts';
import { verifyPair, type Edge } from './view-graph.ts';
import { worldOf } from './world.ts';

function describePlaced(
  fitted: Reconstructed,
  edges: readonly Edge[],
  { origins, lensOf }: Setup,
  uncertainties: Map<number, Uncertainty>,
): Placed {
  const { reconstruction, tracks, threshold, objective, agreeing } = fitted;
  const { poses, lenses } = reconstruction;
  const perView = <T>(of: (view: number) => T): (T | null)[] => poses.map((pose, view) => pose && of(view));
  return {
    cameras: perView((view) => {
      const { f, cx, cy } = lensOfView(reconstruction, view);
      return { f, cx: origins[view].cx + cx, cy: origins[view].cy + cy };
    }),
    intervals: perView((view) => uncertainties.get(lensOf[view])!.interval),
    openEnds: perView((view) => uncertainties.get(lensOf[view])!.openEnds),
    distortionIntervals: perView((view) => uncertainties.get(lensOf[view])!.distortion),
    dataShare: perView((view) => uncertainties.get(lensOf[view])!.dataShare),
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
    openEnds: none,
    distortionIntervals: none,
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

function solveAsDeclared(problem: ViewsProblem, setup: Setup, edges: readonly Edge[]): ViewsCalibration {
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
  const uncertainties = joint ? measureUncertainties(joint, setup) : new Map<number, Uncertainty>();
  const single = joint ? null : calibrateSinglePair(problem, setup, edges.indexOf(strongest(verified)));
  const result = joint ? describePlaced(joint, edges, setup, uncertainties) : single?.placed;
  if (!result || !result.intervals.flat().every((end) => end === null || (end > 0 && end < Infinity))) {
    return failure(
      'degenerate',
      { kind: 'no-answer', message: 'No cameras anywhere near the priors fit the matches.' },
      edges,
      setup,
    );
  }

  const { inliers, ...answer } = result;
  const own = single?.causes;
  const { poses } = answer;
  const pairs = pairResults(edges, setup, poses, inliers);
  const placed = [...poses.keys()].filter((view) => poses[view]);
  const doubts = own ?? answerCauses(problem, setup, edges, pairs, placed, uncertainties, joint ?? {});
  const input = inputCauses(problem, setup, edges, pairs, placed).filter(
    ({ kind }) => !own?.some((cause) => cause.kind === kind),
  );
  const causes = [...(joint?.causes ?? []), ...input, ...doubts];
  const used = pairs.filter((pair) => pair.inliers.length > 0).length;
  const message = `${placed.length} of ${poses.length} views were placed, from ${used} of ${counted(pairs.length, 'pair')}.`;
  return { status: 'ok', message, verdict: verdictOf(causes), ...answer, pairs };
}

export function solveViews(problem: ViewsProblem, options: ViewsOptions): ViewsCalibration {
  const declared = createSetup(problem, options);
  const { lensOf, priors } = declared;
  const firsts = priors.map((_, lens) => lensOf.indexOf(lens));
  let edges: Edge[] | undefined;
  function solve(ignored: number[]) {
    const guess = (view: number) => defaultPrior(problem.views[view]).f;
    const setup = {
      ...declared,
      origins: declared.origins.map((origin, view) =>
        ignored.includes(lensOf[view]) ? { ...origin, f: guess(view) } : origin,
      ),
      priors: priors.map((prior, lens) =>
        ignored.includes(lens)
          ? { ...prior, centre: { ...prior.centre, f: guess(firsts[lens]) }, logFocal: GUESS }
          : prior,
      ),
    };
    edges ??= problem.pairs.map((pair, index) => verifyPair(pair, index, setup));
    const result = solveAsDeclared(problem, setup, edges);
    const lenses = priors.map((_, lens) => {
      const view = lensOf.findIndex((own, one) => own === lens && result.cameras?.[one]);
      return view < 0
        ? null
        : {
            f: result.cameras![view]!.f,
            interval: result.intervals![view]!,
            openEnds: result.openEnds[view]!,
          };
    });
    return { result, lenses, isStrained: result.verdict.level === 'unreliable' };
  }
  if (declared.errors === 'ideal') return solve([]).result;
  const { result, causes } = solveWithTestedPriors(
    priors.map((prior, lens) => ({
      name: priors.length === 1 ? 'f' : `the f of ${nameOf(problem, firsts[lens])}`,
      f: prior.centre.f,
      width: isGuess(prior) ? undefined : prior.logFocal.sigma,
      image: problem.views[firsts[lens]],
    })),
    solve,
  );
  return { ...result, verdict: verdictOf([...result.verdict.causes, ...causes]) };
}

/**
 * The lenses and poses of a set of views, from the matches of its pairs. Malformed input throws an `InputError`.
 * Pairs of wrong matches are dropped, and a view that cannot be placed is null.
 */
export function calibrateViews(problem: Given<ViewsProblem>): ViewsCalibration {
  return unshared(solveViews(acceptViews(problem), DEFAULT_OPTIONS));
}
