import { useShow } from '../state/show.ts';
import { Controls } from './Controls.tsx';
import { LabControls } from './LabControl.tsx';
import { Workbench } from './Workbench.tsx';

export function ExploreView() {
  const { controls } = useShow();
  if (!controls) return <Workbench sidebar={<Controls />} />;
  return <Workbench sidebar={controls.length > 0 && <LabControls names={controls} />} />;
}
