import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { shallow } from 'zustand/shallow';
import { TRACED_METHODS } from '../../src/calibration/methods.ts';
import type { Playback } from '../../src/analysis/types.ts';
import { clamp } from '../../src/math/statistics.ts';
import { useLab, useLabStore, type Lab, type LabState } from './lab.ts';

/** The trace that the scrubber follows: the chosen method's, or else any that there is. */
export function playbackOf({
  analysis,
  followed,
  iteration,
}: Pick<LabState, 'analysis' | 'followed' | 'iteration'>): Playback | null {
  for (const method of [followed, ...TRACED_METHODS]) {
    const trace = analysis?.estimates.find((estimate) => estimate.method === method)?.trace;
    if (trace?.length) return { method, trace, index: Math.min(iteration ?? Infinity, trace.length - 1) };
  }
  return null;
}

const FOLLOWED = ['analysis', 'followed', 'iteration'] as const;

export function usePlayback(): Playback | null {
  const analysis = useLab((lab) => lab.analysis);
  const followed = useLab((lab) => lab.followed);
  const iteration = useLab((lab) => lab.iteration);
  return useMemo(() => playbackOf({ analysis, followed, iteration }), [analysis, followed, iteration]);
}

/**
 * The result and its playback, for pictures. They follow once a frame, just before it is painted: the numbers and
 * plots are laid out first, and no half-drawn picture is left over to hold up the next result.
 */
export function useDeferredResult() {
  const lab = useLabStore();
  const store = useMemo(() => {
    let shown = { analysis: lab.getState().analysis, playback: playbackOf(lab.getState()) };
    function subscribe(onChange: () => void): () => void {
      let frame = 0;
      function catchUp(): void {
        frame = 0;
        const next = { analysis: lab.getState().analysis, playback: playbackOf(lab.getState()) };
        if (next.analysis === shown.analysis && shallow(next.playback, shown.playback)) return;
        shown = next;
        onChange();
      }
      catchUp();
      const unsubscribe = lab.subscribe((state, previous) => {
        if (FOLLOWED.some((key) => state[key] !== previous[key])) frame ||= requestAnimationFrame(catchUp);
      });
      return () => {
        unsubscribe();
        cancelAnimationFrame(frame);
      };
    }
    return { subscribe, read: () => shown };
  }, [lab]);
  return useSyncExternalStore(store.subscribe, store.read);
}

/** Reaching the end makes the scrubber stay at the end, however long later traces are. */
export function seek(lab: Lab, index: number, playing = false): void {
  const last = (playbackOf(lab.getState())?.trace.length ?? 1) - 1;
  lab.setState({ iteration: index >= last ? null : clamp(index, 0, last), playing: playing && index < last });
}

export function stepBy(lab: Lab, steps: number, playing = false): void {
  seek(lab, (playbackOf(lab.getState())?.index ?? 0) + steps, playing);
}

export function togglePlaying(lab: Lab): void {
  const state = lab.getState();
  const playback = playbackOf(state);
  if (state.playing || !playback) lab.setState({ playing: false });
  else seek(lab, playback.index === playback.trace.length - 1 ? 0 : playback.index, true);
}

/** A short trace plays slowly enough to talk over; a long one takes no longer than this. */
const STEP_MS = 700;
const MAX_PLAY_MS = 8000;

/** Steps through the iterations for as long as the lab is playing. */
export function usePlaybackClock(): void {
  const lab = useLabStore();
  const steps = useLab((state) => (state.playing ? (playbackOf(state)?.trace.length ?? 1) : 0));
  useEffect(() => {
    if (steps === 0) return;
    const timer = setInterval(() => stepBy(lab, 1, true), Math.min(STEP_MS, MAX_PLAY_MS / steps));
    return () => clearInterval(timer);
  }, [lab, steps]);
}
