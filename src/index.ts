export { calibrate } from './calibration/calibrate.ts';
export { InputError } from './errors.ts';
export { estimateFundamental } from './fundamental/estimate.ts';

export type { Method } from './calibration/methods.ts';
export type {
  Calibration,
  CalibrationProblem,
  CalibrationStatus,
  Iterate,
  Weights,
} from './calibration/types.ts';
export type { FundamentalEstimate, FundamentalOptions, FundamentalStatus } from './fundamental/types.ts';
export type { Camera, Distortion, Match, Matrix3, Pose } from './types.ts';
export type { Cause, CauseKind, Verdict } from './verdict.ts';
