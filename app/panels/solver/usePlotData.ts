import type { Remote } from 'comlink';
import { useMemo, useState } from 'react';
import { createComputation, useComputed } from '../../state/computed.ts';
import { useInspectionInput } from './useInspectionInput.ts';
import { createWorkerClient } from '../../workers/client.ts';
import type { SolverApi } from '../../workers/inspect.worker.ts';
import { type InspectionInput } from '../../../src/inspect/input.ts';

export type Draw<PlotData> = (api: Remote<SolverApi>, input: InspectionInput) => Promise<PlotData>;
export type Drawn<PlotData> = { input: InspectionInput; data: PlotData };

// One tab is on the screen at a time.
const client = createWorkerClient<SolverApi>(
  () => new Worker(new URL('../../workers/inspect.worker.ts', import.meta.url), { type: 'module' }),
);

/**
 * The worker's latest data with the input that they belong to, or a sentence on why there is none.
 * Keep `draw` stable between renders: it decides when to compute.
 */
export function usePlotData<PlotData>(draw: Draw<PlotData>): Drawn<PlotData> | string {
  const input = useInspectionInput();
  const [computation] = useState(() =>
    createComputation((job: { draw: Draw<PlotData>; input: InspectionInput }) =>
      client.request((api) => job.draw(api, job.input)),
    ),
  );
  const job = useMemo(() => (typeof input === 'string' ? null : { draw, input }), [draw, input]);
  const { of, value, failure } = useComputed(computation, job);
  if (typeof input === 'string') return input;
  if (failure) return `This cannot be drawn. ${failure}`;
  return of ? { input: of.input, data: value } : 'Computing…';
}
