import { useCallback, useRef, useState } from 'react';
import { useExportable } from '../../charts/figures.ts';
import { paintGround, paintStacks, type Eye } from '../../charts/painter.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import type { Paint } from '../../ui/canvas.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { Size } from '../../ui/useSize.ts';
import type { SceneContents } from './contents.ts';
import { Orbiter, type OrbiterProps } from './Orbiter.tsx';
import { paintCamerasAndPoints } from './paint-contents.ts';
import { Painted } from '../../ui/Painted.tsx';

const WebGLScene = onDemand(() => import('./webgl/Scene.tsx'), null);

let webgl: boolean | undefined;

export function hasWebGL(): boolean {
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

type Props = OrbiterProps & { contents: SceneContents; view: Eye; size: Size; overlay: Paint };

/** Draws the contents with WebGL; with the painter while that loads, if it is lost, and where there is none. A drag orbits. */
export function SolidScene({ contents, view, size, overlay, ...orbiter }: Props) {
  const [state, setState] = useState<keyof typeof NOTES>(() => (hasWebGL() ? 'loading' : 'missing'));
  const solids = useRef<HTMLDivElement>(null);
  useExportable(solids, '3D scene', `${orbiter.description}.`, '.scene');
  const { ground, scenery } = contents;
  const painted = state !== 'drawn';
  const still = useCallback<Paint>(
    (context) => {
      paintGround(context, view, ground);
      paintStacks(context, view, scenery);
    },
    [view, ground, scenery],
  );
  const moving = useCallback<Paint>(
    (context) => {
      if (painted) paintCamerasAndPoints(context, view, contents);
      overlay(context);
    },
    [painted, view, contents, overlay],
  );
  return (
    <>
      <div className="solid-scene" ref={solids} data-webgl={state}>
        {state !== 'missing' && (
          <Boundary name="The 3D scene">
            <WebGLScene contents={contents} view={view} onContext={setState} />
          </Boundary>
        )}
        {painted && <Painted {...size} paint={still} />}
        <Painted {...size} paint={moving} />
        <p className="hint scene-note" role="status">
          {NOTES[state]}
        </p>
      </div>
      <Orbiter {...orbiter} />
    </>
  );
}
