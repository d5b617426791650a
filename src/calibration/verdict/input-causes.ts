import { counted, fixed, SUBSCRIPTS } from '../../format-number.ts';
import { FITTING_SHARE } from '../../geometry/sampson.ts';
import { normalised } from '../../math/matrix3.ts';
import { evenSample, quantile } from '../../math/statistics.ts';
import { singularValues3 } from '../../math/svd3.ts';
import { mapPair, type Camera, type Match, type Matrix3, type Pair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import { widthsFor, type TwoViewProblem } from '../types.ts';
import type { DeclaredPrior } from './declared-priors.ts';

/** At unit norm, the upper-left block of an F in pixels is far below this, and that of E far above for any turn. */
const MIN_ESSENTIAL_BLOCK = 0.01;
/** Of (σ₁ − σ₂)/σ₁: room for an E that was printed with few digits, or fitted without its constraints. */
const MAX_ESSENTIAL_GAP = 0.05;
/** Matches look resized if they end within this share of the width and the height, in both images or in one. */
const MAX_EXTENT = { both: 0.75, one: 0.4 };
/** They must also start this many times nearer to the left and top edges than they end from the others. */
const MARGIN_RATIO = 3;
const MIN_MATCHES_FOR_EXTENT = 20;
/** Pixels: a guess from a larger image would be past the limit of a prior. */
const MAX_SIDE = 1e8;

export function essentialCauses(F: Matrix3): Cause[] {
  const unit = normalised(F);
  if (Math.hypot(unit[0][0], unit[0][1], unit[1][0], unit[1][1]) < MIN_ESSENTIAL_BLOCK) return [];
  const [first, second] = singularValues3(unit);
  if (first - second > MAX_ESSENTIAL_GAP * first) return [];
  const message =
    'This looks like an essential matrix, since two of its singular values are equal. An essential matrix holds no focal length.';
  return [
    { kind: 'essential-matrix', message, advice: 'Give the fundamental matrix in pixels, or the matches.' },
  ];
}

export function mismatchCauses(inlierCount: number, matchCount: number): Cause[] {
  if (inlierCount >= FITTING_SHARE * matchCount) return [];
  const agreeing = `Only ${inlierCount} of ${counted(matchCount, 'match', 'matches')} agree with this F.`;
  return [
    {
      kind: 'mismatched-fundamental',
      message: `${agreeing} It is transposed, in other coordinates or from another pair.`,
    },
  ];
}

/** Learned matchers shrink the images first. The size of each is taken to be twice its prior principal point. */
export function resizeCauses(matches: readonly Match[], priors: Pair<Camera>): Cause[] {
  if (matches.length < MIN_MATCHES_FOR_EXTENT) return [];
  const sample = evenSample(matches, 2000);
  const boxes = mapPair(priors, ({ cx, cy }, image) =>
    [cx, cy].map((centre, axis) => {
      const values = sample.map((match) => match[2 * image + axis]);
      const [low, high] = [quantile(values, 0), quantile(values, 1)];
      const startsAtEdge = low > -0.005 * centre && MARGIN_RATIO * low < 2 * centre - high;
      return { high, extent: startsAtEdge ? high / (2 * centre) : 1 };
    }),
  );
  const extents = mapPair(boxes, ([x, y]) => Math.max(x.extent, y.extent));
  const both = Math.max(...extents) < MAX_EXTENT.both;
  if (!both && Math.min(...extents) >= MAX_EXTENT.one) return [];
  const image = extents[0] <= extents[1] ? 0 : 1;
  const [width, height] = [0, 1].map((axis) =>
    fixed(Math.max(...(both ? boxes : [boxes[image]]).map((box) => box[axis].high)), 0),
  );
  const message = `All points lie in one corner of ${both ? 'both images' : `image ${image + 1}`}, within ${width}×${height} px, so they look matched on resized images.`;
  return [
    {
      kind: 'resized-images',
      message,
      advice: 'Scale the matches back to the photos, or give the size at which they were matched.',
    },
  ];
}

/** The prior of each lens. A problem states no sizes: each is twice the principal point, or else the matches' extent. */
export function declaredPriors(problem: TwoViewProblem): DeclaredPrior[] {
  const { priors, matches = [], sharedCamera } = problem;
  const sample = evenSample(matches, 200);
  return priors.slice(0, sharedCamera ? 1 : 2).map(({ f, cx, cy }, k) => {
    const [width, height] = [cx, cy].map((centre, axis) => {
      if (sample.length === 0) return 2 * centre;
      const reach = quantile(
        sample.map((match) => Math.abs(match[2 * k + axis] - centre)),
        0.98,
      );
      return Math.min(2 * (centre > reach && centre < 10 * reach ? centre : reach), MAX_SIDE);
    });
    const name = sharedCamera ? 'f' : `f${SUBSCRIPTS[k]}`;
    return { name, f, width: widthsFor(problem, k).logFocal, image: { width, height } };
  });
}
