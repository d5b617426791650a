import type { Camera, Matrix3, Pair } from '../types.ts';

export type FundamentalOptions = {
  /** Pixels: the largest Sampson error of an inlier. Default 3. */
  threshold?: number;
  /** Turns the real-focal check on, about these principal points. */
  realFocalCheck?: Pair<Camera>;
  /** Used only to tell a pure rotation from a planar scene. Left out, they are guessed from the matches. */
  priors?: Pair<Camera>;
  maxIterations?: number;
  /** RANSAC does not stop before this many samples, however sure it is. */
  minIterations?: number;
  seed?: number;
};

/** 'planar' and 'pure-rotation' are warnings and come with the best F; the other failures have none. */
export type FundamentalStatus =
  'ok' | 'planar' | 'pure-rotation' | 'collinear' | 'repeated' | 'too-few-inliers' | 'no-real-focal';

export type FundamentalEstimate = {
  status: FundamentalStatus;
  message: string;
  F: Matrix3 | null;
  /** Indices into the matches, ascending. */
  inliers: number[];
  /** With 'planar' and 'pure-rotation': the share of the inliers that one homography explains. */
  planeShare?: number;
  /** Minimal samples drawn. */
  iterations: number;
  /** Models that the samples gave, and how many of them the real-focal check dropped. */
  models: number;
  rejectedModels: number;
};
