/** Pixels, with the origin at the top-left corner of the image. Square pixels, no skew. */
export type Camera = { f: number; cx: number; cy: number };
export type Match = [x1: number, y1: number, x2: number, y2: number];
/** Three rows. A fundamental matrix satisfies x₂ᵀ F x₁ = 0. */
export type Matrix3 = number[][];
export type Vector3 = [x: number, y: number, z: number];
/** One for each camera. */
export type Pair<T> = [T, T];
export type ImageSize = { width: number; height: number };
/** X₂ = R X₁ + t. */
export type Pose = { R: Matrix3; t: Vector3 };

/** Two views as measured, with the truth where it is known. Holds matches, F, or both. */
export type Dataset = {
  images: Pair<ImageSize>;
  matches?: Match[];
  F?: Matrix3;
  truth?: { cameras: Pair<Camera>; pose?: Pose };
};

export function mapPair<T, U>(pair: readonly [T, T], map: (item: T, index: number) => U): Pair<U> {
  return [map(pair[0], 0), map(pair[1], 1)];
}
