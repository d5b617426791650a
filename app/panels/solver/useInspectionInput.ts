import { useMemo } from 'react';
import { inspectionInputOf, type InspectionInput } from '../../../src/inspect/input.ts';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';

/** What the solver's tabs look inside, or a sentence on why there is nothing. */
export function useInspectionInput(): InspectionInput | string {
  const analysis = useLab((lab) => lab.analysis);
  const failure = useLab((lab) => lab.failure);
  const playback = usePlayback();
  const input = useMemo(() => analysis && inspectionInputOf(analysis, playback), [analysis, playback]);
  if (!analysis) return failure ? 'There is no result to look inside.' : 'Computing…';
  const cause = analysis.fundamental?.message ?? 'There are too few matches to estimate one.';
  return input ?? `There is no fundamental matrix, so the solvers have nothing to work on. ${cause}`;
}
