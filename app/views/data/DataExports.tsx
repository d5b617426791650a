import { useState } from 'react';
import { useStore } from 'zustand';
import { bestOf, METHODS, type Method } from '../../../src/calibration/methods.ts';
import { twoViewsOf } from '../../../src/project/pairs.ts';
import { LEVEL_LABELS } from '../../../src/verdict.ts';
import { useKnown } from '../../state/computed.ts';
import { SaveButton } from '../../ui/SaveButton.tsx';
import { Select } from '../../ui/Select.tsx';
import { pairExports, setExports } from './exports.ts';
import { jointAnswer } from './set-results.ts';
import { dataLab, useProject } from './store.ts';

/** The files of the answer on show. Each waits for the numbers of the current project. */
export default function DataExports() {
  const { session, shown } = useProject();
  const [chosen, setChosen] = useState<Method>();
  const result = useStore(dataLab, ({ analysis, data, pending, failure }) =>
    analysis?.data === data && !pending && !failure ? analysis : undefined,
  );
  const joint = useKnown(jointAnswer, session?.project ?? null);
  if (!session) return null;
  const answers = result?.estimates.filter(({ cameras }) => cameras) ?? [];
  const answer = answers.find(({ method }) => method === chosen) ?? bestOf(answers);
  const options = answers.map(({ method, verdict }) => ({
    value: method,
    label: `${METHODS[method].label}${verdict ? `: ${LEVEL_LABELS[verdict.level].toLowerCase()}` : ''}`,
  }));
  const exports = shown
    ? pairExports(twoViewsOf(session.project, shown.pair), result, answer)
    : setExports(session.project, (joint.settled && joint.value) || undefined);
  return (
    <>
      <h3>The calibration</h3>
      {answer && <Select label="By method" options={options} value={answer.method} onChange={setChosen} />}
      <div className="row">
        {exports.map((each) => (
          <SaveButton key={each.file} {...each} />
        ))}
      </div>
      {shown && <p className="hint">The JSON holds every method.</p>}
    </>
  );
}
