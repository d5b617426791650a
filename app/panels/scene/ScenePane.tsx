import { EnlargeButton } from '../../controls/EnlargeButton.tsx';
import { toggleFlight, useFlying } from '../../state/flight.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { offers, useDisplayOptions } from '../../state/display.ts';

import { Button } from '../../ui/Button.tsx';
import { fixed } from '../../../src/format-number.ts';

import { Switch } from '../../ui/Switch.tsx';

import { Scene } from './Scene.tsx';

function RigTools() {
  const lab = useLabStore();
  const free = useLab((state) => state.settings.freeCameras);
  const flying = useFlying();
  const display = useDisplayOptions();
  return (
    <>
      {offers(display, 'y') && (
        <Button icon={flying ? 'pause' : 'fly'} aria-pressed={flying} onClick={() => toggleFlight(lab)}>
          Fly into the degeneracy
        </Button>
      )}
      {offers(display, 'freeCameras') && (
        <Switch
          label="Free both cameras"
          checked={free}
          onChange={(freeCameras) => lab.getState().change({ freeCameras })}
        />
      )}
    </>
  );
}

function Criticality() {
  const criticality = useLab((lab) => lab.analysis?.criticality);
  return (
    criticality && (
      <p
        className="hint"
        title="The criticality measure, or how well F fixes the focal lengths: 0 in a critical configuration, about 1 at best"
      >
        Margin from critical <strong>{fixed(criticality.measure, 3)}</strong> · planes φ ={' '}
        {fixed(criticality.planeAngle)}°
      </p>
    )
  );
}

export function ScenePane() {
  const synthetic = useLab((lab) => !lab.data && !lab.example);
  return (
    <section className="scene-pane" aria-label="3D scene">
      <div className="scene-bar bar">
        <Criticality />
        <EnlargeButton pane="scene" name="the 3D scene" />
      </div>
      <Scene ghosts />
      <div className="scene-bar bar">{synthetic && <RigTools />}</div>
    </section>
  );
}
