import { EnlargeButton } from '../../controls/EnlargeButton.tsx';
import { toggleFlight, useFlying } from '../../state/flight.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { useShow } from '../../state/show.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Button } from '../../ui/Button.tsx';
import { fixed } from '../../../src/format-number.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { Switch } from '../../ui/Switch.tsx';

const Scene = onDemand(() => import('./Scene.tsx'));

let webgl: boolean | undefined;

function hasWebGL(): boolean {
  if (webgl === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    webgl = context !== null;
  }
  return webgl;
}

function RigTools() {
  const lab = useLabStore();
  const free = useLab((state) => state.settings.freeCameras);
  const flying = useFlying();
  const { controls, embedded } = useShow();
  const offered = (name: 'y' | 'freeCameras') => !embedded || !controls || controls.includes(name);
  return (
    <>
      {offered('y') && (
        <Button icon={flying ? 'pause' : 'fly'} aria-pressed={flying} onClick={() => toggleFlight(lab)}>
          Fly into the degeneracy
        </Button>
      )}
      {offered('freeCameras') && (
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

function Content() {
  // The first numbers come before the 3D code is even asked for.
  const state = useLab(({ analysis }) => (!analysis ? 'waiting' : analysis.world ? 'ready' : 'empty'));
  if (state === 'waiting') return null;
  if (state === 'empty')
    return <p className="placeholder">A reconstruction needs matches that agree with an F.</p>;
  if (!hasWebGL()) {
    return (
      <p className="placeholder">
        The 3D scene needs WebGL, which this browser does not offer. Everything else works without it.
      </p>
    );
  }
  return (
    <Boundary name="The 3D scene">
      <Scene />
    </Boundary>
  );
}

export function ScenePane() {
  const synthetic = useLab((lab) => !lab.data && !lab.example);
  return (
    <section className="scene-pane" aria-label="3D scene">
      <Content />
      <div className="scene-bar top">
        <Criticality />
        <EnlargeButton pane="scene" name="the 3D scene" />
      </div>
      <div className="scene-bar bottom">{synthetic && <RigTools />}</div>
    </section>
  );
}
