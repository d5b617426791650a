import { evenSample } from '../math/statistics.ts';
import { bestOf, type Method } from '../calibration/methods.ts';
import { measureErrors, runSyntheticTrial, runTrial, type Estimate, type Trial } from './trial.ts';
import { criticality } from '../geometry/criticality.ts';
import { undistortMatch } from '../geometry/distortion.ts';
import { essentialFromFundamental } from '../geometry/epipolar.ts';
import { decomposeEssential } from '../geometry/pose.ts';
import { sampsonError } from '../geometry/sampson.ts';
import { knownCameraOf } from '../synthetic/priors.ts';
import type { Scene } from '../synthetic/scene.ts';
import { NUMBER_SETTINGS } from '../synthetic/settings.ts';
import { pick, type Dataset, type Match } from '../types.ts';
import type { Analysis, Request } from './types.ts';
import { reconstructedGeometry, syntheticGeometry } from './scene-geometry.ts';
import { thirdViewOf } from './third-view.ts';

/** As many as a synthetic scene can have, so that only long lists of real matches are thinned. */
const MAX_SHOWN_MATCHES = NUMBER_SETTINGS.pointCount.range[1];

function trialOf({ settings, methods, dataset, skipVerdicts }: Request): Trial & { scene?: Scene } {
  const options = { trace: true, verdicts: !skipVerdicts };
  return dataset
    ? runTrial(dataset, settings, methods, options)
    : runSyntheticTrial(settings, methods, options);
}

/** The chosen methods, and `guarded` beside `iterative` when that fails. */
function withRescue({ estimates, estimateWith }: Trial): Estimate[] {
  const find = (name: Method) => estimates.find(({ method }) => method === name);
  const rescue = !['ok', 'no-fundamental', undefined].includes(find('iterative')?.status) && !find('guarded');
  return rescue ? [...estimates, estimateWith('guarded')] : estimates;
}

export function analyse(request: Request): Analysis {
  const { settings, methods } = request;
  const trial = trialOf(request);
  const { priors, F, scene, poseWith } = trial;
  const dataset: Dataset = request.dataset ?? scene!;
  const matches = dataset.matches ?? [];
  const estimates = request.skipRescue ? trial.estimates : withRescue(trial);

  const best = scene ? undefined : (bestOf(estimates) ?? trial.estimateWith('guarded'));
  const bestCameras = best?.cameras ?? priors;
  const bestPose = best ? (best.pose ?? poseWith(bestCameras)) : null;
  // All four poses of an essential matrix are equally critical, so F alone is enough to tell.
  const pose =
    scene?.truth.pose ?? bestPose ?? (F && decomposeEssential(essentialFromFundamental(F, bestCameras))[0]);

  // Behind a distorting lens, F alone would miscount the inliers of the answer.
  const fitted = best?.distortion && best.F && best.inliers ? { F: best.F, inliers: best.inliers } : trial;
  const inliers = pick(matches, fitted.inliers);
  const isInlier = new Set(fitted.inliers);
  const straighten = (match: Match) => undistortMatch(bestCameras, best?.distortion, match);
  const straightened = inliers.map(straighten).filter((match) => match !== null);
  const { truth = null } = dataset;
  return {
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
    shownMatches: evenSample([...matches.keys()], MAX_SHOWN_MATCHES).map((index) => ({
      index,
      match: matches[index],
      inlier: isInlier.has(index),
      error: fitted.F && sampsonError(fitted.F, straighten(matches[index]) ?? matches[index]),
    })),
    F,
    fundamental: trial.fundamental && { ...trial.fundamental, inliers: [] },
    estimates,
    criticality: pose && criticality(pose, settings.sharedCamera, knownCameraOf(settings)),
    sceneGeometry: scene
      ? syntheticGeometry(scene, estimates, poseWith)
      : bestPose && reconstructedGeometry(bestCameras, bestPose, straightened, estimates, poseWith),
    thirdView: scene && settings.thirdCamera && !request.skipThirdView ? thirdViewOf(scene, settings) : null,
  };
}
