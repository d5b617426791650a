import { expose } from 'comlink';
import { runTrial } from '../../src/analysis/trial.ts';
import { calibrateViews } from '../../src/multiview/calibrate-views.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import type { Dataset } from '../../src/types.ts';

/** What the two-view lab answers to the same data and settings. */
function estimatePair(dataset: Dataset, settings: Settings) {
  const [{ cameras, intervals }, ...others] = runTrial(dataset, settings, [
    'refined',
    'iterative',
    'bougnoux',
  ]).estimates;
  return { cameras, intervals, others: others.map(({ method, cameras }) => ({ method, cameras })) };
}

export type PairEstimate = ReturnType<typeof estimatePair>;

const api = { calibrateViews, estimatePair };
export type Sets = typeof api;
expose(api);
