import { Group, SolverControls } from '../../controls/SettingsControls.tsx';
import { CameraNotes } from './CameraNotes.tsx';
import { DataSummary } from './DataSummary.tsx';
import { Exports } from './Exports.tsx';
import { ImportStatus } from './ImportStatus.tsx';
import { Lenses } from './Lenses.tsx';
import { StorageFault } from './StorageFault.tsx';
import { useData } from './store.ts';

export function DataPanel() {
  const { data, findings } = useData();
  if (!data || !findings) return null;
  return (
    <div className="data-panel">
      <ImportStatus />
      <StorageFault />
      <Group title="Data">
        <DataSummary data={data} findings={findings} />
      </Group>
      <Group title="Camera">
        <CameraNotes data={data} />
      </Group>
      <Group title="Lens">
        <Lenses />
      </Group>
      <Group title="Save">
        <Exports data={data} />
      </Group>
      <SolverControls />
    </div>
  );
}
