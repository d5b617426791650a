import type { Table } from '../../../src/experiments/tables.ts';
import { writeCsv } from '../../../src/formats/export/csv.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { counted, fixed, percent } from '../../../src/format-number.ts';
import type { Progress } from '../../workers/pool-runner.ts';
import { pool } from '../../workers/pool.ts';

type Props = {
  progress: Progress;
  onCancel: () => void;
  onRerun: () => void;
  /** What can be saved as CSV; nothing while there are no results. */
  files: { label: string; name: string; table: () => Table }[];
  /** The result in one line. It is asked for once the run is done. */
  takeaway?: () => string | null;
  serial?: boolean;
};

export function RunStatus({ progress, onCancel, onRerun, files, takeaway, serial }: Props) {
  const { state, finished, count, seconds, fault } = progress;
  const share = count > 0 ? finished / count : 0;
  const workers = counted(serial ? 1 : pool.size, 'worker');
  const texts = {
    idle: '',
    running: `Running on ${workers}`,
    done: `Done in ${fixed(seconds)} s on ${workers}`,
    cancelled: `Cancelled at ${percent(share)}`,
    failed: 'Not run',
  };
  return (
    <>
      {takeaway && <p className="experiment-takeaway">{state === 'done' && takeaway()}</p>}
      <div className="experiment-status row">
        <Button onClick={state === 'running' ? onCancel : onRerun}>
          {state === 'running' ? 'Cancel' : 'Run again'}
        </Button>
        <progress value={share} aria-label="Progress" />
        <span role="status" className="muted">
          {texts[state]}
        </span>
        {files.map(({ label, name, table }) => (
          <Button
            key={name}
            icon="download"
            disabled={finished === 0}
            onClick={() => download(`focal-lab-${name}.csv`, writeCsv(table()), 'text/csv')}
          >
            {label}
          </Button>
        ))}
      </div>
      {fault && (
        <p role="alert" className="callout error">
          This cannot be run. {fault[0].toUpperCase() + fault.slice(1).replace(/\.?$/, '.')}
        </p>
      )}
    </>
  );
}
