import { DEFAULT_SHARED_WEIGHTS, DEFAULT_WEIGHTS, type Weights } from '../calibration/types.ts';
import type { Camera, ImageSize, Pair } from '../types.ts';
import type { Settings } from './settings.ts';

export function priorsOf(settings: Settings, [first, second]: Pair<ImageSize>): Pair<Camera> {
  const prior = (f: number, image: ImageSize, dx: number, dy: number): Camera => ({
    f,
    cx: image.width / 2 + dx,
    cy: image.height / 2 + dy,
  });
  const { priorF1, priorDx1, priorDy1, priorF2, priorDx2, priorDy2 } = settings;
  return [
    prior(priorF1, first, priorDx1, priorDy1),
    settings.sharedCamera
      ? prior(priorF1, second, priorDx1, priorDy1)
      : prior(priorF2, second, priorDx2, priorDy2),
  ];
}

export function weightsOf(settings: Settings): Pair<Weights> {
  const scaled = (factor: number): Weights => ({
    focal: factor * settings.focalWeight,
    principalPoint: factor * settings.principalPointWeight,
  });
  return [scaled(1), scaled(settings.sharedCamera ? 1 : settings.secondCameraWeight)];
}

/** A width of zero is left to `refined`. */
export const priorWidthsOf = ({ logFocalSigma, logFocalSigma2, principalPointSigma }: Settings) => ({
  logFocal: logFocalSigma ? Math.max(logFocalSigma, logFocalSigma2) : undefined,
  principalPoint: principalPointSigma || undefined,
});

/** Pixels on each axis: a distance of N(0, σₚ²) in a uniform direction has a variance of σₚ²/2 there. */
export const truePrincipalPointSigma = ({ principalPointError }: Settings): number =>
  Math.max(principalPointError / Math.SQRT2, 0.01);

/** The settings for one shared camera or for two, with the authors' weights for that problem. */
export function cameraSharing(
  sharedCamera: boolean,
): Pick<Settings, 'sharedCamera' | 'focalWeight' | 'principalPointWeight'> {
  const weights = sharedCamera ? DEFAULT_SHARED_WEIGHTS : DEFAULT_WEIGHTS;
  return { sharedCamera, focalWeight: weights.focal, principalPointWeight: weights.principalPoint };
}
