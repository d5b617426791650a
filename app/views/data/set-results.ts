import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import { interpretPair, twoViewsOf } from '../../../src/project/pairs.ts';
import { settingsOf } from '../../../src/project/settings.ts';
import type { Project, ProjectPair, Session } from '../../../src/project/types.ts';
import { graphOf } from '../../../src/project/views.ts';
import { createComputation } from '../../state/computed.ts';
import { Superseded } from '../../workers/client.ts';
import type { PairEstimate } from '../../workers/sets.worker.ts';
import { MANY_PHOTOS } from './matching.ts';
import { labelOf } from './set-answer.ts';
import { solvers } from './workers.ts';

/** Coming back from a pair, or undoing a few steps, costs nothing. */
const KEPT = 4;

/** All the views together. */
export const jointAnswer = createComputation<Project, ViewsCalibration>(
  (project) => {
    solvers.stop();
    const { views, pairs } = graphOf(project);
    // The verdict calls them what the screen calls them.
    const numbered = views.map((view, index) => ({ ...view, name: labelOf(project, [index]) }));
    const problem = { views: numbered, pairs, priorWidths: { principalPoint: project.principalPointSigma } };
    return solvers.request((api) => api.calibrateViews(problem), views.length > MANY_PHOTOS ? 1 : undefined);
  },
  { keep: KEPT },
);

/** What the two-view lab answers to each of some pairs, as the workers deliver them. */
export const pairAnswers = createComputation<
  { session: Session; pairs: ProjectPair[] },
  Map<ProjectPair, PairEstimate>
>(
  async ({ session, pairs }, { signal, show }) => {
    const estimates = new Map<ProjectPair, PairEstimate>();
    async function estimate(pair: ProjectPair): Promise<void> {
      const { dataset } = interpretPair(twoViewsOf(session.project, pair));
      const answer = await solvers
        .request(
          (api) => {
            signal.throwIfAborted();
            return api.estimatePair(dataset, settingsOf(session, pair));
          },
          session.project.views.length > MANY_PHOTOS ? 4 : undefined,
        )
        .catch((error: unknown) => {
          if (signal.aborted || error instanceof Superseded) throw error;
          return { cameras: null, intervals: undefined, others: [] };
        });
      show(new Map(estimates.set(pair, answer)));
    }
    // Beside many photos, a second worker's memory costs more than its time gains.
    if (session.project.views.length > MANY_PHOTOS) for (const pair of pairs) await estimate(pair);
    else await Promise.all(pairs.map(estimate));
    return estimates;
  },
  {
    keep: KEPT,
    same: (a, b) =>
      a.session.project === b.session.project &&
      a.session.settings === b.session.settings &&
      a.pairs.length === b.pairs.length,
  },
);
