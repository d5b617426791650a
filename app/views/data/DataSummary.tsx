import { useState } from 'react';
import type { UserData } from '../../../src/formats/stored/session.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { counted } from '../../../src/format-number.ts';
import { ConventionsForm } from './ConventionsForm.tsx';
import { Findings } from './Findings.tsx';
import { openSet, reviseData, useData } from './store.ts';

function contentOf({ matches, fundamental, images }: UserData): string {
  const sizes = new Set(images.map(({ width, height }) => `${width}×${height}`));
  const parts = [matches && counted(matches.length, 'match', 'matches'), fundamental && 'a given F'];
  return `${parts.filter(Boolean).join(' and ')} · ${[...sizes].join(' and ')} px`;
}

/** What the pair is, and the way back to its set. */
export function DataTitle({ data }: { data: UserData }) {
  const set = useData((state) => state.set);
  return (
    <>
      {set && (
        <Button icon="previous" onClick={() => openSet(set)}>
          Back to the set
        </Button>
      )}
      <p className="data-names">
        <b>{data.names.join(', ')}</b> <span>{contentOf(data)}</span>
      </p>
    </>
  );
}

/** How the data was read, and how to read it otherwise. If `brief`, doubts are left to the verdict beside it. */
export function DataSummary({ data, brief = false }: { data: UserData; brief?: boolean }) {
  const [revising, setRevising] = useState(false);
  const findings = useData((state) => state.findings);
  const close = () => setRevising(false);
  if (!findings) return null;
  return (
    <>
      <Findings data={data} findings={findings} brief={brief} onChange={(next) => reviseData(next)} />
      <div className="row">
        {(!data.pictures ||
          data.fundamental ||
          Boolean(findings.dataset.doubts?.length) ||
          data.coordinates !== 'pixels') && (
          <Button onClick={() => setRevising(true)}>Sizes and conventions…</Button>
        )}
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
