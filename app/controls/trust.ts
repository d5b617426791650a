import { ruleSigmas } from '../../src/calibration/weight-rule.ts';
import { significant } from '../../src/format-number.ts';
import { asTold, cameraSharing, priorsOf, priorWidthsOf, weightsOf } from '../../src/synthetic/priors.ts';
import {
  isWeight,
  NUMBER_SETTINGS,
  type NumberSetting,
  type Settings,
} from '../../src/synthetic/settings.ts';
import type { ImageSize, Pair } from '../../src/types.ts';

// How good the priors are and how much they weigh are two views of one thing. Each control shows the value in force.

/** `images` are those of real data, or null for the synthetic scene. */
function trustOf(given: Settings, images: Pair<ImageSize> | null) {
  const settings = images ? given : asTold(given);
  const priors = priorsOf(settings, images ?? [settings, settings]);
  const [weights] = weightsOf(settings, priors);
  const [{ centre, shift }] = ruleSigmas({
    noise: settings.noise,
    sharedCamera: settings.sharedCamera,
    priors,
    priorWidths: priorWidthsOf(settings),
  });
  return {
    weights,
    centre,
    /** The width of the prior f for which the rule gives these weights. */
    implied: Math.log1p((shift * Math.sqrt(weights.principalPoint / weights.focal)) / priors[0].f),
  };
}

const TRUSTS: NumberSetting[] = ['logFocalSigma', 'logFocalSigma2', 'principalPointSigma'];

const rounded = (value: number): number => Number(value.toPrecision(2));

function weightHint(settings: Settings, implied: number): string {
  if (settings.weightsFollowTrust) return 'Derived from how good f, the centre and the matches are.';
  const paper = cameraSharing(settings.sharedCamera);
  const isPapers =
    paper.focalWeight === settings.focalWeight &&
    paper.principalPointWeight === settings.principalPointWeight;
  return `${isPapers ? 'The paper’s' : 'Your own'}: it takes f to be good to about ${significant(100 * implied, 2)}%.`;
}

/** What a control shows in place of its setting and its usual hint, if anything. */
export function shownTrust(
  name: NumberSetting,
  settings: Settings,
  images: Pair<ImageSize> | null,
): { value?: number; hint?: string } {
  if (!isWeight(name) && !TRUSTS.includes(name)) return {};
  const { weights, centre, implied } = trustOf(settings, images);
  const derived = settings.weightsFollowTrust;
  switch (name) {
    case 'focalWeight':
      return { value: derived ? rounded(weights.focal) : undefined, hint: weightHint(settings, implied) };
    case 'principalPointWeight':
      return { value: weights.principalPoint };
    case 'logFocalSigma':
      if (settings.logFocalSigma) return { hint: 'A standard deviation: EXIF is good to 5 or 10%.' };
      return { value: rounded(implied), hint: 'As the weight implies, until you say.' };
    case 'logFocalSigma2':
      return {
        value: settings.logFocalSigma2 || settings.logFocalSigma || rounded(implied),
        hint: 'If it differs from camera 1’s.',
      };
    case 'principalPointSigma':
      if (settings.principalPointSigma) return { hint: 'The principal point, along each axis.' };
      return {
        value: rounded(centre),
        hint: `${images ? 'A usual value' : 'As in the scene'}, until you say.`,
      };
    default:
      return {};
  }
}

/** The value and the hint of a setting's control. */
export function shownSetting(name: NumberSetting, settings: Settings, images: Pair<ImageSize> | null) {
  const { value = settings[name], hint = NUMBER_SETTINGS[name].hint } = shownTrust(name, settings, images);
  return { value, hint };
}

/** Saying how good f is derives the weights; typing a weight keeps the others as they stand, and ends that. */
export function changeOf(
  name: NumberSetting,
  value: number,
  settings: Settings,
  images: Pair<ImageSize> | null,
): Partial<Settings> {
  if (name === 'logFocalSigma') return { logFocalSigma: value, weightsFollowTrust: value > 0 };
  if (name === 'logFocalSigma2' && value > 0) return { logFocalSigma2: value, weightsFollowTrust: true };
  if (!isWeight(name) || !settings.weightsFollowTrust) return { [name]: value };
  const focalWeight = rounded(trustOf(settings, images).weights.focal);
  return {
    weightsFollowTrust: false,
    focalWeight,
    principalPointWeight: 1,
    secondCameraWeight: 1,
    [name]: value,
  };
}
