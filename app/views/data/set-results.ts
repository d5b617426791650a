import { useEffect, useReducer } from 'react';
import { messageOf } from '../../../src/errors.ts';
import type { UserSet } from '../../../src/formats/stored/session.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import type { ViewPair } from '../../../src/types.ts';
import { Superseded } from '../../workers/client.ts';
import type { Sets } from '../../workers/sets.worker.ts';
import { pairSession, plainViews } from './user-set.ts';
import { solvers } from './workers.ts';

export type PairEstimate = ReturnType<Sets['estimatePair']>;

export type SetResults = {
  calibration?: ViewsCalibration;
  failure?: string;
  estimates: Map<ViewPair, PairEstimate>;
};

/** Kept for as long as the set is, so that coming back from a pair, or undoing, costs nothing. */
const computed = new WeakMap<UserSet, SetResults>();

function resultsOf(set: UserSet): SetResults {
  if (!computed.has(set)) computed.set(set, { estimates: new Map() });
  return computed.get(set)!;
}

async function calibrate(set: UserSet, results: SetResults): Promise<void> {
  const problem = {
    views: plainViews(set.views),
    pairs: set.pairs,
    priorWidths: { principalPoint: set.principalPointSigma },
  };
  try {
    results.calibration = await solvers.request((api) => api.calibrateViews(problem));
  } catch (error) {
    if (!(error instanceof Superseded)) results.failure = messageOf(error);
  }
}

async function estimate(set: UserSet, pair: ViewPair, { estimates }: SetResults): Promise<void> {
  const { data, settings } = pairSession(set, pair);
  try {
    estimates.set(
      pair,
      await solvers.request((api) =>
        api.estimatePair({ images: data.images, matches: pair.matches }, settings),
      ),
    );
  } catch (error) {
    if (!(error instanceof Superseded)) estimates.set(pair, { cameras: null, intervals: undefined });
  }
}

/** The joint answer, and then that of each of `pairs` alone, as the workers deliver them. */
export function useSetResults(set: UserSet, pairs: readonly ViewPair[]): SetResults {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const results = resultsOf(set);
    let isCurrent = true;
    async function fill(): Promise<void> {
      if (!results.calibration) await calibrate(set, results).then(redraw);
      if (!isCurrent) return;
      for (const pair of pairs)
        if (!results.estimates.has(pair)) void estimate(set, pair, results).then(redraw);
    }
    void fill();
    return () => {
      isCurrent = false;
      solvers.stop();
    };
  }, [set, pairs]);
  return resultsOf(set);
}
