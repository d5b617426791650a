import { useMemo, useState } from 'react';
import { accuracyTables, describeProtocol } from '../../../src/experiments/evaluation.ts';
import { accuracyTable, pairTable } from '../../../src/experiments/tables.ts';
import { DEFAULT_SETTINGS } from '../../../src/synthetic/settings.ts';
import { CaptionContext } from '../../charts/figures.ts';
import { Alert } from '../../ui/Alert.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { counted } from '../../../src/format-number.ts';
import { Switch } from '../../ui/Switch.tsx';
import { AccuracyCard } from './AccuracyCard.tsx';
import { evaluateFiles, useFolder } from './folder.ts';
import { evaluationRunner, useRun } from './runners.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { pairsTakeaway } from './takeaways.ts';

const PROTOCOL = describeProtocol(DEFAULT_SETTINGS);
const MAX_FAULTS_LISTED = 5;

export function PairsResult() {
  const { name, inputs, faults, reading, refusal } = useFolder();
  const run = useRun(evaluationRunner, inputs);
  const results = run.stale ? undefined : run.value?.results;
  const [check, setCheck] = useState(true);
  const tables = useMemo(() => (inputs && results ? accuracyTables(inputs, results) : []), [inputs, results]);
  const unfinished = run.settled ? '' : 'Unfinished: not every pair had been run. ';
  return (
    <>
      <div className="experiment-drop stack">
        <p>
          {reading
            ? 'Reading…'
            : name
              ? `Showing “${name}”. Drop another folder, or`
              : 'Drop a folder anywhere on this page, or'}
        </p>
        <div className="row">
          <FileButton look="primary" multiple onChoose={evaluateFiles}>
            Choose a folder
          </FileButton>
          <FileButton accept=".json" multiple onChoose={evaluateFiles}>
            Choose files
          </FileButton>
        </div>
        <p className="hint">
          Each pair is one JSON file:{' '}
          <code>
            {
              '{images: [{width, height} ×2], matches: [[x1, y1, x2, y2], …], truth: {cameras: [{f, cx, cy} ×2], R, t}, sharedCamera}'
            }
          </code>
        </p>
      </div>
      <Alert>{refusal}</Alert>
      {faults.length > 0 && (
        <Alert tone="warning">
          {counted(faults.length, 'file')} left out. {faults.slice(0, MAX_FAULTS_LISTED).join('; ')}
          {faults.length > MAX_FAULTS_LISTED ? '; …' : '.'}
        </Alert>
      )}
      {inputs && (
        <RunStatus
          run={run}
          takeaway={() => pairsTakeaway(tables)}
          files={[
            ['Pairs CSV', 'pairs', () => pairTable(inputs, results ?? [])],
            ['Table CSV', 'accuracy', () => accuracyTable(inputs, results ?? [])],
          ]}
        />
      )}
      {results && (
        <CaptionContext value={() => `${unfinished}${name}. ${PROTOCOL}`}>
          <Switch label="Draw the curves with the real-focal check" checked={check} onChange={setCheck} />
          {tables.map((table) => (
            <AccuracyCard key={String(table.sharedCamera)} table={table} check={check} />
          ))}
          <p className="hint">{PROTOCOL} The best of the methods in each column is in bold.</p>
        </CaptionContext>
      )}
    </>
  );
}
