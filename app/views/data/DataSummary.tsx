import { useState } from 'react';
import { pairNames, picturesOf, twoViewsOf } from '../../../src/project/pairs.ts';
import type { Project, ProjectPair, TwoViews } from '../../../src/project/types.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { counted } from '../../../src/format-number.ts';
import { ConventionsForm } from './ConventionsForm.tsx';
import { Findings } from './Findings.tsx';
import { goToPair } from './place.ts';
import { editPair, useProject } from './store.ts';

export type PairProps = { project: Project; pair: ProjectPair };

function contentOf({ matches, edited, fundamental, views }: TwoViews): string {
  const sizes = new Set(views.map(({ width, height }) => `${width}×${height}`));
  const parts = [matches && counted(matches.length, 'match', 'matches'), fundamental && 'a given F'];
  return `${parts.filter(Boolean).join(' and ')}${edited ? ', edited' : ''} · ${[...sizes].join(' and ')} px`;
}

/** What the pair is, and the way back to its set. */
export function DataTitle({ project, pair }: PairProps) {
  const data = twoViewsOf(project, pair);
  return (
    <>
      {project.views.length > 2 && (
        <Button icon="previous" onClick={() => goToPair(undefined)}>
          Back to the set
        </Button>
      )}
      <p className="data-names">
        <b>{pairNames(data).join(', ')}</b> <span>{contentOf(data)}</span>
      </p>
    </>
  );
}

/** How the data was read, and how to read it otherwise. If `brief`, doubts are left to the verdict beside it. */
export function DataSummary({ project, pair, brief = false }: PairProps & { brief?: boolean }) {
  const data = twoViewsOf(project, pair);
  const reviseData = (next: TwoViews) => editPair(() => next);
  const [revising, setRevising] = useState(false);
  const findings = useProject((state) => state.shown?.findings);
  const close = () => setRevising(false);
  if (!findings) return null;
  return (
    <>
      <Findings data={data} findings={findings} brief={brief} onChange={reviseData} />
      <div className="row">
        {((!picturesOf(data) && project.name === undefined) ||
          data.fundamental ||
          Boolean(findings.dataset.doubts?.length) ||
          data.coordinates) && <Button onClick={() => setRevising(true)}>Sizes and conventions…</Button>}
        {data.fundamental && data.matches && (
          <Button onClick={() => reviseData({ ...data, fundamental: undefined })}>
            Estimate F from the matches
          </Button>
        )}
      </div>
      {revising && (
        <Dialog title="Sizes and conventions" wide onClose={close}>
          <ConventionsForm
            initial={data}
            action="Apply"
            onCancel={close}
            onSubmit={(next) => {
              reviseData(next);
              close();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
