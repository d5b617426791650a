import { expose } from 'comlink';
import type { Dataset } from '../../src/types.ts';
import { analyse } from '../../src/analysis/analyse.ts';
import { drawHeights, drawSpread } from '../../src/analysis/spread.ts';
import type { Request } from '../../src/analysis/types.ts';

type Job = Omit<Request, 'dataset'>;

// A long list of matches is sent once, not with every change of a control.
let dataset: Dataset | null = null;

const api = {
  load: (next: Dataset | null) => void (dataset = next),
  analyse: (job: Job) => analyse({ ...job, dataset }),
  drawSpread: (job: Job, first: number) => drawSpread({ ...job, dataset }, first),
  drawHeights: (job: Job, heights: number[], draw: number) =>
    drawHeights({ ...job, dataset: null }, heights, draw),
};

export type AnalysisApi = typeof api;

expose(api);
