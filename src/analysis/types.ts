import type { Method, TracedMethod } from '../calibration/methods.ts';
import type { Iterate } from '../calibration/types.ts';
import type { Errors, Estimate } from './trial.ts';
import type { FundamentalEstimate } from '../fundamental/types.ts';
import type { Criticality } from '../geometry/criticality.ts';
import type { ViewsProblem } from '../multiview/types.ts';
import type { Placement } from '../synthetic/rig.ts';
import type { Settings } from '../synthetic/settings.ts';
import type { Camera, Dataset, ImageSize, Match, Matrix3, Pair } from '../types.ts';

/** A null dataset stands for the synthetic scene of the settings. */
export type Request = {
  settings: Settings;
  methods: Method[];
  dataset: Dataset | null;
  /** Leaves out the verdicts, which take several times as long as the paper's method. */
  skipVerdicts?: boolean;
  /** Leaves out the `guarded` that otherwise appears beside a failed `iterative`. */
  skipRescue?: boolean;
  /** Leaves out the third camera, whatever the settings say. */
  skipThirdView?: boolean;
};

export type ShownMatch = {
  /** Its place among all the matches. */
  index: number;
  match: Match;
  inlier: boolean;
  /** Pixels: its Sampson error; null without an F. */
  error: number | null;
};

/** Two cameras as the 3D scene draws them. */
export type Rig = { cameras: Pair<Camera>; placements: Pair<Placement> };

export type SceneGeometry = Rig & {
  /** x, y, z of each point: the true ones, or those triangulated from real matches. */
  points: Float32Array;
  /** Each method's answer, and each of its iterates if it has a trace. */
  ghosts: { method: Method; answer: Rig | null; iterates: Rig[] }[];
};

/** The third camera of a synthetic scene, and its photo's ties to the other two. */
export type ThirdView = {
  camera: Camera;
  placement: Placement;
  /** Photos 1 and 3, and 2 and 3, each pair calibrated alone by `guarded`. Null if either has no F. */
  pairs: Pair<{ F: Matrix3; cameras: Pair<Camera> }> | null;
  /** All three photos, for `calibrateViews`. Its pairs are 1–2, 1–3 and 2–3. */
  problem: ViewsProblem;
};

/** Everything that the views draw, as plain data. */
export type Analysis = {
  settings: Settings;
  methods: Method[];
  synthetic: boolean;
  images: Pair<ImageSize>;
  priors: Pair<Camera>;
  priorErrors: Errors;
  truth: Dataset['truth'] | null;
  /** The errors that remain with the true intrinsics: those of F alone. */
  truthErrors: Errors | null;
  matchCount: number;
  inlierCount: number;
  /** All the matches, or an even sample of a long list. */
  shownMatches: ShownMatch[];
  F: Matrix3 | null;
  fundamental: FundamentalEstimate | null;
  estimates: Estimate[];
  /** Of the true pose in a synthetic scene, and of the best estimate's otherwise. */
  criticality: Criticality | null;
  sceneGeometry: SceneGeometry | null;
  thirdView: ThirdView | null;
};

export type Playback = {
  method: TracedMethod;
  /** Starts at the prior. */
  trace: Iterate[];
  /** The place of the scrubber in the trace. */
  index: number;
};

/** Each method's focal lengths for one draw of the noise; null where it failed. */
export type Draw = Partial<Record<Method, Pair<number> | null>>;

export const SPREAD_DRAWS = 200;
/** A resample of real matches holds at most this many. */
export const SPREAD_MATCHES = 2000;
