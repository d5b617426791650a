import type { ErrorModel } from '../model/noise.ts';
import type { FocalEvidence } from '../model/posterior.ts';
import type { Camera, Distortion, Match, Matrix3, Pair, Pose } from '../types.ts';
import type { Verdict } from '../verdict.ts';
import type { Method } from './methods.ts';

export type { FocalEvidence };

/** The cost is Σ focal · (f − prior)² + principalPoint · ‖c − prior‖², in pixels. */
export type Weights = { focal: number; principalPoint: number };

/** Standard deviations about a prior: of log f, and of each principal-point coordinate in pixels. */
export type Widths = { logFocal?: number; principalPoint?: number };

/** Too narrow to show in any answer, and wide enough for the normal equations. */
const KNOWN_WIDTHS: Widths = { logFocal: 1e-5, principalPoint: 1e-3 };

/** The widths of camera 0 or 1. A shared camera has the first. */
export function widthsFor(
  {
    priorWidths = {},
    sharedCamera,
    knownCamera,
  }: Pick<TwoViewProblem, 'priorWidths' | 'sharedCamera' | 'knownCamera'>,
  camera: number,
): Widths {
  if (camera === knownCamera) return KNOWN_WIDTHS;
  return Array.isArray(priorWidths) ? priorWidths[sharedCamera ? 0 : camera] : priorWidths;
}

export const DEFAULT_WEIGHTS: Weights = { focal: 5e-4, principalPoint: 1 };
export const DEFAULT_SHARED_WEIGHTS: Weights = { focal: 0.01, principalPoint: 0.1 };

export const DEFAULT_MAX_ITERATIONS = 50;
export const DEFAULT_TOLERANCE = 1e-6;
/** 'ok' from `iterative` or `guarded` promises an essential gap below this. */
export const MAX_ESSENTIAL_GAP = 1e-6;

export type CalibrationProblem = {
  method: Method;
  priors: Pair<Camera>;
  F?: Matrix3;
  /** Given alone, F is estimated from them. They may hold outliers. */
  matches?: Match[];
  /** One focal length, and one offset from the prior principal points. Camera 1's prior f and weights count. */
  sharedCamera?: boolean;
  /** The camera whose prior is exact, so that only the other is estimated. `bougnoux` cannot use that. */
  knownCamera?: 0 | 1;
  /** For both cameras, or one set each. */
  weights?: Weights | Pair<Weights>;
  maxIterations?: number;
  /** ε: the iteration stops when the relative change of the cost falls below it. */
  tolerance?: number;
  /** Pixels: the largest Sampson error of an inlier. Left out, `refined` chooses its own. */
  threshold?: number;
  /** Whether to use the real-focal check when F is estimated from the matches. */
  realFocalCheck?: boolean;
  seed?: number;
  /** For `refined` and the verdict: for both cameras, or one set each. */
  priorWidths?: Widths | Pair<Widths>;
  /** Where the matches come from. Default 'photo'. */
  errors?: ErrorModel;
  /** For `hartley`: the factor of its residuals f² − prior². Default 10⁻⁶. */
  hartleyFocalWeight?: number;
  /** Whether to record every iterate. */
  trace?: boolean;
};

/** The data and the options, which several methods can share. */
export type TwoViewProblem = Omit<CalibrationProblem, 'method'>;

/** What a method that works from F is given: an F of rank two, and no matches but its inliers. */
export type SolverProblem = Omit<TwoViewProblem, 'F'> & { F: Matrix3 };

export type CalibrationStatus =
  'ok' | 'imaginary' | 'not-essential' | 'no-real-root' | 'not-converged' | 'degenerate' | 'no-fundamental';

/** One real solution of a step's two quartics. */
export type Root = {
  multipliers: Pair<number>;
  /** Far from zero for a false root, which satisfies κ₁ and κ₂ but not κ₃. */
  essentialGap: number;
};

export type Iterate = {
  cameras: Pair<Camera>;
  /** Present if the iteration holds a negative f, which `cameras` reports as |f| and `cost` does not. */
  negativeFocal?: Pair<boolean>;
  cost: number;
  essentialGap: number;
  /** |eᵏ − eᵏ⁻¹| / eᵏ; null at the prior. */
  relativeChange: number | null;
  /** The chosen (λ₁, λ₂); null at the prior, and for a method without multipliers. */
  multipliers: Pair<number> | null;
  /** In order of |λ₁| + |λ₂|, so the chosen one is first. */
  roots: Root[];
};

/** What a method found. */
export type Solution = {
  status: CalibrationStatus;
  message: string;
  /** Null when there is no usable answer; 'not-converged' keeps its last valid iterate. */
  cameras: Pair<Camera> | null;
  /** Zero for a closed formula. */
  iterations: number;
  /** When asked for: the prior, then each iterate, even if the last is not a valid calibration. */
  trace?: Iterate[];
  /** The signed f² of a closed formula, in px²; null where it is 0/0. */
  focalSquared?: Pair<number | null>;
  /** 95%, for f₁ and f₂; `refined` only. */
  intervals?: Pair<[number, number]>;
  /** For each end of each interval: whether only the prior puts it there; `refined` only. */
  openEnds?: Pair<Pair<boolean>>;
  /** From 0 (only the prior) to 1 (only the data), for f₁ and f₂; `refined` only. */
  dataShare?: Pair<number>;
  /** `refined` only, with `trace`. A planar scene has none. */
  evidence?: Pair<FocalEvidence>;
  /** `refined` only. F and the pose then hold for undistorted points. */
  distortion?: Pair<Distortion>;
  /** 95%, for each k. */
  distortionIntervals?: Pair<Pair<number>>;
  /** Present if `refined` took the usual guess in place of a prior; the verdict says why. */
  ignoredPriors?: Pair<boolean>;
  /** The fundamental matrix that the cameras belong to: the given one, unless the method refits it. */
  F?: Matrix3;
  /** Indices into the matches, when there are any. */
  inliers?: number[];
  /** With |t| = 1, when there are matches to tell the four poses apart. */
  pose?: Pose;
  /** A doubt about the data that did not stop the method, such as a nearly planar scene. */
  warning?: string;
};

export type Calibration = Solution & { verdict: Verdict };
