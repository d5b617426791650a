import { useState } from 'react';
import type { Interpretation } from '../../../src/formats/interpret.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { useLab } from '../../state/lab.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { counted } from '../../../src/format-number.ts';
import { BringButtons } from './BringButtons.tsx';
import { ConventionsForm } from './ConventionsForm.tsx';
import { Findings } from './Findings.tsx';
import { clearData, reviseData, undo, useData } from './store.ts';

function contentOf({ matches, fundamental, images }: UserData): string {
  const sizes = new Set(images.map(({ width, height }) => `${width}×${height}`));
  const parts = [matches && counted(matches.length, 'match', 'matches'), fundamental && 'a given F'];
  return `${parts.filter(Boolean).join(' and ')} · ${[...sizes].join(' and ')} px`;
}

export function DataSummary({ data, findings }: { data: UserData; findings: Interpretation }) {
  const [revising, setRevising] = useState(false);
  const dataChanged = useData((state) => state.past.length > 0);
  const settingsChanged = useLab((lab) => lab.history.length > 0);
  const close = () => setRevising(false);
  return (
    <>
      <div className="row data-toolbar">
        <BringButtons />
        <IconButton icon="undo" label="Undo" disabled={!dataChanged && !settingsChanged} onClick={undo} />
        <IconButton icon="close" label="Clear the data" onClick={clearData} />
      </div>
      <p className="data-names">
        <b>{data.names.join(', ')}</b>
        <br />
        {contentOf(data)}
      </p>
      {data.credit && <p className="hint">{data.credit}</p>}
      <p className="hint data-private">Nothing leaves your browser.</p>
      <Findings data={data} findings={findings} onChange={(next) => reviseData(next)} />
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
