import type { Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import type { PairFile } from '../formats/types.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { cameraSharing } from '../synthetic/priors.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { mapPair, type Camera, type Pair } from '../types.ts';
import { focalError } from '../analysis/metrics.ts';
import { focalLengthsOf } from './sample.ts';
import { measureErrors, runTrial, type Errors } from '../analysis/trial.ts';

/** Beside the methods: F decomposed with the priors, and with the true intrinsics. */
export type PairContender = Method | 'prior' | 'truth';

export type PairScore = Errors & { contender: PairContender; answered: boolean };

export type PairInput = {
  pair: PairFile;
  sharedCamera: boolean;
  realFocalCheck: boolean;
  methods: readonly Method[];
  threshold: number;
  seed: number;
};

/** The paper's protocol on one real pair: priors of 1.2 × the longer side and the image centre, its own weights. */
function scorePair({ pair, sharedCamera, methods, ...options }: PairInput): PairScore[] {
  const [priorF1, priorF2] = mapPair(pair.images, (image) => defaultPrior(image).f);
  const settings = { ...DEFAULT_SETTINGS, ...cameraSharing(sharedCamera), ...options, priorF1, priorF2 };
  const { priors, estimates, poseWith } = runTrial(pair, settings, methods);
  const given = (contender: PairContender, cameras: Pair<Camera>): PairScore => ({
    contender,
    answered: true,
    ...measureErrors(pair, cameras, () => poseWith(cameras)),
  });
  return [
    ...estimates.map((estimate): PairScore => {
      const found = focalLengthsOf(estimate, sharedCamera);
      return {
        contender: estimate.method,
        answered: estimate.cameras !== null,
        focalErrors: pair.truth
          ? mapPair(pair.truth.cameras, ({ f }, index) => focalError(found[index], f))
          : null,
        poseError: estimate.poseError,
      };
    }),
    given('prior', priors),
    ...(pair.truth ? [given('truth', pair.truth.cameras)] : []),
  ];
}

/** Among thousands of pairs, a refusal must say which one it is about. */
export function evaluatePair(input: PairInput): PairScore[] {
  try {
    return scorePair(input);
  } catch (error) {
    throw error instanceof InputError ? new InputError(input.pair.name, error.message) : error;
  }
}
