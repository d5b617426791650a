import { LabControls } from '../../controls/LabControl.tsx';
import { Controls } from '../../controls/SettingsControls.tsx';
import { reset } from '../../state/actions.ts';
import { useDisplayOptions } from '../../state/display.ts';
import { useLabStore } from '../../state/lab.ts';
import { linkParams, setLinkParams, showFullLab } from '../../state/page.ts';
import { Button } from '../../ui/Button.tsx';
import { Workbench } from '../../workbench/Workbench.tsx';

function BackButton() {
  const lab = useLabStore();
  function goBack(): void {
    if (lab.getState().example) reset(lab);
    showFullLab(false);
    lab.setState({ assume: null });
    setLinkParams('show', { ...linkParams('show'), panels: undefined, controls: undefined });
  }
  return (
    <Button icon="previous" onClick={goBack}>
      Simple view
    </Button>
  );
}

export default function FullLab() {
  const { controls, embedded } = useDisplayOptions();
  // An embedded page shows only the controls that it names.
  const back = !(embedded && controls) && <BackButton />;
  const sidebar = controls?.length !== 0 && (
    <>
      {back}
      {controls ? <LabControls names={controls} /> : <Controls />}
    </>
  );
  return <Workbench sidebar={sidebar} />;
}
