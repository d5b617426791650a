import type { Interpretation } from '../../../src/formats/interpret.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { Button } from '../../ui/Button.tsx';
import { significant } from '../../../src/format-number.ts';

type Props = { data: UserData; findings: Interpretation; onChange: (data: UserData) => void };

/** What was changed in the data and what looks wrong with it, with the fix where there is one. */
export function Findings({ data, findings: { notes, dataset, agreement }, onChange }: Props) {
  const { fundamental } = data;
  const warnings = (dataset.doubts ?? []).map(({ message }) => message);
  const fit =
    agreement?.verdict === 'fits'
      ? [`F fits the matches: the median Sampson error is ${significant(agreement.medianError, 2)} px.`]
      : [];
  return (
    <div className="stack data-findings" aria-live="polite">
      {warnings.length > 0 && (
        <div className="callout warning stack">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
          {fundamental && agreement?.verdict === 'transposed' && (
            <Button
              onClick={() =>
                onChange({ ...data, fundamental: { ...fundamental, transposed: !fundamental.transposed } })
              }
            >
              Transpose F
            </Button>
          )}
        </div>
      )}
      {[...notes, ...fit].map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
    </div>
  );
}
