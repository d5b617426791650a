import { Workbench } from '../explore/Workbench.tsx';
import { LabContext } from '../state/lab.ts';
import { DataPanel } from './DataPanel.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { useImport } from './importing.ts';
import { startStorage, useStorage } from './storage.ts';
import { dataLab, useData } from './store.ts';
import { usePaste } from './usePaste.ts';
import { Welcome } from './Welcome.tsx';
import './data.css';

void startStorage();

export default function DataView() {
  const hasData = useData((state) => state.data !== null);
  const restored = useStorage((storage) => storage.restored);
  const draft = useImport((state) => state.draft);
  usePaste();
  return (
    <LabContext value={dataLab}>
      {hasData ? <Workbench sidebar={<DataPanel />} /> : restored && <Welcome />}
      {draft && <ImportDialog draft={draft} />}
    </LabContext>
  );
}
