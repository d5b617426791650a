import type { CalibrationProblem, Widths } from '../calibration/types.ts';
import type { CriticalCase } from '../geometry/criticality.ts';
import type { Camera, Distortion, Pair, Pose, ScenePoint, ViewGraph } from '../types.ts';
import type { Verdict } from '../verdict.ts';

export type ViewsProblem = ViewGraph & Pick<CalibrationProblem, 'seed' | 'errors'> & { priorWidths?: Widths };

export type PairResult = {
  views: Pair<number>;
  /** Indices of the matches that agree with the joint answer. None if the pair was dropped. */
  inliers: number[];
  /** The critical configuration that this pair alone is near, if any. */
  critical: CriticalCase | null;
};

/** For each view; null where it could not be placed. */
type PerView<T> = (T | null)[];

export type ViewsCalibration = {
  /** 'no-fundamental' if no pair has an F, and 'degenerate' if no cameras fit those that do. */
  status: 'ok' | 'no-fundamental' | 'degenerate';
  message: string;
  verdict: Verdict;
  cameras: PerView<Camera> | null;
  /** 95%, for each f. */
  intervals: PerView<Pair<number>> | null;
  /** For each end of each interval: whether only the prior puts it there. */
  openEnds: PerView<Pair<boolean>>;
  /** From 0 (only the prior) to 1 (only the data). */
  dataShare: PerView<number>;
  distortion: PerView<Distortion>;
  /** 95%, for each k. */
  distortionIntervals: PerView<Pair<number>>;
  /** From the world to each camera. The world is the frame of one placed view, and another is one unit away. */
  poses: PerView<Pose>;
  points: ScenePoint[];
  /** In the order given. */
  pairs: PairResult[];
};
