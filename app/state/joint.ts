import { useEffect } from 'react';
import type { ViewsCalibration } from '../../src/multiview/types.ts';
import type { Camera, Pair } from '../../src/types.ts';
import { notify } from '../ui/notices.ts';
import { createWorkerClient } from '../workers/client.ts';
import type { Sets } from '../workers/sets.worker.ts';
import { afterPause } from './draws.ts';
import { useLab, useLabStore, type Joint, type LabState } from './lab.ts';

// A worker of its own, since one joint calibration takes as long as dozens of results.
const client = createWorkerClient<Sets>(
  () => new Worker(new URL('../workers/sets.worker.ts', import.meta.url), { type: 'module' }),
);

/** Calibrates a scene's three views together once a drag pauses. The last answer stays until the next arrives. */
export function useJointCalibration(): void {
  const lab = useLabStore();
  const of = useLab(({ analysis }) => (analysis?.thirdView ? analysis : null));
  useEffect(() => {
    if (!of?.thirdView) {
      lab.setState({ joint: null });
      return;
    }
    const { problem } = of.thirdView;
    const stop = afterPause(
      async (isStopped) => {
        const calibration = await client.request((api) => api.calibrateViews(problem));
        if (!isStopped()) lab.setState({ joint: { of, calibration } });
      },
      (message, isStopped) => {
        if (!isStopped) lab.setState({ joint: null });
        notify(`The three views could not be calibrated. ${message}`, 'error');
      },
    );
    return stop;
  }, [lab, of]);
}

export const useJoint = (): Joint | null => useLab((lab) => lab.joint);

export const awaitsJoint = ({ analysis, joint }: LabState): boolean =>
  Boolean(analysis?.thirdView) && joint?.of !== analysis;

export type JointFocals = { cameras: Pair<Camera>; intervals: Pair<Pair<number>> };

/** The part of a joint answer that compares with a two-view one; null unless cameras 1 and 2 were both placed. */
export function jointFocalsOf(calibration?: ViewsCalibration): JointFocals | null {
  const [[first, second], [ofFirst, ofSecond]] = [calibration?.cameras ?? [], calibration?.intervals ?? []];
  return first && second && ofFirst && ofSecond
    ? { cameras: [first, second], intervals: [ofFirst, ofSecond] }
    : null;
}
