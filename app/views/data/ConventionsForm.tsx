import { useState } from 'react';
import { evenSample } from '../../../src/math/statistics.ts';
import { messageOf } from '../../../src/errors.ts';
import type { Interpretation } from '../../../src/formats/read/interpret.ts';
import { withImportedPrior } from '../../../src/project/lenses.ts';
import { interpretPair, picturesOf, withSize } from '../../../src/project/pairs.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import { mapPair } from '../../../src/types.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { SUBSCRIPTS } from '../../../src/format-number.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import { ConventionFields } from './ConventionFields.tsx';
import { Findings } from './Findings.tsx';
import { parseSizes, SizeFields, typedSizes } from './SizeFields.tsx';

/** Enough matches to judge the conventions by, and few enough to do it on every key. */
const CHECKED_MATCHES = 2000;

function check(data: TwoViews): Interpretation | string {
  try {
    return interpretPair({
      ...data,
      matches: data.matches && [...evenSample(data.matches, CHECKED_MATCHES)],
    });
  } catch (error) {
    return messageOf(error);
  }
}

function NormalisingFocals({ data, onChange }: { data: TwoViews; onChange: (data: TwoViews) => void }) {
  const give = (index: number, f: number) =>
    mapPair(data.views, (view, at) =>
      at === index ? withImportedPrior(view, { f, reason: 'Given with the coordinates.' }) : view,
    );
  return (
    <div className="data-columns">
      {data.views.map(({ imported: { f } }, index) => (
        <NumberField
          key={index}
          spec={{
            label: `Normalised with f${SUBSCRIPTS[index]}`,
            unit: 'px',
            hint: 'It also becomes the prior.',
            range: NUMBER_SETTINGS.priorF1.range,
          }}
          value={f}
          onChange={(value) => onChange({ ...data, views: give(index, value) })}
        />
      ))}
    </div>
  );
}

type Props = { initial: TwoViews; action: string; onSubmit: (data: TwoViews) => void; onCancel: () => void };

/** Asks what the numbers mean, and checks each answer against the data as it is given. */
export function ConventionsForm({ initial, action, onSubmit, onCancel }: Props) {
  const [draft, setDraft] = useState(initial);
  const [typed, setTyped] = useState(() => typedSizes(initial.views));
  const hasPictures = picturesOf(draft) !== undefined;
  const sizes = hasPictures ? draft.views : parseSizes(typed);
  const data = sizes && { ...draft, views: mapPair(draft.views, (view, at) => withSize(view, sizes[at])) };
  const findings = data && check(data);
  const usable = data && typeof findings !== 'string' ? data : null;
  return (
    <div className="stack">
      <div className="data-columns">
        {!hasPictures && <SizeFields value={typed} onChange={setTyped} />}
        <ConventionFields data={draft} onChange={setDraft} />
      </div>
      {data && [data.coordinates, data.fundamental?.coordinates].includes('normalised') && (
        <NormalisingFocals data={data} onChange={setDraft} />
      )}
      {typeof findings === 'string' ? (
        <Alert>{findings}</Alert>
      ) : (
        data && findings && <Findings data={data} findings={findings} onChange={setDraft} />
      )}
      <div className="row data-actions">
        {!data && <span className="hint">Give the image sizes to go on.</span>}
        <Button onClick={onCancel}>Cancel</Button>
        <Button look="primary" disabled={!usable} onClick={() => usable && onSubmit(usable)}>
          {action}
        </Button>
      </div>
    </div>
  );
}
