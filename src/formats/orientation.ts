import type { ImageSize, Pair } from '../types.ts';

/** The values of EXIF's orientation. 1 is upright, and 2, 4, 5 and 7 are mirrored. */
export const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8] as const;

/** About the centre, a stored (x, y) is upright at (a x + c y, b x + d y), as in a canvas transform. */
type Turn = [a: number, b: number, c: number, d: number];

const TURNS: Turn[] = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [-1, 0, 0, -1],
  [1, 0, 0, -1],
  [0, 1, 1, 0],
  [0, 1, -1, 0],
  [0, -1, -1, 0],
  [0, -1, 1, 0],
];

export const uprightTurn = (orientation = 1): Turn => TURNS[orientation - 1];

/** The upright size from the stored one, and the stored from the upright. */
export function turnedSize({ width, height }: ImageSize, orientation = 1): ImageSize {
  return uprightTurn(orientation)[0] === 0 ? { width: height, height: width } : { width, height };
}

/** Where a point of the upright photo lies in the file, which is what COLMAP sees. */
export function storedPoint(upright: ImageSize, orientation: number, x: number, y: number): Pair<number> {
  if (orientation === 1) return [x, y];
  const [a, b, c, d] = uprightTurn(orientation);
  const { width, height } = turnedSize(upright, orientation);
  const [u, v] = [x - upright.width / 2, y - upright.height / 2];
  return [a * u + b * v + width / 2, c * u + d * v + height / 2];
}

/** The reverse. A turn's inverse is its transpose. */
export function uprightPoint(upright: ImageSize, orientation: number, x: number, y: number): Pair<number> {
  if (orientation === 1) return [x, y];
  const [a, b, c, d] = uprightTurn(orientation);
  const { width, height } = turnedSize(upright, orientation);
  const [u, v] = [x - width / 2, y - height / 2];
  return [a * u + c * v + upright.width / 2, b * u + d * v + upright.height / 2];
}
