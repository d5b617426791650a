import { useEffect, useRef } from 'react';
import { Button } from '../../ui/Button.tsx';
import { cancelImport, useImport } from './importing.ts';
import { openData, useData } from './store.ts';

/** What is on its way in, or why it did not arrive. */
export function ImportStatus() {
  const { progress, problem, firstPhoto, draft } = useImport();
  const hasData = useData((state) => state.data !== null);
  const unmatched = problem?.unmatched;
  const box = useRef<HTMLDivElement>(null);
  const busy = progress !== null;
  // On a phone the button that started the import may be a screen away.
  useEffect(() => {
    if (busy || problem) box.current?.scrollIntoView({ block: 'nearest' });
  }, [busy, problem]);
  return (
    <div ref={box} className="data-status stack">
      {progress && !draft && (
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
      {problem && !draft && (
        <div className="callout error">
          <div role="alert">
            <p>{problem.message}</p>
            {hasData && <p className="hint">Your data is unchanged.</p>}
          </div>
          {unmatched && (
            <Button
              onClick={() => {
                cancelImport();
                openData(unmatched);
              }}
            >
              Match by hand
            </Button>
          )}
          <Button onClick={() => cancelImport({ firstPhoto })}>Dismiss</Button>
        </div>
      )}
    </div>
  );
}
