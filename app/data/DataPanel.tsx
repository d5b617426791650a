import { SolverControls } from '../explore/Controls.tsx';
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
  const groups = {
    Data: <DataSummary data={data} findings={findings} />,
    Camera: <CameraNotes data={data} />,
    Lens: <Lenses />,
    Save: <Exports data={data} />,
  };
  return (
    <div className="data-panel">
      <ImportStatus />
      <StorageFault />
      {Object.entries(groups).map(([title, content]) => (
        <section key={title} className="control-group" aria-label={title}>
          <h2 className="eyebrow">{title}</h2>
          {content}
        </section>
      ))}
      <SolverControls />
    </div>
  );
}
