import type { Remote } from 'comlink';
import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '../../../src/errors.ts';
import { useLab } from '../../state/lab.ts';
import { playbackOf } from '../../state/playback.ts';
import { createWorkerClient, Superseded } from '../../workers/client.ts';
import type { SolverApi } from '../../workers/inspect.worker.ts';
import { subjectOf, type InspectionInput } from '../../../src/inspect/subject.ts';

export type Draw<Picture> = (api: Remote<SolverApi>, subject: InspectionInput) => Promise<Picture>;
export type Drawn<Picture> = { subject: InspectionInput; picture: Picture };

// One tab is on the screen at a time.
const client = createWorkerClient<SolverApi>(
  () => new Worker(new URL('../../workers/inspect.worker.ts', import.meta.url), { type: 'module' }),
);

/**
 * The worker's latest picture with the subject that it shows, or a sentence on why there is none.
 * Keep `draw` stable between renders: it decides when to compute.
 */
export function usePicture<Picture>(draw: Draw<Picture>): Drawn<Picture> | string {
  const analysis = useLab((lab) => lab.analysis);
  const failure = useLab((lab) => lab.failure);
  const followed = useLab((lab) => lab.followed);
  const iteration = useLab((lab) => lab.iteration);
  const subject = useMemo(
    () => analysis && subjectOf(analysis, playbackOf({ analysis, followed, iteration })),
    [analysis, followed, iteration],
  );
  const [drawn, setDrawn] = useState<Drawn<Picture> | string>('Computing…');

  useEffect(() => {
    if (!subject) return;
    client
      .request((api) => draw(api, subject))
      .then(
        (picture) => setDrawn({ subject, picture }),
        (error: unknown) => {
          if (!(error instanceof Superseded)) setDrawn(`This cannot be drawn. ${messageOf(error)}`);
        },
      );
  }, [subject, draw]);

  if (!analysis) return failure ? 'There is no result to look inside.' : 'Computing…';
  if (subject) return drawn;
  const cause = analysis.fundamental?.message ?? 'There are too few matches to estimate one.';
  return `There is no fundamental matrix, so the solvers have nothing to work on. ${cause}`;
}
