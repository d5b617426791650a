import { useEffect } from 'react';
import { Workbench } from '../../workbench/Workbench.tsx';
import { LabContext } from '../../state/lab.ts';
import { DataPanel } from './DataPanel.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { useImport } from './importing.ts';
import { useStorage } from './storage.ts';
import { dataLab, useData } from './store.ts';
import { usePaste } from './usePaste.ts';
import { Welcome } from './Welcome.tsx';
import './data.css';

export default function DataView() {
  const hasData = useData((state) => state.data !== null);
  const restored = useStorage((storage) => storage.restored);
  const draft = useImport((state) => state.draft);
  usePaste();
  // On a phone the welcome may have been scrolled, and the results start at the top.
  useEffect(() => {
    if (hasData) scrollTo(0, 0);
  }, [hasData]);
  return (
    <LabContext value={dataLab}>
      {hasData ? <Workbench sidebar={<DataPanel />} /> : restored && <Welcome />}
      {draft && <ImportDialog draft={draft} />}
    </LabContext>
  );
}
