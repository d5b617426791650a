import { useState } from 'react';
import { bestOf, METHODS, type Method } from '../../../src/calibration/methods.ts';
import type { UserData } from '../../../src/formats/stored/session.ts';
import { LEVEL_LABELS } from '../../../src/verdict.ts';
import { Group, SolverControls } from '../../controls/SettingsControls.tsx';
import { linkParams, setLinkParams } from '../../state/page.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';
import { Workbench } from '../../workbench/Workbench.tsx';
import { useCurrentResult } from './answer.ts';
import { CameraNotes, SameCameraSwitch } from './CameraNotes.tsx';
import { DataSummary, DataTitle } from './DataSummary.tsx';
import { DataTools } from './DataTools.tsx';
import { ExportButtons } from './ExportButtons.tsx';
import { pairExports } from './exports.ts';
import { ImportStatus } from './ImportStatus.tsx';
import { StorageFault } from './StorageFault.tsx';
import { showFullLab } from './store.ts';

/** Here any method can be exported, with its own verdict. */
function Exports({ data }: { data: UserData }) {
  const [chosen, setChosen] = useState<Method>();
  const result = useCurrentResult();
  const answers = result?.estimates.filter(({ cameras }) => cameras) ?? [];
  const answer = answers.find(({ method }) => method === chosen) ?? bestOf(answers);
  const options = answers.map(({ method, verdict }) => ({
    value: method,
    label: `${METHODS[method].label}${verdict ? `: ${LEVEL_LABELS[verdict.level].toLowerCase()}` : ''}`,
  }));
  return (
    <>
      {answer && <Select label="By method" options={options} value={answer.method} onChange={setChosen} />}
      <div className="data-exports">
        <ExportButtons exports={pairExports(data, result, answer)} />
      </div>
      <p className="hint">The JSON holds every method.</p>
    </>
  );
}

function goBack(): void {
  showFullLab(false);
  setLinkParams('show', { ...linkParams('show'), panels: undefined });
}

function Sidebar({ data }: { data: UserData }) {
  return (
    <div className="data-panel">
      <Button icon="previous" onClick={goBack}>
        Simple view
      </Button>
      <ImportStatus />
      <StorageFault />
      <Group title="Data">
        <DataTools />
        <DataTitle data={data} />
        {data.credit && <p className="hint">{data.credit}</p>}
        <DataSummary data={data} />
      </Group>
      <Group title="Camera">
        <SameCameraSwitch data={data} />
        <CameraNotes data={data} />
      </Group>
      <Group title="Save">
        <Exports data={data} />
      </Group>
      <SolverControls />
    </div>
  );
}

export default function FullLab({ data }: { data: UserData }) {
  return <Workbench sidebar={<Sidebar data={data} />} />;
}
