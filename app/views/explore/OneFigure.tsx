import { VerdictPanel } from '../../panels/estimates/VerdictPanel.tsx';
import { FIGURES, readStage, useDisplayOptions, type FigureName } from '../../state/display.ts';
import { useLab } from '../../state/lab.ts';
import { currentLink } from '../../state/navigation.ts';
import { linkParams, setLinkParams } from '../../state/page.ts';
import { Button } from '../../ui/Button.tsx';
import { optionsOf, Select } from '../../ui/Select.tsx';
import { FIGURE_TABLE } from '../../workbench/figures.tsx';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { Stage } from '../../workbench/player/Stage.tsx';
import './one-figure.css';

const show = (figure?: FigureName): void =>
  setLinkParams('show', { ...linkParams('show'), figure, controls: undefined });

/** Photos have no rig, of which these figures show every position. */
const OF_RIG: FigureName[] = ['band', 'map'];

function FigurePicker({ figure }: { figure: FigureName }) {
  const hasPhotos = useLab(({ example }) => example !== null);
  const offered = FIGURES.filter(
    (name) => name === figure || (name !== 'shape' && !(hasPhotos && OF_RIG.includes(name))),
  );
  return (
    <Select
      label="Panel"
      hideLabel
      options={optionsOf(FIGURE_TABLE, offered)}
      value={figure}
      onChange={(name) => {
        show(name);
        // The arrow keys go back to the iterations.
        (document.activeElement as HTMLElement | null)?.blur();
      }}
    />
  );
}

/** One large figure and the controls that act on it: what Present shows, and a slide's link without its words. */
export default function OneFigure() {
  const { embedded, presenting } = useDisplayOptions();
  const stage = readStage(currentLink());
  return (
    <LabFrame className="one-figure">
      {presenting && (
        <header>
          <VerdictPanel />
          <FigurePicker figure={stage.figure} />
        </header>
      )}
      <Stage {...stage}>
        {!embedded && !presenting && <Button onClick={() => show()}>Explore this scene</Button>}
      </Stage>
    </LabFrame>
  );
}
