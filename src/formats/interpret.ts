import { multiply, normalised, transpose } from '../algebra/matrix3.ts';
import { evenSample, quantile } from '../algebra/statistics.ts';
import { nearestRankTwo, svd3 } from '../algebra/svd3.ts';
import { InputError } from '../errors.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { essentialFromFundamental, fundamentalFromEssential, sampsonError } from '../geometry/epipolar.ts';
import {
  mapPair,
  type Camera,
  type Dataset,
  type ImageSize,
  type Match,
  type Matrix3,
  type Pair,
} from '../types.ts';
import { COORDINATES, type Coordinates } from './coordinates.ts';

/** What only the user knows about the numbers that were read. */
export type Conventions = {
  images: Pair<ImageSize>;
  /** Default: 1.2 × the longer side, and the centre. */
  priors?: Pair<Camera>;
  /** True if the matrix satisfies x₁ᵀ F x₂ = 0. */
  transposed?: boolean;
  /** Of the matches and of F. Default: pixels. */
  coordinates?: Coordinates;
  /** If F's differ from those of the matches. */
  fundamentalCoordinates?: Coordinates;
};

/** How F, after the conventions are applied, relates to the matches beside it. */
export type Agreement = {
  /** 'transposed': it would fit with `transposed` switched. */
  verdict: 'fits' | 'transposed' | 'unrelated';
  /** The median Sampson error in pixels, and the same for the transpose. */
  medianError: number;
  transposedMedianError: number;
};

export type Interpretation = {
  /** In pixels from the top-left corner, with F of rank 2 and unit norm. */
  dataset: Dataset;
  /** σ₃/σ₁ of F scaled by the priors: what was removed to make it rank 2. */
  rankCorrection?: number;
  agreement?: Agreement;
  /** What was changed. */
  notes: string[];
  /** What looks wrong, and what to try. */
  warnings: string[];
};

/** σ₃/σ₁ below this is the round-off of double precision. */
const EXACT_RANK = 1e-12;
/** Heuristic: rounding the entries to three digits stays well below this σ₃/σ₁. */
const ROUNDED_RANK = 0.02;
/** Heuristic: σ₃/σ₂ above this has no clear null vector, as for a rotation, an intrinsic matrix or a homography. */
const FULL_RANK = 0.5;
const AGREEMENT_SAMPLE = 2000;
/** Heuristics: an inlier lies within 3 px, or this share of the longer side, and F fits if it has this share of them. */
const INLIER_SHARE_OF_SIDE = 0.002;
const FITTING_SHARE = 0.2;
/** Heuristic: more than this share of the points outside an image is not noise. */
const STRAY_SHARE = 0.05;

const brief = (value: number): string => String(Number(value.toPrecision(2)));

/** The inverse of a map that scales and shifts each axis. */
const inverse = ([[a, , x], [, b, y]]: Matrix3): Matrix3 => [
  [1 / a, 0, -x / a],
  [0, 1 / b, -y / b],
  [0, 0, 1],
];

function matchesInPixels(matches: Match[], [A, B]: Pair<Matrix3>): Match[] {
  return matches.map(([x1, y1, x2, y2]) => [
    A[0][0] * x1 + A[0][2],
    A[1][1] * y1 + A[1][2],
    B[0][0] * x2 + B[0][2],
    B[1][1] * y2 + B[1][2],
  ]);
}

function withRankTwo(F: Matrix3, priors: Pair<Camera>): { F: Matrix3; correction: number } {
  const E = normalised(essentialFromFundamental(F, priors));
  if (!E.flat().every(Number.isFinite)) throw new InputError('F', 'its entries are too large');
  const [first, second, third] = svd3(E).singularValues;
  if (first === 0) throw new InputError('F', 'all its entries are zero');
  if (second <= EXACT_RANK * first)
    throw new InputError('F', 'it has rank 1, but a fundamental matrix has rank 2');
  if (third > FULL_RANK * second) {
    const cause = `it is far from rank 2 (σ₃/σ₂ = ${brief(third / second)}), so it is not a fundamental matrix`;
    throw new InputError('F', `${cause}; is it a homography, a rotation or an intrinsic matrix?`);
  }
  const correction = third / first;
  return { F: correction > EXACT_RANK ? fundamentalFromEssential(nearestRankTwo(E), priors) : F, correction };
}

