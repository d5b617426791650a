import { readStage, useDisplayOptions } from '../../state/display.ts';
import { currentLink } from '../../state/navigation.ts';
import { linkParams, setLinkParams } from '../../state/page.ts';
import { Button } from '../../ui/Button.tsx';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { Stage } from '../../workbench/player/Stage.tsx';
import './why-screen.css';

const leave = (): void =>
  setLinkParams('show', { ...linkParams('show'), figure: undefined, controls: undefined });

/** A slide's link without its words, as a course page embeds it. */
export default function OneFigure() {
  const { embedded } = useDisplayOptions();
  return (
    <LabFrame className="one-figure">
      <Stage {...readStage(currentLink())}>
        {!embedded && <Button onClick={leave}>Explore this scene</Button>}
      </Stage>
    </LabFrame>
  );
}
