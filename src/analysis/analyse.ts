import { evenSample } from '../math/statistics.ts';
import type { Method } from '../calibration/methods.ts';
import { measureErrors, pick, runSyntheticTrial, runTrial, type Estimate, type Trial } from './trial.ts';
import { criticality } from '../geometry/criticality.ts';
import { essentialFromFundamental, sampsonError } from '../geometry/epipolar.ts';
import { decomposeEssential, recoverPose } from '../geometry/pose.ts';
import type { Scene } from '../synthetic/scene.ts';
import { NUMBER_SETTINGS } from '../synthetic/settings.ts';
import type { Camera, Dataset, Pair } from '../types.ts';
import type { Analysis, Facts, Request } from './types.ts';
import { verdictOf } from './verdict.ts';
import { reconstructedWorld, syntheticWorld } from './world.ts';

/** As many as a synthetic scene can have, so that only long lists of real matches are thinned. */
const MOST_SHOWN_MATCHES = NUMBER_SETTINGS.pointCount.range[1];

/** Whose answer stands for the truth when there is none, best first. */
const TRUSTED: Method[] = ['refined', 'guarded'];

function trialOf({ settings, dataset }: Request, methods: Method[]): Trial & { scene?: Scene } {
  return dataset
    ? runTrial(dataset, settings, methods, { trace: true })
    : runSyntheticTrial(settings, methods, { trace: true });
}

/** The chosen methods, and `guarded` beside `iterative` when that fails. */
function shownEstimates(estimates: Estimate[], chosen: Method[]): Estimate[] {
  const iterative = estimates.find(({ method }) => method === 'iterative');
  const rescue = iterative !== undefined && !['ok', 'no-fundamental'].includes(iterative.status);
  return estimates.filter(({ method }) => chosen.includes(method) || (rescue && method === 'guarded'));
}

export function analyse(request: Request): Analysis {
  const { settings, methods } = request;
  const trial = trialOf(request, [...new Set<Method>([...methods, 'guarded'])]);
  const { priors, F, scene } = trial;
  const dataset: Dataset = request.dataset ?? scene!;
  const matches = dataset.matches ?? [];
  const inlierIndices =
    trial.fundamental?.inliers ??
    [...matches.keys()].filter((index) => F && sampsonError(F, matches[index]) <= settings.threshold);
  const inliers = pick(matches, inlierIndices);
  const isInlier = new Set(inlierIndices);

  const poseWith = (cameras: Pair<Camera>) =>
    F && inliers.length > 0 ? recoverPose(F, cameras, inliers) : null;
  const best = TRUSTED.map((name) => trial.estimates.find(({ method }) => method === name)).find(
    (estimate) => estimate?.cameras,
  );
  const bestCameras = best?.cameras ?? priors;
  const bestPose = best?.pose ?? poseWith(bestCameras);
  // All four poses of an essential matrix are equally critical, so F alone is enough to tell.
  const pose =
    scene?.truth.pose ?? bestPose ?? (F && decomposeEssential(essentialFromFundamental(F, bestCameras))[0]);

  const estimates = shownEstimates(trial.estimates, methods).map((one) => ({ ...one, inliers: undefined }));
  const { truth = null } = dataset;
  const facts: Facts = {
    settings,
    methods,
    synthetic: scene !== undefined,
    images: dataset.images,
    priors,
    priorErrors: measureErrors(dataset, priors, () => poseWith(priors)),
    truth,
    truthErrors: truth && measureErrors(dataset, truth.cameras, () => poseWith(truth.cameras)),
    matchCount: matches.length,
    inlierCount: inliers.length,
    shownMatches: evenSample([...matches.keys()], MOST_SHOWN_MATCHES).map((index) => ({
      index,
      match: matches[index],
      inlier: isInlier.has(index),
      error: F && sampsonError(F, matches[index]),
    })),
    F,
    fundamental: trial.fundamental && { ...trial.fundamental, inliers: [] },
    estimates,
    criticality: pose && criticality(pose, settings.sharedCamera),
    world: scene
      ? syntheticWorld(scene, estimates, poseWith)
      : bestPose && reconstructedWorld(bestCameras, bestPose, inliers, estimates, poseWith),
  };
  return { ...facts, verdict: verdictOf(facts) };
}
