import { DEFAULT_SHARED_WEIGHTS, DEFAULT_WEIGHTS, type Weights, type Widths } from '../calibration/types.ts';
import { ruleWeights } from '../calibration/weight-rule.ts';
import { mapPair, type Camera, type ImageSize, type Pair } from '../types.ts';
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

/** A width of zero is left unsaid. */
export const priorWidthsOf = ({
  logFocalSigma,
  logFocalSigma2,
  principalPointSigma,
}: Settings): Pair<Widths> =>
  mapPair([logFocalSigma, logFocalSigma2 || logFocalSigma], (logFocal) => ({
    logFocal: logFocal || undefined,
    principalPoint: principalPointSigma || undefined,
  }));

export const knownCameraOf = ({ knownCamera, sharedCamera }: Settings): 1 | undefined =>
  knownCamera && !sharedCamera ? 1 : undefined;

export function weightsOf(settings: Settings, priors: Pair<Camera>): Pair<Weights> {
  const { noise, sharedCamera, weightsFollowTrust } = settings;
  if (weightsFollowTrust)
    return ruleWeights({ priors, priorWidths: priorWidthsOf(settings), noise, sharedCamera });
  const scaled = (factor: number): Weights => ({
    focal: factor * settings.focalWeight,
    principalPoint: factor * settings.principalPointWeight,
  });
  return [scaled(1), scaled(sharedCamera ? 1 : settings.secondCameraWeight)];
}

/** Pixels on each axis: a distance of N(0, σₚ²) in a uniform direction has a variance of σₚ²/2 there. */
export const truePrincipalPointSigma = ({ principalPointError }: Settings): number =>
  Math.max(principalPointError / Math.SQRT2, 0.01);

/** A synthetic scene tells its known camera, and the size of its principal-point error unless a width is given. */
export const asTold = (settings: Settings): Settings => ({
  ...settings,
  ...(settings.knownCamera && { priorF2: settings.f2, priorDx2: 0, priorDy2: 0 }),
  principalPointSigma: settings.principalPointSigma || truePrincipalPointSigma(settings),
});

/** The settings for one shared camera or for two, with the authors' weights for that problem. */
export function cameraSharing(
  sharedCamera: boolean,
): Pick<Settings, 'sharedCamera' | 'focalWeight' | 'principalPointWeight'> {
  const weights = sharedCamera ? DEFAULT_SHARED_WEIGHTS : DEFAULT_WEIGHTS;
  return { sharedCamera, focalWeight: weights.focal, principalPointWeight: weights.principalPoint };
}

/** For a synthetic scene, whose noise is known. */
export const withNoiseThreshold = (settings: Settings): Settings =>
  settings.thresholdFollowsNoise
    ? { ...settings, threshold: Math.max(settings.threshold, 3 * settings.noise) }
    : settings;
