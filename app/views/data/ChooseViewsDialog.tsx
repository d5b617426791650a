import { useState } from 'react';
import { counted } from '../../../src/format-number.ts';
import { MAX_VIEWS } from '../../../src/limits.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { chooseViews } from './import-project.ts';
import { cancelImport, useImport, type Oversized } from './task.ts';

/** For a project that is past a limit. */
export function ChooseViewsDialog({ oversized }: { oversized: Oversized }) {
  const { name, excess, views, suggested } = oversized;
  const { problem, progress } = useImport();
  const [chosen, setChosen] = useState(suggested);
  return (
    <Dialog title="Choose some of the views" onClose={() => cancelImport()}>
      <p className="data-names">
        <b>{name}</b>: {excess}. {counted(suggested.length, 'view')} that overlap well are selected at first.
      </p>
      <select
        multiple
        size={12}
        aria-label="Views to open"
        defaultValue={suggested.map(String)}
        onChange={({ target }) => setChosen([...target.selectedOptions].map(({ index }) => index))}
      >
        {views.map((view, index) => (
          <option key={index} value={index}>
            {view.name ?? `View ${index + 1}`}
          </option>
        ))}
      </select>
      <Alert>{problem?.message}</Alert>
      <div className="row data-actions">
        <p className="hint" role="status">
          {progress ? `${progress.step}…` : `Choose 2 to ${MAX_VIEWS}.`}
        </p>
        <Button onClick={() => cancelImport()}>Cancel</Button>
        <Button
          look="primary"
          disabled={chosen.length < 2 || chosen.length > MAX_VIEWS}
          onClick={() => chooseViews(oversized, chosen)}
        >
          Open {counted(chosen.length, 'view')}
        </Button>
      </div>
    </Dialog>
  );
}
