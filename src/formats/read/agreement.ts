import { FITTING_SHARE, sampsonError } from '../../geometry/sampson.ts';
import { evenSample, quantile } from '../../math/statistics.ts';
import { mapPair, type Match, type Matrix3 } from '../../types.ts';

/** How F, after the conventions are applied, relates to the matches beside it. */
export type Agreement = {
  /** 'transposed': it would fit with `transposed` switched. */
  verdict: 'fits' | 'transposed' | 'unrelated';
  /** The median Sampson error in pixels, and the same for the transpose. */
  medianError: number;
  transposedMedianError: number;
};

const AGREEMENT_SAMPLE = 2000;
/** A heuristic: an inlier lies within 3 px, or this share of the longer side. */
const INLIER_SHARE_OF_SIDE = 0.002;

const brief = (value: number): string => String(Number(value.toPrecision(2)));

/** `side` is the longest of the images, in pixels. */
export function agreementOf(F: Matrix3, transposed: Matrix3, matches: Match[], side: number): Agreement {
  const threshold = Math.max(3, INLIER_SHARE_OF_SIDE * side);
  const sample = evenSample(matches, AGREEMENT_SAMPLE);
  const [given, other] = mapPair([F, transposed], (matrix) => {
    // Capped, since a match at the epipole of a degenerate F has an infinite error.
    const errors = sample.map((match) => Math.min(sampsonError(matrix, match) || 0, 1e9));
    const inliers = errors.filter((error) => error <= threshold);
    // A truncated quadratic also tells the two apart when F is nearly antisymmetric and both have the inliers.
    const score = inliers.reduce((sum, error) => sum + 1 - (error / threshold) ** 2, 0);
    return { median: quantile(errors, 0.5), fits: inliers.length >= FITTING_SHARE * sample.length, score };
  });
  const transposeWins =
    other.fits && (other.score > 1.5 * given.score || other.median < given.median / 4 - 0.01);
  return {
    verdict: transposeWins ? 'transposed' : given.fits ? 'fits' : 'unrelated',
    medianError: given.median,
    transposedMedianError: other.median,
  };
}

export function agreementWarnings({ verdict, medianError, transposedMedianError }: Agreement): string[] {
  if (verdict === 'fits') return [];
  const errors = `the median Sampson error is ${brief(medianError)} px, and ${brief(transposedMedianError)} px for its transpose`;
  return verdict === 'transposed'
    ? [`F looks transposed: ${errors}.`]
    : [`F does not fit these matches: ${errors}. It belongs to another pair, or to other coordinates.`];
}
