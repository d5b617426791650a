import { fixed, fromTo, percent } from '../../format-number.ts';
import type { Pair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';

// What is said when the matches contradict what was declared about the cameras, for a pair and a set alike.

/** `range` holds the shortest and the longest f that a lens each gives. */
export const severalLenses = (range: Pair<number>): Cause => ({
  kind: 'several-lenses',
  message: `These photos do not fit one focal length: with a lens each it runs from ${fromTo(range)} px, as after zooming or cropping.`,
  advice: 'Give each photo a lens of its own.',
  remedy: 'lens-each',
});

/** `aspect` is fy / fx. */
export const nonSquarePixels = (aspect: number): Cause => ({
  kind: 'non-square-pixels',
  message: `The pixels are not square: f is ${percent(Math.max(aspect, 1 / aspect) - 1)} longer along ${aspect > 1 ? 'y than along x' : 'x than along y'}, as in anamorphic video or a stretched copy.`,
  advice: `Stretch the images’ width by ${fixed(aspect, 2)}, back to their true shape.`,
});

export const offCentre = (pixels: number): Cause => ({
  kind: 'off-centre',
  message: `The matches fit only with the principal point some ${fixed(pixels, 0)} px from where it was expected, as after a crop or with a shift lens.`,
  advice: 'Give the principal point, or add more photos.',
});

/** Gives the last of the causes of a doubt, which has no advice of its own, that of trying one lens. */
export const withOneLensAdvice = (causes: Cause[]): Cause[] =>
  causes.map((cause, k) => (k === causes.length - 1 ? { ...cause, ...ONE_LENS } : cause));

const ONE_LENS = {
  advice: 'Photos of one size are usually from one camera: if these are, tick “Same camera”.',
  remedy: 'same-camera',
} as const;

export const STABILISED: Cause = {
  kind: 'stabilisation',
  message: 'The principal point moves from photo to photo, as with image stabilisation, so each has its own.',
};
