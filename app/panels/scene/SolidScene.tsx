import { useState } from 'react';
import type { View } from '../../charts/painter.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import type { Size } from '../../ui/useSize.ts';
import type { SceneContents } from './contents.ts';
import { PaintedScene } from './PaintedScene.tsx';

const WebGLScene = onDemand(() => import('./webgl/Scene.tsx'), null);

let webgl: boolean | undefined;

function hasWebGL(): boolean {
  if (webgl === undefined) {
    const context = document.createElement('canvas').getContext('webgl2');
    context?.getExtension('WEBGL_lose_context')?.loseContext();
    webgl = context !== null;
  }
  return webgl;
}

const NOTES = {
  loading: '',
  drawn: '',
  lost: 'The WebGL context was lost. This is a simpler drawing until it returns.',
  missing: 'Simplified: full 3D needs WebGL',
};

/** Draws the contents with WebGL when it can, and with the painter whenever it cannot. */
export function SolidScene(props: { contents: SceneContents; view: View; size: Size }) {
  const [state, setState] = useState<keyof typeof NOTES>(() => (hasWebGL() ? 'loading' : 'missing'));
  return (
    <div className="solid-scene" data-webgl={state}>
      {state !== 'missing' && (
        <Boundary name="The 3D scene">
          <WebGLScene contents={props.contents} view={props.view} onContext={setState} />
        </Boundary>
      )}
      {state !== 'drawn' && <PaintedScene {...props} />}
      <p className="hint scene-note" role="status">
        {NOTES[state]}
      </p>
    </div>
  );
}
