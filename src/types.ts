import type { Cause } from './verdict.ts';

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

/** An undistorted point is the distorted one over 1 + k r², with r from the principal point in units of f. */
export type Distortion = { model: 'division'; k: number };

/** Two views as measured, with the truth where it is known. Holds matches, F, or both. */
export type Dataset = {
  images: Pair<ImageSize>;
  matches?: Match[];
  F?: Matrix3;
  truth?: { cameras: Pair<Camera>; pose?: Pose };
  /** What looked wrong when it was read. The verdict includes these. */
  doubts?: Cause[];
};

/** Where a view came from in COLMAP, which accepts a model only if it agrees with the database in all of this. */
export type ColmapOrigin = {
  imageId: number;
  cameraId: number;
  /** The camera model's name, such as SIMPLE_RADIAL. */
  model: string;
  /** Since COLMAP 3.12, if the rig is this camera alone. */
  frame?: { id: number; rigId: number };
};

export type View = ImageSize & {
  name?: string;
  /** Views with the same `camera` share one lens. Left out, the view has its own. */
  camera?: string;
  prior?: Camera;
  /** The standard deviation of log f about this view's prior, if it is better known than the others'. */
  logFocalSigma?: number;
  /** A calibration to compare the answer with. No estimator reads it. */
  truth?: Camera;
  /** Only the export reads it. */
  colmap?: ColmapOrigin;
};
/** A keypoint has the same coordinates in every pair, which is how tracks are joined. */
export type ViewPair = { views: Pair<number>; matches: Match[] };
export type ViewGraph = { views: View[]; pairs: ViewPair[] };

export const countMatches = ({ pairs }: Pick<ViewGraph, 'pairs'>): number =>
  pairs.reduce((sum, { matches }) => sum + matches.length, 0);

/** A pixel of a view, as measured. */
export type Observation = [view: number, x: number, y: number];
export type ScenePoint = { position: Vector3; observations: Observation[] };

export function mapPair<T, U>(pair: readonly [T, T], map: (item: T, index: number) => U): Pair<U> {
  return [map(pair[0], 0), map(pair[1], 1)];
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function pick<T>(items: readonly T[], indices: readonly number[]): T[] {
  return indices.map((index) => items[index]);
}
