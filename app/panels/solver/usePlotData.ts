import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../src/errors.ts';
import { useInspectionInput } from './useInspectionInput.ts';
import { createWorkerClient, Superseded } from '../../workers/client.ts';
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
  const [drawn, setDrawn] = useState<Drawn<PlotData> | string>('Computing…');

  useEffect(() => {
    if (typeof input === 'string') return;
    client
      .request((api) => draw(api, input))
      .then(
        (data) => setDrawn({ input, data }),
        (error: unknown) => {
          if (!(error instanceof Superseded)) setDrawn(`This cannot be drawn. ${messageOf(error)}`);
        },
      );
  }, [input, draw]);

  return typeof input === 'string' ? input : drawn;
}
