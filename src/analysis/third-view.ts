import { widthsFor } from '../calibration/types.ts';
import type { ViewsProblem } from '../multiview/types.ts';
import { knownCameraOf, priorsOf, priorWidthsOf } from '../synthetic/priors.ts';
import type { Scene } from '../synthetic/scene.ts';
import type { Settings } from '../synthetic/settings.ts';
import { takeThirdPhoto } from '../synthetic/third-photo.ts';
import { runTrial, withKnownNoise } from './trial.ts';
import type { ThirdView } from './types.ts';

/** The settings of pairs 1–3 and 2–3, each as a two-view problem of its own. */
function settingsWithThird(settings: Settings): Settings[] {
  const { priorF2, priorDx2, priorDy2, priorF3, sharedCamera } = settings;
  const withFirst = { ...settings, knownCamera: false, priorF2: priorF3, priorDx2: 0, priorDy2: 0 };
  const withSecond = { ...withFirst, priorF1: priorF2, priorDx1: priorDx2, priorDy1: priorDy2 };
  return [withFirst, sharedCamera ? withFirst : withSecond];
}

/** Only what is quick enough for every step of a drag. The joint calibration of `problem` is left to the caller. */
export function thirdViewOf(scene: Scene, settings: Settings): ThirdView {
  const { images } = scene;
  const { camera, placement, matches } = takeThirdPhoto(scene, settings);
  const told = withKnownNoise(settings);
  const pairSettings = settingsWithThird(told);
  const priors = [...priorsOf(told, images), priorsOf(pairSettings[0], images)[1]];
  const [withFirst, withSecond] = pairSettings.map((ofPair, k) => {
    const trial = runTrial({ images, matches: matches[k] }, ofPair, ['guarded']);
    return trial.F && { F: trial.F, cameras: trial.estimates[0].cameras ?? trial.priors };
  });
  const priorWidths = priorWidthsOf(told);
  const problem: ViewsProblem = {
    views: priors.map((prior, view) => ({
      ...images[0],
      name: `Photo ${view + 1}`,
      prior,
      logFocalSigma:
        view === 1
          ? widthsFor({ priorWidths, sharedCamera: told.sharedCamera, knownCamera: knownCameraOf(told) }, 1)
              .logFocal
          : undefined,
      camera: settings.sharedCamera ? 'shared' : undefined,
    })),
    pairs: [
      { views: [0, 1], matches: scene.matches },
      { views: [0, 2], matches: matches[0] },
      { views: [1, 2], matches: matches[1] },
    ],
    seed: settings.seed,
    errors: 'ideal',
    priorWidths: priorWidths[0],
  };
  return { camera, placement, pairs: withFirst && withSecond && [withFirst, withSecond], problem };
}
