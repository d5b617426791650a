import type { Remote } from 'comlink';
import { messageOf } from '../../src/errors.ts';
import type { Dataset } from '../../src/types.ts';
import type { AnalysisApi } from '../workers/analysis.worker.ts';
import { createWorkerClient, Superseded, type WorkerClient } from '../workers/client.ts';

import { loadExample } from './examples.ts';
import type { Lab, LabData, Result } from './lab.ts';
import { DEFAULT_SETUP, PAPER_METHODS, type Setup } from './setup.ts';

const createClient = (): WorkerClient<AnalysisApi> =>
  createWorkerClient(
    () => new Worker(new URL('../workers/analysis.worker.ts', import.meta.url), { type: 'module' }),
  );

// One lab is on the screen at a time, so they all share two workers.
const [foreground, background] = [createClient(), createClient()];

const heldBy = new WeakMap<object, Dataset | null>();

/** The worker, once it holds this data. Its messages arrive in order, so there is no need to wait. */
function holding(api: Remote<AnalysisApi>, data: LabData | null): Remote<AnalysisApi> {
  const dataset = data?.dataset ?? null;
  if ((heldBy.get(api) ?? null) !== dataset) void api.load(dataset);
  heldBy.set(api, dataset);
  return api;
}

/** Work that must not hold up the next result. One panel at a time may use it. */
export const inBackground = <T>(
  data: LabData | null,
  call: (api: Remote<AnalysisApi>) => Promise<T>,
): Promise<T> => background.request((api) => call(holding(api, data)));

let hasSolvedRealData = false;

async function analyse(
  client: WorkerClient<AnalysisApi>,
  setup: Setup,
  data: LabData | null,
  brief = false,
): Promise<Result> {
  const { settings, methods, example } = setup;
  hasSolvedRealData ||= data !== null;
  // A synthetic scene is judged against its truth, and needs no verdict.
  const job = {
    settings,
    methods: brief ? PAPER_METHODS : methods,
    skipVerdicts: !data,
    skipRescue: brief,
    skipThirdView: brief,
  };
  const analysis = await client.request((api) => holding(api, data).analyse(job));
  return { ...analysis, example, data };
}

/** The first real pair takes a worker several times as long as later ones, so it can be given an example first. */
export async function warmUpSolver(): Promise<void> {
  const data = await loadExample('leuven').catch(() => null);
  if (data && !hasSolvedRealData) await analyse(foreground, DEFAULT_SETUP, data).catch(() => {});
}

const INPUTS = ['settings', 'methods', 'example', 'data', 'concealed'] as const;
const NO_ERRORS = { focalErrors: null, poseError: null };

const withoutTruth = (result: Result): Result => ({
  ...result,
  truth: null,
  truthErrors: null,
  priorErrors: NO_ERRORS,
  estimates: result.estimates.map((estimate) => ({ ...estimate, ...NO_ERRORS })),
});

/** Keeps a lab's analysis up to date until the returned function is called. If `brief`, only of the paper's methods. */
export function startComputing(lab: Lab, brief: boolean): () => void {
  let newest = 0;

  async function update(): Promise<void> {
    const ticket = ++newest;
    const state = lab.getState();
    lab.setState({ pending: true });
    try {
      const data = state.example ? await loadExample(state.example) : state.data;
      if (ticket !== newest) return;
      const result = await analyse(foreground, state, data, brief);
      const analysis = lab.getState().concealed ? withoutTruth(result) : result;
      // During a drag every result is a little stale, and is still better than a frozen picture.
      lab.setState({ analysis, failure: null, pending: ticket !== newest });
    } catch (error) {
      if (error instanceof Superseded || ticket !== newest) return;
      // The last result may stay while one setting fails, but never in place of other photos.
      const { analysis } = lab.getState();
      const kept = analysis?.example === state.example ? analysis : null;
      lab.setState({ analysis: kept, failure: messageOf(error), pending: false });
    }
  }

  async function completePin(): Promise<void> {
    const { pinned } = lab.getState();
    if (!pinned || pinned.analysis) return;
    const client = createClient();
    try {
      const analysis = await analyse(client, pinned, pinned.example && (await loadExample(pinned.example)));
      if (lab.getState().pinned === pinned) lab.setState({ pinned: { ...pinned, analysis } });
    } catch (error) {
      lab.setState({ failure: `The pinned result could not be computed. ${messageOf(error)}` });
    } finally {
      client.stop();
    }
  }

  const unsubscribe = lab.subscribe((state, previous) => {
    if (INPUTS.some((input) => state[input] !== previous[input])) void update();
    if (state.pinned !== previous.pinned) void completePin();
  });
  void update();
  void completePin();
  return () => {
    newest++;
    unsubscribe();
  };
}

/** Gives back the warmed-up worker's memory. Only for when no lab is on the screen. */
export const releaseSolver = (): void => foreground.stop();
