import type { ViewsCalibration } from '../../src/multiview/types.ts';
import type { Camera, Pair } from '../../src/types.ts';
import { createWorkerClient } from '../workers/client.ts';
import type { Sets } from '../workers/sets.worker.ts';
import { createComputation, DRAG_PAUSE_MS, useComputed, type Computed } from './computed.ts';
import { useLab, type Result } from './lab.ts';

// A worker of its own, since one joint calibration takes as long as dozens of results.
const client = createWorkerClient<Sets>(
  () => new Worker(new URL('../workers/sets.worker.ts', import.meta.url), { type: 'module' }),
);

const joint = createComputation(
  ({ thirdView }: Result) => client.request((api) => api.calibrateViews(thirdView!.problem)),
  { pauseMs: DRAG_PAUSE_MS },
);

export type Joint = Computed<Result, ViewsCalibration>;

/** The lab's three views calibrated together; nothing for a scene with two. */
export function useJoint(): Joint {
  return useComputed(
    joint,
    useLab(({ analysis }) => (analysis?.thirdView ? analysis : null)),
  );
}

export type JointFocals = { cameras: Pair<Camera>; intervals: Pair<Pair<number>> };

/** The part of a joint answer that compares with a two-view one; null unless cameras 1 and 2 were both placed. */
export function jointFocalsOf(calibration: ViewsCalibration | null): JointFocals | null {
  const [[first, second], [ofFirst, ofSecond]] = [calibration?.cameras ?? [], calibration?.intervals ?? []];
  return first && second && ofFirst && ofSecond
    ? { cameras: [first, second], intervals: [ofFirst, ofSecond] }
    : null;
}
