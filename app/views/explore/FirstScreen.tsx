import { NEARLY_CRITICAL } from '../../../src/geometry/criticality.ts';
import { TextScale } from '../../charts/useTextScale.ts';
import { HeightBandPlot } from '../../panels/band/HeightBandPlot.tsx';
import { BriefEstimates } from '../../panels/estimates/BriefEstimates.tsx';
import { VerdictPanel } from '../../panels/estimates/VerdictPanel.tsx';
import { PhotoStrip } from '../../panels/images/PhotoStrip.tsx';
import { BriefConvergence } from '../../panels/iterations/BriefConvergence.tsx';
import { Scene } from '../../panels/scene/Scene.tsx';
import ValleyFigure from '../../panels/solver/ValleyFigure.tsx';
import { useDisplayOptions } from '../../state/display.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { FIGURE_TABLE, NamedFigure } from '../../workbench/figures.tsx';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { ControlBar } from './ControlBar.tsx';
import { useRoomyScale } from './useRoomyScale.ts';
import { openWhy } from './why.ts';
import './first-screen.css';

/** It asks for the axes to meet until they do, and then for the reason. */
function Introduction() {
  const lab = useLabStore();
  const scene = useLab(({ settings }) => (settings.house ? 'a house' : 'a cloud of points'));
  const critical = useLab(({ analysis }) => (analysis?.criticality?.measure ?? 1) < NEARLY_CRITICAL);
  return (
    <header className="question with-why">
      <h2>Can two photos reveal the lens?</h2>
      <p>
        Two methods estimate each camera’s focal length f from two photos of {scene}.{' '}
        {critical ? (
          <>
            Placed like this, the cameras make that hard or impossible. <strong>Ask why</strong>, or drag
            camera 2 away.
          </>
        ) : (
          <>
            <strong>Drag camera 2</strong> up or down until the cameras’ axes, their lines of sight, meet.
          </>
        )}
      </p>
      <Button look={critical ? 'primary' : undefined} onClick={() => openWhy(lab)}>
        Why?
      </Button>
    </header>
  );
}

/** One question, and its answer at a glance. */
export function FirstScreen() {
  const { guest } = useDisplayOptions();
  const roomy = useRoomyScale();
  return (
    <TextScale value={roomy}>
      <LabFrame className="first-screen plain-figures" data-guest={guest !== null} brief>
        <div className="first-stage">
          <Introduction />
          <section className="first-scene" aria-label="3D scene">
            <Scene />
          </section>
          <section className="first-photos" aria-label="Images">
            <PhotoStrip />
            <p>
              <b>Matched points.</b> Each lies on its partner’s <b className="epipolar-word">epipolar line</b>
              .
            </p>
          </section>
        </div>
        <div className="first-results">
          <VerdictPanel />
          <div className="first-table">
            <BriefEstimates />
          </div>
          {guest ? (
            <div className="first-guest" role="group" aria-label={FIGURE_TABLE[guest].label} tabIndex={0}>
              <NamedFigure name={guest} />
            </div>
          ) : (
            <>
              <div className="first-iterations">
                <BriefConvergence />
              </div>
              <div className="first-valley">
                <ValleyFigure />
              </div>
              <div className="first-band">
                <HeightBandPlot />
              </div>
            </>
          )}
        </div>
        <ControlBar />
      </LabFrame>
    </TextScale>
  );
}
