import type { TracedMethod } from '../../calibration/methods.ts';
import { ruleWeights, type WeightSetup } from '../../calibration/weight-rule.ts';
import { createRandom, deriveSeed, normal } from '../../math/random.ts';
import { clamp } from '../../math/statistics.ts';
import { cameraSharing } from '../../synthetic/priors.ts';
import {
  DEFAULT_SETTINGS,
  FREE_POSE_SETTINGS,
  NUMBER_SETTINGS,
  type Settings,
} from '../../synthetic/settings.ts';
import type { ImageSize } from '../../types.ts';
import { drawRig, type DrawnMotion } from './motions.ts';

/** Two unknown lenses; one for both photos; or two, of which the second is calibrated. */
export type Lenses = 'two' | 'one' | 'known';

/** A camera, what is known about it, and how it moves. The widths are standard deviations. */
export type Study = ImageSize & {
  f: number;
  lenses: Lenses;
  /** Of the log of the prior f. */
  focalWidth: number;
  /** Pixels on each axis: of the principal point, and of the matches. */
  centreWidth: number;
  noise: number;
  matches: number;
  /** A kind of motion, or the settings of one rig. */
  motion: DrawnMotion | Partial<Settings>;
  method: TracedMethod;
  seed: number;
};

/** Outside the streams of a scene's points, garden and third camera, and of a sweep's rig. */
const STUDY_STREAM = -5;

const RIG_SETTINGS = ['theta', 'y', 'freeCameras', 'house', 'sceneDepth', ...FREE_POSE_SETTINGS] as const;

/** Where a scene's cameras stand, and what they look at. */
export const rigOf = (settings: Settings): Partial<Settings> =>
  Object.fromEntries(RIG_SETTINGS.map((name) => [name, settings[name]]));

/** One simulated pair of photos, as settings that Explore can open. Every weight sees the same pairs. */
export function studySample(study: Study, sample: number, focalWeight = paperWeight(study)): Settings {
  const { width, height, f, lenses, motion, noise } = study;
  const seed = deriveSeed(study.seed, sample);
  const random = createRandom(deriveSeed(seed, STUDY_STREAM));
  const [priorF1, priorF2] = [0, 1].map(() =>
    clamp(
      Number((f * Math.exp(study.focalWidth * normal(random))).toPrecision(6)),
      ...NUMBER_SETTINGS.priorF1.range,
    ),
  );
  return {
    ...DEFAULT_SETTINGS,
    ...(typeof motion === 'string' ? drawRig(motion, f, study, random) : motion),
    width,
    height,
    f1: f,
    f2: f,
    priorF1,
    priorF2,
    sharedCamera: lenses === 'one',
    knownCamera: lenses === 'known',
    noise,
    // A distance of N(0, σₚ²) in a uniform direction has a variance of σₚ²/2 on each axis.
    principalPointError: Number((Math.SQRT2 * study.centreWidth).toPrecision(4)),
    logFocalSigma: study.focalWidth,
    pointCount: study.matches,
    focalWeight,
    seed,
  };
}

// Every weight of a study is that of f, beside a weight of one for the principal point.

export function paperWeight({ lenses }: Pick<Study, 'lenses'>): number {
  const { focalWeight, principalPointWeight } = cameraSharing(lenses === 'one');
  return Number((focalWeight / principalPointWeight).toPrecision(6));
}

/** What `recommendWeights` is told, for a prior that happens to be right. */
export function weightSetup({
  f,
  width,
  height,
  lenses,
  focalWidth,
  centreWidth,
  noise,
}: Study): WeightSetup {
  const prior = { f, cx: width / 2, cy: height / 2 };
  const priorWidths = { logFocal: focalWidth, principalPoint: centreWidth };
  return { priors: [prior, prior], priorWidths, noise, sharedCamera: lenses === 'one' };
}

export const ruleWeight = (study: Study): number =>
  clamp(Number(ruleWeights(weightSetup(study))[0].focal.toPrecision(2)), ...WEIGHT_RANGE);

/** Beyond these, the answer is the formula's or the prior. */
export const WEIGHT_RANGE = [1e-9, 1e4] as const;

/** Ascending: 1, 2, 5, 10, … well to either side of the paper's weight and the rule's, with the rule's among them. */
export function studyWeights(study: Study): number[] {
  const [paper, rule] = [paperWeight(study), ruleWeight(study)];
  const first = Math.floor(Math.log10(Math.max(Math.min(paper / 5, rule / 30), WEIGHT_RANGE[0])) + 1e-9);
  const last = Math.ceil(Math.log10(Math.min(Math.max(paper * 5, rule * 500), WEIGHT_RANGE[1])) - 1e-9);
  const round = Array.from({ length: 3 * (last - first) + 1 }, (_, step) =>
    Number(`${[1, 2, 5][step % 3]}e${first + Math.floor(step / 3)}`),
  );
  const apart = round.filter((weight) => weight === paper || Math.abs(Math.log(weight / rule)) > 0.25);
  return [...new Set([...apart, rule])].sort((a, b) => a - b);
}
