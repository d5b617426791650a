import type { Solution } from '../calibration/types.ts';

/** Pixels, or the words that stand in a focal length's place. */
export type ShownFocal = number | 'imaginary' | '0/0' | 'no answer';

/** A closed formula answers for each camera on its own: one f may be real while the other is imaginary. */
export function shownFocal(
  { cameras, focalSquared }: Pick<Solution, 'cameras' | 'focalSquared'>,
  camera: number,
): ShownFocal {
  if (cameras) return cameras[camera].f;
  const square = focalSquared?.[camera];
  if (square === undefined) return 'no answer';
  if (square === null) return '0/0';
  return square > 0 ? Math.sqrt(square) : 'imaginary';
}
