import { counted, fixed, percent, SUBSCRIPTS } from '../../format-number.ts';
import type { FundamentalEstimate } from '../../fundamental/types.ts';
import { criticality, NEARLY_CRITICAL } from '../../geometry/criticality.ts';
import { essentialFromFundamental } from '../../geometry/epipolar.ts';
import { decomposeEssential } from '../../geometry/pose.ts';
import type { Camera, Pair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import { statedSpread } from '../../model/lens-prior.ts';
import { widthsFor, type Solution, type TwoViewProblem } from '../types.ts';
import type { Refined } from '../refined/refined.ts';
import { ADVICE } from './advice.ts';
import { withOneLensAdvice } from './assumptions.ts';
import { impossibility } from './declared-priors.ts';
import { declaredPriors } from './input-causes.ts';
import { closedFormReference, type Reference } from './closed-form-reference.ts';
import { describeCriticalPose } from './critical-pose.ts';
import { lensCauses } from './lens-fit.ts';
import { isKnown, precisionCauses } from './precision.ts';

/** A heuristic: with fewer inliers, one bad match can move the answer far. */
const FEW_INLIERS = 20;
/** In log f: how far an answer may be from a usable reference and still be usable itself. */
const AGREEMENT = 0.06;
/** In widths of the prior. Ideal priors have no heavy tail, so they bias the answer sooner, and both pull at once. */
const SURPRISING_FOCAL = { photo: 3, ideal: 2.5 };

export type Evidence = {
  problem: TwoViewProblem;
  solution: Solution;
  /** Null for a given F. */
  estimate: FundamentalEstimate | null;
  /** The answer of `refined`, if there are matches. */
  refined?: Refined;
};

/** Beside a lens that is known, only the other is asked for. */
function unknownsOf(problem: TwoViewProblem): { name: string; k: number }[] {
  if (problem.sharedCamera) return [{ name: 'f', k: 0 }];
  const both = SUBSCRIPTS.map((digit, k) => ({ name: `f${digit}`, k }));
  const unknown = both.filter(({ k }) => !isKnown(widthsFor(problem, k).logFocal));
  return unknown.length > 0 ? unknown : both.filter(({ k }) => k !== problem.knownCamera);
}

/** What in the scene or the pose hides the focal lengths. It is asked only of an answer that is in doubt. */
function geometryCauses({ problem, solution, estimate, refined }: Evidence): Cause[] {
  const { priors, sharedCamera = false } = problem;
  const causes: Cause[] = [];
  const { F, cameras, pose } = refined?.solution.cameras ? refined.solution : solution;
  if (F) {
    // The four poses of an essential matrix are equally critical.
    const critical = criticality(
      pose ?? decomposeEssential(essentialFromFundamental(F, cameras ?? priors))[0],
      sharedCamera,
      problem.knownCamera,
    );
    const { measure, nearest: kind } = critical;
    if (measure < NEARLY_CRITICAL)
      causes.push({ kind, message: describeCriticalPose(critical, sharedCamera), advice: ADVICE[kind] });
  }
  if (estimate?.status !== 'planar') return causes;
  return [{ kind: 'planar', message: estimate.message, advice: ADVICE.planar }, ...causes];
}

/** An answer without an interval of its own is only as good as its agreement with one that has. */
function disagreementCauses(cameras: Pair<Camera>, reference: Reference, problem: TwoViewProblem): Cause[] {
  const { cameras: expected, intervals } = reference;
  if (!expected || !intervals) return [];
  const gapOf = (k: number): number => Math.abs(Math.log(cameras[k].f / expected[k].f));
  const { name, k } = unknownsOf(problem).reduce((a, b) => (gapOf(b.k) > gapOf(a.k) ? b : a));
  if (gapOf(k) <= AGREEMENT) return [];
  const { f } = cameras[k];
  const isOutside = Math.max(intervals[k][0] / f, f / intervals[k][1]) > Math.exp(AGREEMENT);
  const source = problem.matches ? 'a fit to the matches' : 'F alone';
  const message = `This ${name} is ${percent(Math.abs(f / expected[k].f - 1))} ${f > expected[k].f ? 'longer' : 'shorter'} than the ${fixed(expected[k].f, 0)} px that ${source} gives.`;
  const advice = problem.matches ? 'Use the method Refined.' : 'Trust the prior less, or give the matches.';
  return [{ kind: isOutside ? 'contradicted' : 'disagreement', message, advice }];
}

function surpriseCauses(cameras: Pair<Camera>, problem: TwoViewProblem, inDoubt: boolean): Cause[] {
  // An answer that could be anything is no reason to question a mere guess.
  if (inDoubt && problem.errors !== 'ideal' && [0, 1].every((k) => !widthsFor(problem, k).logFocal))
    return [];
  const pulls = unknownsOf(problem).map(
    ({ k }) =>
      Math.abs(Math.log(cameras[k].f / problem.priors[k].f)) /
      statedSpread(widthsFor(problem, k).logFocal).sigma,
  );
  const pull = problem.errors === 'ideal' ? Math.hypot(...pulls) : Math.max(...pulls);
  if (pull <= SURPRISING_FOCAL[problem.errors ?? 'photo']) return [];
  return [
    {
      kind: 'far-from-prior',
      message: 'The answer is far outside the prior.',
      advice: 'Check the prior and the image sizes.',
    },
  ];
}

/** What speaks against the declared lenses. Only `refined` ignores a prior; another method is led astray by it. */
function declarationCauses({ problem, solution, refined }: Evidence): Cause[] {
  if (solution === refined?.solution) return refined.causes;
  const [impossible] =
    problem.errors === 'ideal' ? [] : declaredPriors(problem).flatMap((prior) => impossibility(prior) ?? []);
  return [
    ...(impossible
      ? [{ ...impossible, kind: 'impossible-prior' as const, message: `${impossible.message}.` }]
      : []),
    ...(refined?.causes.filter(({ kind }) => kind !== 'ignored-prior') ?? []),
  ];
}

/** Two photos of one size, of whose lenses nothing is known. */
function mayShareLens(problem: TwoViewProblem): boolean {
  const [first, second] = problem.priors.map(({ f, cx, cy }) =>
    [f, Math.min(cx, cy), Math.max(cx, cy)].join(),
  );
  const isGuessed = [0, 1].every((k) => !widthsFor(problem, k).logFocal);
  return problem.errors !== 'ideal' && !problem.sharedCamera && isGuessed && first === second;
}

/** Every reason to doubt an answer, the most telling first. */
export function findCauses(evidence: Evidence): Cause[] {
  const { problem, solution, estimate, refined } = evidence;
  const { status, message, cameras, inliers } = solution;
  const fromEstimate = (kind: keyof typeof ADVICE): Cause => ({
    kind,
    message: estimate?.message ?? message,
    advice: ADVICE[kind],
  });
  if (!cameras && estimate && estimate.status !== 'ok' && !estimate.F) return [fromEstimate(estimate.status)];
  const turned = estimate?.status === 'pure-rotation' ? [fromEstimate('pure-rotation')] : null;
  if (!cameras) {
    const failure = message === estimate?.message ? 'This method needs F, so it has no answer.' : message;
    return [...(turned ?? geometryCauses(evidence)), { kind: 'no-answer', message: failure }];
  }

  const reference: Reference =
    refined?.solution ?? (solution.F ? closedFormReference(solution.F, problem) : { cameras: null });
  const { intervals, dataShare, openEnds } = reference;
  const imprecision: Cause[] = intervals
    ? precisionCauses(
        unknownsOf(problem).map(({ name, k }) => ({
          name,
          interval: intervals[k],
          dataShare: dataShare?.[k],
          openEnds: openEnds?.[k],
        })),
      )
    : [{ kind: 'undetermined', message: 'The data do not pin the answer down, so it follows the prior.' }];
  const disagreement = disagreementCauses(cameras, reference, problem);
  const inDoubt = imprecision.length > 0;
  const causes = [
    ...declarationCauses(evidence),
    ...(refined && problem.matches ? lensCauses(refined.solution, problem.matches, inDoubt) : []),
    ...(turned ?? (inDoubt || disagreement.length > 0 ? geometryCauses(evidence) : [])),
    ...(mayShareLens(problem) ? withOneLensAdvice(imprecision) : imprecision),
    ...disagreement.filter(({ kind }) => !inDoubt || kind === 'contradicted'),
    ...surpriseCauses(cameras, problem, inDoubt),
  ];
  if (status === 'not-converged') causes.push({ kind: status, message });
  if (inliers && inliers.length < FEW_INLIERS) {
    const few = `With ${counted(inliers.length, 'inlier')}, one bad match can move the answer far.`;
    causes.unshift({ kind: 'few-inliers', message: few, advice: ADVICE.repeated });
  }
  return causes;
}
