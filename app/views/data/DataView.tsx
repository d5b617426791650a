import { useEffect } from 'react';
import { LabContext } from '../../state/lab.ts';
import { useLinkParams } from '../../state/page.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ChooseViewsDialog } from './ChooseViewsDialog.tsx';
import { FilePicker } from './FilePicker.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { PairScreen } from './PairScreen.tsx';
import { SetScreen } from './SetScreen.tsx';
import { useStorage } from './storage.ts';
import { dataLab, useData } from './store.ts';
import { useImport } from './task.ts';
import { usePaste } from './usePaste.ts';
import { Welcome } from './Welcome.tsx';
import './data.css';

const FullLab = onDemand(() => import('./FullLab.tsx'));

function Screen() {
  const { data, set, full } = useData();
  const restored = useStorage((storage) => storage.restored);
  // A link that names panels names those of the full lab.
  const { panels } = useLinkParams('show');
  const subject = data?.names ?? set?.pairs;
  // On a phone the last screen may have been scrolled, and an answer starts at the top.
  useEffect(() => {
    if (subject) scrollTo(0, 0);
  }, [subject]);
  if (data) return full || panels !== undefined ? <FullLab data={data} /> : <PairScreen data={data} />;
  return set ? <SetScreen set={set} /> : restored && <Welcome />;
}

export default function DataView() {
  const draft = useImport((state) => state.draft);
  const oversized = useImport((state) => state.oversized);
  usePaste();
  return (
    <LabContext value={dataLab}>
      <Screen />
      <FilePicker />
      {draft && <ImportDialog draft={draft} />}
      {oversized && <ChooseViewsDialog oversized={oversized} />}
    </LabContext>
  );
}
