import { useCallback, useEffect, useRef, type ComponentProps } from 'react';
import { CaptionContext } from '../charts/figures.ts';
import { startComputing } from '../state/compute.ts';
import { describeResult } from '../state/describe.ts';
import { useLabStore } from '../state/lab.ts';
import { playbackOf, usePlaybackClock } from '../state/playback.ts';
import { useLabShortcuts } from './shortcuts.ts';

/** Only a result that takes longer than this shows that the numbers are out of date. */
const SLOW_MS = 500;

/**
 * What any arrangement of panels needs around it: it keeps the lab in context computing and playing, takes its
 * shortcuts, and marks itself `data-pending` while a result is on its way, and `data-slow` if that takes long.
 * `brief` computes only the paper's methods.
 */
export function LabFrame({ brief = false, ...rest }: ComponentProps<'div'> & { brief?: boolean }) {
  const lab = useLabStore();
  const frame = useRef<HTMLDivElement>(null);
  const caption = useCallback(() => {
    const { analysis, iteration } = lab.getState();
    const step = iteration === null ? '' : ` At iteration ${playbackOf(lab.getState())?.index ?? 0}.`;
    return analysis ? describeResult(analysis) + step : '';
  }, [lab]);
  useEffect(() => {
    let slow: ReturnType<typeof setTimeout> | undefined;
    // Past React, which would otherwise render twice more for every result.
    const unsubscribe = lab.subscribe(({ pending, analysis }, previous) => {
      const marks = frame.current?.dataset;
      if (!marks || (marks.pending === String(pending) && analysis === previous.analysis)) return;
      marks.pending = String(pending);
      delete marks.slow;
      clearTimeout(slow);
      if (pending) slow = setTimeout(() => (marks.slow = ''), SLOW_MS);
    });
    const stop = startComputing(lab, brief);
    return () => {
      stop();
      unsubscribe();
      clearTimeout(slow);
    };
  }, [lab, brief]);
  usePlaybackClock();
  useLabShortcuts(lab);
  return (
    <CaptionContext value={caption}>
      <div ref={frame} {...rest} />
    </CaptionContext>
  );
}
