import { determinant, multiply, normalised, transpose } from '../../math/matrix3.ts';
import { evenSample } from '../../math/statistics.ts';
import { svd3 } from '../../math/svd3.ts';
import { withRankTwo } from '../../calibration/rank.ts';
import { InputError } from '../../errors.ts';
import { counted } from '../../format-number.ts';
import { defaultPrior } from '../../geometry/camera.ts';
import { essentialFromFundamental } from '../../geometry/epipolar.ts';
import {
  mapPair,
  type Camera,
  type Dataset,
  type ImageSize,
  type Match,
  type Matrix3,
  type Pair,
} from '../../types.ts';
import type { Cause, CauseKind } from '../../verdict.ts';
import { agreementOf, agreementWarnings, type Agreement } from './agreement.ts';
import { COORDINATES, type Coordinates } from '../coordinates.ts';
import { range } from './tables/grid.ts';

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

export type Interpretation = {
  /** In pixels from the top-left corner, with F of rank 2 and unit norm. Its `doubts` say what looks wrong. */
  dataset: Dataset;
  /** σ₃/σ₁ of F scaled by the priors: what was removed to make it rank 2. */
  rankCorrection?: number;
  agreement?: Agreement;
  /** What was changed. */
  notes: string[];
};

/** σ₃/σ₁ below this is the round-off of double precision. */
const EXACT_RANK = 1e-12;
/** Heuristic: rounding the entries to three digits stays well below this σ₃/σ₁. */
const ROUNDED_RANK = 0.02;
/** Heuristic, at unit norm: a homography's or an intrinsic matrix's block is above this for any real image. */
const LARGE_BLOCK = 1e-4;
const MAX_PRINTED_DIGITS = 9;
const EXTENT_SAMPLE = 2000;
/** Heuristic: more than this share of the points outside an image is not noise. */
const STRAY_SHARE = 0.05;

const PRIOR_BY_CONSTRUCTION: Cause = {
  kind: 'prior-by-construction',
  message:
    'The answer is the prior by construction: normalised coordinates have had their focal length divided out, and the prior was multiplied back in.',
  advice: 'Give the coordinates in pixels.',
};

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

/**
 * Scaled by the priors, even the identity is close to rank 2. But the six terms of a fundamental matrix's
 * determinant cancel at any scale, and its upper-left block is small in pixels unless they do.
 */
function isInvertibleMap(F: Matrix3): boolean {
  const terms = [0, 1, 2].flatMap((a) =>
    [1, 2].map((step) => Math.abs(F[0][a] * F[1][(a + step) % 3] * F[2][(a + 2 * step) % 3])),
  );
  const cancels = Math.abs(determinant(F)) <= 0.5 * terms.reduce((sum, term) => sum + term);
  const blockRows = [0, 1].map((row) => Math.hypot(F[row][0], F[row][1]));
  return !cancels && Math.min(...blockRows, Math.abs(F[2][2])) > LARGE_BLOCK;
}

/**
 * Printed with fixed decimals, the upper-left block, on which the focal lengths rest, loses its digits first.
 * A common factor, such as MATLAB's, moves the decimal point and changes nothing.
 */
function digitWarnings(F: Matrix3): string[] {
  const largest = Math.max(...F.flat().map(Math.abs));
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  const decimals = range(MAX_PRINTED_DIGITS)
    .map((digits) => digits - Math.floor(Math.log10(largest)))
    .find((count) => F.flat().every((entry) => isWhole(entry * 10 ** count)));
  if (decimals === undefined) return [];
  const block = Math.max(...[F[0][0], F[0][1], F[1][0], F[1][1]].map(Math.abs));
  // A matrix written down exactly, as for a rectified pair or a pure translation, has short entries too.
  const isExact = decimals < 3 && (largest * 10 ** decimals < 1000 || (block > 0 && determinant(F) === 0));
  if (isExact || block * 10 ** decimals >= 100) return [];
  const kept = block === 0 ? 'no digits' : 'two digits or fewer';
  const advice = 'Print it in full: format long g in MATLAB, F.tolist() in NumPy.';
  const cause = decimals > 0 ? `has only ${counted(decimals, 'decimal')}` : 'is rounded to whole numbers';
  return [`F ${cause}, which leaves its upper-left entries ${kept}. ${advice}`];
}

function extentWarnings(matches: Match[], images: Pair<ImageSize>): string[] {
  const sample = evenSample(matches, EXTENT_SAMPLE);
  if (sample.every((match) => match.every((value) => Math.abs(value) <= 4))) {
    return [
      'Every coordinate is within 4 px of the corner, so the matches look normalised: say which coordinates they are in.',
    ];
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
  const doubts: Cause[] = [];
  const doubt = (kind: CauseKind, messages: string[]) =>
    doubts.push(...messages.map((message) => ({ kind, message })));
  const toPixels = (name: Coordinates): Pair<Matrix3> =>
    mapPair(images, (image, index) => COORDINATES[name].toPixels(image, priors[index]));
  const result: Interpretation = { dataset: { images, doubts }, notes: [] };

  const used = [input.matches && coordinates, input.F && (conventions.fundamentalCoordinates ?? coordinates)];
  if (used.includes('normalised')) doubts.push(PRIOR_BY_CONSTRUCTION);

  const matches =
    input.matches && coordinates !== 'pixels'
      ? matchesInPixels(input.matches, toPixels(coordinates))
      : input.matches;
  if (matches) result.dataset.matches = matches;
  // Scaled by a prior that is too long, normalised points leave the image through no fault of theirs.
  if (matches?.length && coordinates !== 'normalised')
    doubt('wrong-coordinates', extentWarnings(matches, images));
  if (!input.F) return result;

  if (!input.F.flat().every(Number.isFinite)) throw new InputError('F', 'its entries must be finite numbers');
  if (input.F.flat().every((entry) => entry === 0)) throw new InputError('F', 'all its entries are zero');
  const [first, second] = mapPair(toPixels(conventions.fundamentalCoordinates ?? coordinates), inverse);
  const inPixels = (F: Matrix3): Matrix3 => normalised(multiply(transpose(second), normalised(F), first));
  const oriented = conventions.transposed ? transpose(input.F) : input.F;
  const given = inPixels(oriented);
  if (isInvertibleMap(given)) {
    throw new InputError('F', 'has rank three; is it a homography, a rotation or an intrinsic matrix?');
  }
  const F = withRankTwo(given, priors);
  const [largest, , smallest] = svd3(essentialFromFundamental(given, priors)).singularValues;
  const correction = smallest / largest;
  doubt('lost-digits', digitWarnings(input.F));
  result.dataset.F = F;
  result.rankCorrection = correction;
  const size = `σ₃/σ₁ was ${correction.toExponential(1)} after scaling by the priors`;
  if (correction > ROUNDED_RANK) {
    doubt('lost-digits', [
      `F was made rank 2, but ${size}, more than rounding explains. Give it with more digits.`,
    ]);
  } else if (correction > EXACT_RANK) result.notes.push(`F was made rank 2: ${size}.`);

  if (matches?.length) {
    const side = Math.max(...images.flatMap(({ width, height }) => [width, height]));
    result.agreement = agreementOf(F, inPixels(transpose(oriented)), matches, side);
    doubt('mismatched-fundamental', agreementWarnings(result.agreement));
  }
  return result;
}
