import { normalised } from '../math/matrix3.ts';
import { selectMedian } from '../math/statistics.ts';
import { essentialFromFundamental, fundamentalFromEssential } from './epipolar.ts';
import type { Camera, Match, Matrix3, Pair, Vector3 } from '../types.ts';
import { combine, flatten, rowsOf, type RowMajor3 } from '../math/row-major3.ts';

/** Matches packed as x₁ y₁ x₂ y₂ x₁ …, in a `Normalisation`. */
export type Points = Float64Array;
/** An origin for each image and one unit `f` for both, so that every Sampson error scales alike. */
export type Normalisation = Pair<Camera>;

const NORMALISATION_SAMPLE = 21;
const sampled = new Float64Array(NORMALISATION_SAMPLE);

/** Centred on the matches and about as large as they are. Medians keep a wild match from setting it. */
export function normalisationOf(matches: readonly Match[]): Normalisation {
  const count = Math.min(matches.length, NORMALISATION_SAMPLE);
  function medianOf(value: (match: Match) => number): number {
    for (let k = 0; k < count; k++) sampled[k] = value(matches[Math.floor((k * matches.length) / count)]);
    return selectMedian(sampled, count);
  }
  const [x1, y1, x2, y2] = [0, 1, 2, 3].map((k) => medianOf((match) => match[k]));
  const spread = medianOf(
    (match) => (match[0] - x1) ** 2 + (match[1] - y1) ** 2 + (match[2] - x2) ** 2 + (match[3] - y2) ** 2,
  );
  const f = spread > 1e-24 ? Math.sqrt(spread / 2) : 1;
  return [
    { f, cx: x1, cy: y1 },
    { f, cx: x2, cy: y2 },
  ];
}

const PIXELS: Normalisation = [
  { f: 1, cx: 0, cy: 0 },
  { f: 1, cx: 0, cy: 0 },
];

export function pack(matches: readonly Match[], [first, second] = PIXELS): Points {
  const points = new Float64Array(4 * matches.length);
  const [{ cx: x1, cy: y1, f: unit1 }, { cx: x2, cy: y2, f: unit2 }] = [first, second];
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index];
    points[4 * index] = (match[0] - x1) / unit1;
    points[4 * index + 1] = (match[1] - y1) / unit1;
    points[4 * index + 2] = (match[2] - x2) / unit2;
    points[4 * index + 3] = (match[3] - y2) / unit2;
  }
  return points;
}

/** The homogeneous point whose x is at this place in the array. */
export const pointAt = (points: Points, at: number): Vector3 => [points[at], points[at + 1], 1];

export function matchAt(points: Points, index: number): Match {
  return [points[4 * index], points[4 * index + 1], points[4 * index + 2], points[4 * index + 3]];
}

export function select(points: Points, indices: readonly number[]): Points {
  const chosen = new Float64Array(4 * indices.length);
  for (let k = 0; k < indices.length; k++) {
    const at = 4 * indices[k];
    chosen[4 * k] = points[at];
    chosen[4 * k + 1] = points[at + 1];
    chosen[4 * k + 2] = points[at + 2];
    chosen[4 * k + 3] = points[at + 3];
  }
  return chosen;
}

export function joined(first: Points, second: Points): Points {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** At most `most` matches, in order: one from each stretch of the list, at a place that follows no period. */
export function subsample(points: Points, most: number): Points {
  const stretch = points.length / 4 / most;
  if (stretch <= 1) return points;
  const indices: number[] = [];
  for (let k = 0; k < most; k++) {
    const from = Math.floor(k * stretch);
    const phase = k * Math.SQRT2;
    indices.push(from + Math.floor((Math.floor((k + 1) * stretch) - from) * (phase - Math.floor(phase))));
  }
  return select(points, indices);
}

export function toNormalised(F: Matrix3, normalisation: Normalisation): RowMajor3 {
  return flatten(normalised(essentialFromFundamental(normalised(F), normalisation)));
}

/** At unit norm, with the sign that makes the largest entry in normalised coordinates positive. */
export function toPixels(F: RowMajor3, normalisation: Normalisation): Matrix3 {
  const sign = Math.sign(F.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)));
  const signed = rowsOf(combine(sign, F, 0, F));
  return fundamentalFromEssential(signed, normalisation);
}

/** One number for a point, which differs between points as nearly always as a hash does. */
export const pointKey = (x: number, y: number): number => x + Math.PI * 1000 * y;
