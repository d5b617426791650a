import { useShow } from '../../state/show.ts';
import { Controls } from '../../controls/SettingsControls.tsx';
import { LabControls } from '../../controls/LabControl.tsx';
import { Workbench } from '../../workbench/Workbench.tsx';

export function ExploreView() {
  const { controls } = useShow();
  if (!controls) return <Workbench sidebar={<Controls />} />;
  return <Workbench sidebar={controls.length > 0 && <LabControls names={controls} />} />;
}
