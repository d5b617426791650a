import { useEffect, useRef } from 'react';
import { Alert } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { useStorage } from './storage.ts';
import { useProject } from './store.ts';
import { cancelImport, useImport } from './task.ts';

/** What is on its way in, or why it did not arrive or will not be kept. */
export function ImportStatus() {
  const { progress, problem, firstPhoto, draft, oversized } = useImport();
  const hasData = useProject((state) => state.session !== null);
  const fault = useStorage((storage) => storage.fault);
  const inDialog = draft !== null || oversized !== null;
  const wayOut = problem?.wayOut;
  const box = useRef<HTMLDivElement>(null);
  const busy = progress !== null;
  // On a phone the button that started the import may be a screen away.
  useEffect(() => {
    if (busy || problem) box.current?.scrollIntoView({ block: 'nearest' });
  }, [busy, problem]);
  return (
    <div ref={box} className="data-status stack">
      {progress && !inDialog && (
        <div className="callout">
          <p role="status">{progress.step}…</p>
          <progress aria-label="Import" value={progress.share} />
          <Button onClick={() => cancelImport()}>Cancel</Button>
        </div>
      )}
      {firstPhoto && !progress && (
        <div className="callout">
          <p role="status">
            <b>{firstPhoto.name}</b> is the first photo. Now add the second.
          </p>
          <Button onClick={() => cancelImport()}>Cancel</Button>
        </div>
      )}
      {problem && !inDialog && (
        <div className="callout error">
          <div role="alert">
            <p>{problem.message}</p>
            {hasData && !problem.ofCamera && <p className="hint">Your data is unchanged.</p>}
          </div>
          {wayOut && (
            <Button
              onClick={() => {
                cancelImport();
                wayOut.run();
              }}
            >
              {wayOut.label}
            </Button>
          )}
          <Button onClick={() => cancelImport({ firstPhoto })}>Dismiss</Button>
        </div>
      )}
      <Alert tone="warning">{fault}</Alert>
    </div>
  );
}
