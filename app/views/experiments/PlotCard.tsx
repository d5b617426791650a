import type { ComponentProps } from 'react';
import { describeExperiment } from '../../../src/experiments/describe.ts';
import type { Experiment } from '../../../src/experiments/paper.ts';
import { Figure } from '../../charts/Figure.tsx';
import { CaptionContext } from '../../charts/figures.ts';
import type { Run } from '../../controls/RunStatus.tsx';

type Props = ComponentProps<typeof Figure> & { experiment: Experiment; run: Run; note: string };

/** A figure with the settings behind it, which its export carries too. */
export function PlotCard({ experiment, run, note, ...figure }: Props) {
  const caption = `${describeExperiment(experiment, run.value?.share ?? 0)}.`;
  return (
    <div className="card stack">
      <div className="experiment-plot" aria-busy={run.stale}>
        <CaptionContext value={() => `${note} ${caption}`}>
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
