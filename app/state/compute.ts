import type { Remote } from 'comlink';
import { messageOf } from '../../src/errors.ts';
import type { Dataset } from '../../src/types.ts';
import type { AnalysisApi } from '../workers/analysis.worker.ts';
import { createWorkerClient, Superseded, type WorkerClient } from '../workers/client.ts';
import { SPREAD_DRAWS, type Draw } from '../../src/analysis/types.ts';
import { loadExample } from './examples.ts';
import type { Lab, LabData, LabState, Result } from './lab.ts';
import type { Setup } from './setup.ts';

/** The spread waits for a pause in a drag, so that it does not compete with the result for a core. */
const SPREAD_DELAY_MS = 150;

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

async function analyse(
  client: WorkerClient<AnalysisApi>,
  setup: Setup,
  data: LabData | null,
): Promise<Result> {
  const { settings, methods, example } = setup;
  const analysis = await client.request((api) => holding(api, data).analyse({ settings, methods }));
  return { ...analysis, example, data };
}

const sameInput = (a: Setup & Pick<LabState, 'data'>, b: LabState): boolean =>
  a.settings === b.settings && a.methods === b.methods && a.example === b.example && a.data === b.data;

/** Keeps a lab's analysis and spread up to date until the returned function is called. */
export function startComputing(lab: Lab): () => void {
  let newest = 0;

  async function fillSpread(of: Result, ticket: number): Promise<void> {
    if (of.data && (of.data.dataset.F || !of.F)) return lab.setState({ spread: null });
    await new Promise((resume) => setTimeout(resume, SPREAD_DELAY_MS));
    const job = { settings: of.settings, methods: of.estimates.map(({ method }) => method) };
    let draws: Draw[] = [];
    while (ticket === newest && draws.length < SPREAD_DRAWS) {
      const batch = await background.request((api) => holding(api, of.data).drawSpread(job, draws.length));
      draws = [...draws, ...batch];
      if (ticket === newest) lab.setState({ spread: { of, draws } });
    }
  }

  async function update(): Promise<void> {
    const ticket = ++newest;
    const state = lab.getState();
    lab.setState({ pending: true });
    try {
      const data = state.example ? await loadExample(state.example) : state.data;
      if (ticket !== newest) return;
      const analysis = await analyse(foreground, state, data);
      // During a drag every result is a little stale, and is still better than a frozen picture.
      lab.setState({ analysis, failure: null, pending: ticket !== newest });
      await fillSpread(analysis, ticket);
    } catch (error) {
      if (error instanceof Superseded || ticket !== newest) return;
      lab.setState({ failure: messageOf(error), pending: false });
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
    if (!sameInput(state, previous)) void update();
    if (state.pinned !== previous.pinned) void completePin();
  });
  void update();
  void completePin();
  return () => {
    newest++;
    unsubscribe();
  };
}
