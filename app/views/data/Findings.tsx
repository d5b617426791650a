import type { Interpretation } from '../../../src/formats/read/interpret.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import { Hints } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { significant } from '../../../src/format-number.ts';

type Props = {
  data: TwoViews;
  findings: Interpretation;
  brief?: boolean;
  onChange: (data: TwoViews) => void;
};

/** What was changed in the data and what looks wrong with it, with the fix where there is one. `brief` leaves out the doubts. */
export function Findings({ data, findings: { notes, dataset, agreement }, brief, onChange }: Props) {
  const { fundamental } = data;
  const warnings = ((!brief && dataset.doubts) || []).map(({ message }) => message);
  const fit =
    agreement?.verdict === 'fits' &&
    `F fits the matches: the median Sampson error is ${significant(agreement.medianError, 2)} px.`;
  return (
    <div className="stack data-findings" aria-live="polite">
      {warnings.length > 0 && (
        <div className="callout warning stack">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </div>
      )}
      {fundamental && agreement?.verdict === 'transposed' && (
        <Button
          look="primary"
          onClick={() =>
            onChange({ ...data, fundamental: { ...fundamental, transposed: !fundamental.transposed } })
          }
        >
          Transpose F
        </Button>
      )}
      <Hints lines={[...notes, fit]} />
    </div>
  );
}
