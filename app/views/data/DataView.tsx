import { useEffect } from 'react';
import { namesOf } from '../../../src/project/views.ts';
import { LabContext } from '../../state/lab.ts';
import { useLinkParams } from '../../state/page.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ChooseViewsDialog } from './ChooseViewsDialog.tsx';
import { FilePicker } from './FilePicker.tsx';
import { ImportDialog } from './ImportDialog.tsx';
import { PairScreen } from './PairScreen.tsx';
import { usePairInLink } from './place.ts';
import { SetScreen } from './SetScreen.tsx';
import { useStorage } from './storage.ts';
import { dataLab, useProject } from './store.ts';
import { useImport } from './task.ts';
import { usePaste } from './usePaste.ts';
import { Welcome } from './Welcome.tsx';
import './data.css';

const FullLab = onDemand(() => import('./FullLab.tsx'));
const CameraScreen = onDemand(() => import('./camera/CameraScreen.tsx'));

function Screen() {
  const project = useProject((state) => state.session?.project);
  const pair = useProject((state) => state.shown?.pair);
  // A link that names panels names those of the full lab.
  const [{ panels }, { lab }] = [useLinkParams('show'), useLinkParams('data')];
  const subject = project && `${namesOf(project).join()} ${pair?.views.join()}`;
  usePairInLink();
  // On a phone the last screen may have been scrolled, and an answer starts at the top.
  useEffect(() => {
    if (subject) scrollTo(0, 0);
  }, [subject]);
  if (!project) return <Welcome />;
  if (!pair) return <SetScreen project={project} />;
  const PairView = lab || panels !== undefined ? FullLab : PairScreen;
  return <PairView key={subject} project={project} pair={pair} />;
}

export default function DataView() {
  const draft = useImport((state) => state.draft);
  const oversized = useImport((state) => state.oversized);
  const isReady = useStorage((storage) => storage.restored);
  const hasSession = useProject((state) => state.session !== null);
  const filming = useImport((state) => state.filming);
  usePaste();
  // Coming back to this view must not turn the camera on.
  useEffect(() => () => useImport.setState({ filming: false }), []);
  return (
    <LabContext value={dataLab}>
      {filming ? <CameraScreen /> : (isReady || hasSession) && <Screen />}
      <FilePicker />
      {draft && <ImportDialog draft={draft} />}
      {oversized && <ChooseViewsDialog oversized={oversized} />}
    </LabContext>
  );
}
