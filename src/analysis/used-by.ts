import { METHOD_NAMES, methodInfo, type Method } from '../calibration/methods.ts';
import type { Settings } from '../synthetic/settings.ts';

const where = (test: (method: Method) => unknown): Method[] => METHOD_NAMES.filter(test);

const ITERATING = where((method) => methodInfo(method).hasTrace);
const FITTING = where((method) => methodInfo(method).hasIntervals);
const FROM_RANSAC = where((method) => !methodInfo(method).usesOwnThreshold);
/** A closed formula takes the prior f only as its unit of length. */
const GUESSING = where((method) => method !== 'bougnoux' && method !== 'sturm');

const USED_BY: Partial<Record<keyof Settings, Method[]>> = {
  priorF1: GUESSING,
  priorF2: GUESSING,
  knownCamera: GUESSING,
  weightsFollowTrust: ITERATING,
  focalWeight: ITERATING,
  principalPointWeight: ITERATING,
  secondCameraWeight: ITERATING,
  tolerance: ITERATING,
  maxIterations: ITERATING,
  hartleyFocalWeight: ['hartley'],
  logFocalSigma: [...ITERATING, ...FITTING],
  logFocalSigma2: [...ITERATING, ...FITTING],
  principalPointSigma: [...ITERATING, ...FITTING],
  threshold: FROM_RANSAC,
  thresholdFollowsNoise: FROM_RANSAC,
  ransacIterations: FROM_RANSAC,
  realFocalCheck: FROM_RANSAC,
};

/** Those of these methods whose answer a setting cannot change. */
export const methodsIgnoring = (setting: keyof Settings, methods: readonly Method[]): Method[] =>
  methods.filter((method) => USED_BY[setting]?.includes(method) === false);
