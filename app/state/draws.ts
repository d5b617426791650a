import { useEffect } from 'react';
import { SPREAD_DRAWS, type Draw } from '../../src/analysis/types.ts';
import { messageOf } from '../../src/errors.ts';
import { notify } from '../ui/notices.ts';
import { Superseded } from '../workers/client.ts';
import { inBackground } from './compute.ts';
import { useLab, useLabStore } from './lab.ts';

const DELAY_MS = 150;

/**
 * Starts long work once a drag pauses, so that it does not compete with the result for a core. The returned function
 * calls it off, which work that has begun learns from `isStopped`.
 */
export function afterPause(
  work: (isStopped: () => boolean) => Promise<void>,
  onError: (message: string, isStopped: boolean) => void,
): () => void {
  let stopped = false;
  const report = (error: unknown) => {
    if (!(error instanceof Superseded)) onError(messageOf(error), stopped);
  };
  const timer = setTimeout(() => work(() => stopped).catch(report), DELAY_MS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}

/** Fetches batches of draws until there are `count`, or the returned function is called. */
export function gatherDraws<T>(
  count: number,
  batchFrom: (first: number) => Promise<T[]>,
  show: (draws: T[]) => void,
): () => void {
  async function gather(isStopped: () => boolean): Promise<void> {
    for (let draws: T[] = []; draws.length < count; show(draws)) {
      draws = [...draws, ...(await batchFrom(draws.length))];
      if (isStopped()) return;
    }
  }
  return afterPause(gather, (message) => notify(`The noise draws stopped. ${message}`, 'error'));
}

/** Keeps the lab's spread up to date. The last one stays until the next begins to arrive. */
export function useSpreadDraws(): void {
  const lab = useLabStore();
  const of = useLab((state) => state.analysis);
  useEffect(() => {
    if (!of) return;
    if (of.data && (of.data.dataset.F || !of.F)) {
      lab.setState({ spread: null });
      return;
    }
    const job = { settings: of.settings, methods: of.estimates.map(({ method }) => method) };
    const stop = gatherDraws<Draw>(
      SPREAD_DRAWS,
      (first) => inBackground(of.data, (api) => api.drawSpread(job, first)),
      (draws) => lab.setState({ spread: { of, draws } }),
    );
    return stop;
  }, [lab, of]);
}
