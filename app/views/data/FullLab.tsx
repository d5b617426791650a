import { Group, SolverControls } from '../../controls/SettingsControls.tsx';
import { Button } from '../../ui/Button.tsx';
import { Workbench } from '../../workbench/Workbench.tsx';
import { DataSummary, DataTitle, type PairProps } from './DataSummary.tsx';
import { DataTools } from './DataTools.tsx';
import { ImportStatus } from './ImportStatus.tsx';
import { PriorNotes, SameCameraSwitch } from './Lenses.tsx';
import { showFullLab } from './place.ts';

function Sidebar({ project, pair }: PairProps) {
  return (
    <div className="data-panel stack">
      <Button icon="previous" onClick={() => showFullLab(false)}>
        Simple view
      </Button>
      <ImportStatus />
      <Group title="Data">
        <DataTools />
        <DataTitle project={project} pair={pair} />
        {project.credit && <p className="hint">{project.credit}</p>}
        <DataSummary project={project} pair={pair} />
      </Group>
      <Group title="Camera">
        <SameCameraSwitch project={project} pair={pair.views} />
        <PriorNotes project={project} pair={pair.views} />
      </Group>
      <SolverControls />
    </div>
  );
}

export default function FullLab(props: PairProps) {
  return <Workbench sidebar={<Sidebar {...props} />} />;
}