function agreementOf(F: Matrix3, transposed: Matrix3, matches: Match[], images: Pair<ImageSize>): Agreement {
  const side = Math.max(...images.flatMap(({ width, height }) => [width, height]));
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

function agreementWarnings({ verdict, medianError, transposedMedianError }: Agreement): string[] {
  if (verdict === 'fits') return [];
  const errors = `the median Sampson error is ${brief(medianError)} px, and ${brief(transposedMedianError)} px for its transpose`;
  return verdict === 'transposed'
    ? [`F looks transposed: ${errors}.`]
    : [`F does not fit these matches: ${errors}. It belongs to another pair, or to other coordinates.`];
}

function extentWarnings(matches: Match[], images: Pair<ImageSize>): string[] {
  const sample = evenSample(matches, AGREEMENT_SAMPLE);
  if (sample.every((match) => match.every((value) => Math.abs(value) <= 4))) {
    return ['Every coordinate is within 4 px of the corner, so the matches look normalised.'];
  }
  return images.flatMap(({ width, height }, index) => {
    const points = sample.map((match) => match.slice(2 * index, 2 * index + 2));
    const stray = points.filter(([x, y]) => x < -2 || y < -2 || x > width + 2 || y > height + 2);
    if (stray.length <= STRAY_SHARE * points.length) return [];
    const negative = stray.filter(([x, y]) => x < 0 || y < 0).length > stray.length / 2;
    const advice = negative ? 'the coordinates look centred' : 'check its size and the order of the columns';
    const percent = Math.round((100 * stray.length) / points.length);
    return [`${percent}% of the points lie outside image ${index + 1} (${width}×${height}): ${advice}.`];
  });
}

/** Applies the user's conventions to what was read, and checks the result against the images and itself. */
export function interpret(
  input: { matches?: Match[]; F?: Matrix3 },
  conventions: Conventions,
): Interpretation {
  const { images, priors = mapPair(images, defaultPrior), coordinates = 'pixels' } = conventions;
  const toPixels = (name: Coordinates): Pair<Matrix3> =>
    mapPair(images, (image, index) => COORDINATES[name].toPixels(image, priors[index]));
  const result: Interpretation = { dataset: { images }, notes: [], warnings: [] };

  const matches =
    input.matches && coordinates !== 'pixels'
      ? matchesInPixels(input.matches, toPixels(coordinates))
      : input.matches;
  if (matches) result.dataset.matches = matches;
  if (matches?.length) result.warnings.push(...extentWarnings(matches, images));
  if (!input.F) return result;

  if (!input.F.flat().every(Number.isFinite)) throw new InputError('F', 'its entries must be finite numbers');
  const [first, second] = mapPair(toPixels(conventions.fundamentalCoordinates ?? coordinates), inverse);
  const inPixels = (F: Matrix3): Matrix3 => normalised(multiply(transpose(second), normalised(F), first));
  const oriented = conventions.transposed ? transpose(input.F) : input.F;
  const { F, correction } = withRankTwo(inPixels(oriented), priors);
  result.dataset.F = F;
  result.rankCorrection = correction;
  const size = `σ₃/σ₁ was ${correction.toExponential(1)} after scaling by the priors`;
  if (correction > ROUNDED_RANK) {
    result.warnings.push(
      `F was made rank 2, but ${size}, more than rounding explains. Give it with more digits.`,
    );
  } else if (correction > EXACT_RANK) result.notes.push(`F was made rank 2: ${size}.`);

  if (matches?.length) {
    result.agreement = agreementOf(F, inPixels(transpose(oriented)), matches, images);
    result.warnings.push(...agreementWarnings(result.agreement));
  }
  return result;
}
