import type { ReactNode } from 'react';
import { counted, fixed, percent } from '../../src/format-number.ts';
import { writeCsv, type Table } from '../../src/formats/export/csv.ts';
import type { Computed } from '../state/computed.ts';
import { Alert } from '../ui/Alert.tsx';
import { Button } from '../ui/Button.tsx';
import { SaveButton } from '../ui/SaveButton.tsx';
import { pool } from '../workers/pool.ts';
import './controls.css';

export type Run = Computed<unknown, { share: number; seconds: number }> & {
  cancel: () => void;
  restart: () => void;
};

type Props = {
  run: Run;
  /** What can be saved as CSV, once the current settings have results. */
  files: [label: string, name: string, table: (() => Table) | null][];
  /** The result in one line. It is asked for once the run is whole. */
  takeaway?: () => ReactNode;
  serial?: boolean;
};

/** How far a job on the pool has come, with the buttons that stop it and save it. */
export function RunStatus({ run, files, takeaway, serial }: Props) {
  const { settled, cancelled, failure } = run;
  const { share = 0, seconds } = (!run.stale && run.value) || {};
  const running = !settled && !cancelled && !failure;
  const workers = counted(serial ? 1 : pool.size, 'worker');
  const stopped = cancelled ? `Cancelled at ${percent(share)}` : 'Not run';
  return (
    <>
      {takeaway && <p className="run-takeaway">{settled && takeaway()}</p>}
      <div className="run-status row">
        <Button onClick={running ? run.cancel : run.restart}>{running ? 'Cancel' : 'Run again'}</Button>
        <progress value={share} aria-label="Progress" />
        <span role="status" className="muted">
          {settled
            ? `Done in ${fixed(seconds)} s on ${workers}`
            : running
              ? `Running on ${workers}`
              : stopped}
        </span>
        {files.map(([label, name, table]) => (
          <SaveButton
            key={name}
            label={label}
            file={`focal-lab-${name}.csv`}
            write={share > 0 && !!table && (() => writeCsv(table()))}
          />
        ))}
      </div>
      {failure && (
        <Alert>This cannot be run. {failure[0].toUpperCase() + failure.slice(1).replace(/\.?$/, '.')}</Alert>
      )}
    </>
  );
}
