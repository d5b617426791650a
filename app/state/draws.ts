import { useEffect } from 'react';
import { SPREAD_DRAWS, type Draw } from '../../src/analysis/types.ts';
import { messageOf } from '../../src/errors.ts';
import { notify } from '../ui/notices.ts';
import { Superseded } from '../workers/client.ts';
import { inBackground } from './compute.ts';
import { useLab, useLabStore } from './lab.ts';

/** Many draws wait for a pause in a drag, so that they do not compete with the result for a core. */
export const DELAY_MS = 150;

/** Fetches batches of draws until there are `count`, or the returned function is called. */
export function gatherDraws<T>(
  count: number,
  batchFrom: (first: number) => Promise<T[]>,
  show: (draws: T[]) => void,
): () => void {
  let stopped = false;
  async function gather(): Promise<void> {
    for (let draws: T[] = []; draws.length < count; show(draws)) {
      draws = [...draws, ...(await batchFrom(draws.length))];
      if (stopped) return;
    }
  }
  const report = (error: unknown) => {
    if (!(error instanceof Superseded)) notify(`The noise draws stopped. ${messageOf(error)}`, 'error');
  };
  const timer = setTimeout(() => gather().catch(report), DELAY_MS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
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
