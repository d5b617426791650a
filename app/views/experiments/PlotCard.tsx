import type { ComponentProps } from 'react';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { CaptionContext, Figure } from '../../charts/Figure.tsx';
import type { Progress } from '../../workers/pool-runner.ts';
import { captionOf } from './wording.ts';

type Props = ComponentProps<typeof Figure> & { experiment: Experiment; progress: Progress; note: string };

/** A figure with the settings behind it, which its export carries too. */
export function PlotCard({ experiment, progress, note, ...figure }: Props) {
  const caption = `${captionOf(experiment)}.`;
  const unfinished = progress.state === 'done' ? '' : 'Unfinished: not every sample had been run. ';
  return (
    <div className="card stack">
      <div className="experiment-plot">
        <CaptionContext value={() => `${unfinished}${note} ${caption}`}>
          <Figure interactive {...figure} />
        </CaptionContext>
      </div>
      <p className="hint">
        {note} <strong>Click any mark to open its scene in Explore.</strong>
      </p>
      <p className="hint">{caption}</p>
    </div>
  );
}
