import { METHODS } from '../../calibration/methods.ts';
import { ruleSigmas } from '../../calibration/weight-rule.ts';
import { counted, significant } from '../../format-number.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { describeRig } from '../describe.ts';
import type { WeightCurve } from './curve.ts';
import { MOTIONS } from './motions.ts';
import { weightSetup, type Study } from './study.ts';

/** An error must fall below this share of another to count as a gain. */
export const GAIN = 0.85;

export const errorText = (error: number): string =>
  `${error < 1e-4 ? '0' : significant(100 * error, error < 0.995 ? 2 : 3)}%`;

/** A decimal that can be typed, as far as it stays short. */
export const weightText = (weight: number): string => (weight >= 1e-4 ? String(weight) : significant(weight));

export type Advice = {
  /** `blind`: there is seldom an answer. `pooled`: the photos add only the ratio of the two focal lengths. */
  kind: 'helps' | 'pooled' | 'none' | 'blind';
  headline: string;
  detail: string;
};

export function adviceOf(
  { lenses }: Study,
  { best, paper, prior, pooled, bougnoux, count, withoutF }: WeightCurve,
): Advice {
  const [typical, priorAlone] = [errorText(best.typical), errorText(prior.typical)];
  const formula =
    2 * bougnoux.failures >= count
      ? 'Bougnoux usually has no answer'
      : `Bougnoux gives ${errorText(bougnoux.typical)}`;
  if (2 * best.failures >= count) {
    const cause =
      2 * withoutF >= count
        ? 'share too little of the scene to give F. Check the focal length against the image’s size, and the motion'
        : 'give no answer at any weight';
    const detail = `Most of these pairs ${cause}. The prior alone is off by ${priorAlone}.`;
    return { kind: 'blind', headline: 'No weight helps.', detail };
  }
  if (best.typical >= GAIN * prior.typical) {
    const detail = `These photos add next to nothing to the prior, whose typical error is ${priorAlone}. A weight of ${weightText(best.weight)} gives ${typical}, the paper’s gives ${errorText(paper.typical)}, and ${formula}.`;
    return { kind: 'none', headline: 'No weight helps: keep your prior.', detail };
  }
  // A weight can win by its bad cases alone.
  const gain =
    best.typical < 0.95 * paper.typical
      ? `the typical error is ${typical}, against ${errorText(paper.typical)} with the paper’s`
      : `the typical error stays near ${typical}, and the 90th percentile is ${errorText(best.worst)} against the paper’s ${errorText(paper.worst)}`;
  const headline =
    best === paper
      ? `Keep the paper’s focal weight of ${weightText(best.weight)}: the typical error is ${typical}.`
      : `Use a focal weight of ${weightText(best.weight)}: ${gain}.`;
  const detail = `The prior alone gives ${priorAlone}, and ${formula}.`;
  if (lenses !== 'two' || best.typical < GAIN * pooled.typical) return { kind: 'helps', headline, detail };
  const cause = `The gain is only that of averaging two priors (${errorText(pooled.typical)}): the photos add little more than f₁/f₂.`;
  return { kind: 'pooled', headline, detail: `${detail} ${cause}` };
}

/** The rule's own sum, for this camera. */
export function describeRule(study: Study, { rule }: WeightCurve): string {
  const [sigmas] = ruleSigmas(weightSetup(study));
  const [centre, focal] = [sigmas.shift, sigmas.focal].map((pixels) => `${significant(pixels)} px`);
  return `The rule: with the noise, the centre may be off by ${centre}, and f by ${focal}. The square of their ratio is ${weightText(rule.weight)}, which gives ${errorText(rule.typical)}.`;
}

export const LENS_LABELS = { two: 'Two lenses', one: 'One lens', known: 'One known' };

export const describeMotion = ({ motion }: Pick<Study, 'motion'>): string =>
  typeof motion === 'string'
    ? MOTIONS[motion].summary
    : `${describeRig({ ...DEFAULT_SETTINGS, ...motion })}.`;

/** Enough to make the figure again. */
export function describeStudy(study: Study, count: number): string {
  const { width, height, f, lenses, focalWidth, centreWidth, noise, matches, motion, method, seed } = study;
  return [
    `${METHODS[method].label} on ${counted(count, 'simulated pair')} of ${matches} matches`,
    `${width} × ${height}, f = ${significant(f, 5)} px`,
    LENS_LABELS[lenses],
    `f good to about ${significant(100 * focalWidth)}%, the centre to ${significant(centreWidth)} px, the matches to ${significant(noise)} px`,
    typeof motion === 'string' ? MOTIONS[motion].label : describeRig({ ...DEFAULT_SETTINGS, ...motion }),
    `Seed ${seed}`,
  ].join(' · ');
}
