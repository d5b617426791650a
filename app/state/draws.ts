import { SPREAD_DRAWS, type Draw } from '../../src/analysis/types.ts';
import { inBackground } from './compute.ts';
import { createComputation, DRAG_PAUSE_MS } from './computed.ts';
import type { Result } from './lab.ts';

/** The spread resamples matches, so real data need an F that was estimated from them. */
export const hasSpread = ({ data, F }: Result): boolean => !data || (!data.dataset.F && F !== null);

/** A result's methods on other draws of its noise. */
export const spread = createComputation<Result, Draw[]>(
  async ({ settings, estimates, data }, { signal, show }) => {
    const job = { settings, methods: estimates.map(({ method }) => method) };
    let draws: Draw[] = [];
    while (draws.length < SPREAD_DRAWS) {
      if (draws.length > 0) show(draws);
      signal.throwIfAborted();
      const first = draws.length;
      draws = [...draws, ...(await inBackground(data, (api) => api.drawSpread(job, first)))];
    }
    return draws;
  },
  { pauseMs: DRAG_PAUSE_MS },
);
