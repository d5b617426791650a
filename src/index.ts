export { calibrate } from './calibration/calibrate.ts';
export { calibrateViews } from './multiview/calibrate-views.ts';
export { recommendWeights } from './calibration/recommend-weights.ts';
export { InputError } from './errors.ts';
export { estimateFundamental } from './fundamental/estimate.ts';

export type { Method } from './calibration/methods.ts';
export type {
  Calibration,
  CalibrationProblem,
  CalibrationStatus,
  Iterate,
  Weights,
  Widths,
} from './calibration/types.ts';
export type { WeightSetup } from './calibration/weight-rule.ts';
export type { FundamentalEstimate, FundamentalOptions, FundamentalStatus } from './fundamental/types.ts';
export type { ErrorModel } from './model/noise.ts';
export type { PairResult, ViewsCalibration, ViewsProblem } from './multiview/types.ts';
export type { Camera, Distortion, Match, Matrix3, Pose, ScenePoint, View, ViewPair } from './types.ts';
export type { Cause, CauseKind, Verdict } from './verdict.ts';
