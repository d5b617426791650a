import { Canvas, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useState } from 'react';
import { PerspectiveCamera } from 'three';
import { fieldOfView } from '../../../../src/geometry/camera.ts';
import { add } from '../../../../src/math/matrix3.ts';
import type { Eye } from '../../../charts/painter.ts';
import { useDensity } from '../../../ui/Painted.tsx';
import type { Size } from '../../../ui/useSize.ts';
import { rasterOf, type SceneContents } from '../contents.ts';
import { Ground } from './Ground.tsx';
import { Points } from './Points.tsx';
import { Solids } from './Solids.tsx';
import { Sheet, Surface } from './Surface.tsx';

type Props = { contents: SceneContents; view: Eye; onContext: (state: 'drawn' | 'lost') => void };

/** The depths between which the scene is drawn. A near plane far out keeps the depth buffer fine. */
const [NEAR, FAR] = [400, 40_000];

function aim(
  viewpoint: PerspectiveCamera,
  { camera: { f, cx, cy }, placement: { centre, camFromWorld } }: Eye,
  { width, height }: Size,
): void {
  viewpoint.fov = fieldOfView(f, height);
  viewpoint.setViewOffset(width, height, width / 2 - cx, height / 2 - cy, width, height);
  viewpoint.position.set(...centre);
  viewpoint.lookAt(...add(centre, camFromWorld[2]));
  viewpoint.updateProjectionMatrix();
}

/** Frames are drawn on demand: after each render of the scene, when a lost context returns, and at no other time. */
function Frames({ view, viewpoint, onContext }: Omit<Props, 'contents'> & { viewpoint: PerspectiveCamera }) {
  const invalidate = useThree((three) => three.invalidate);
  const size = useThree((three) => three.size);
  const canvas = useThree((three) => three.gl.domElement);
  useLayoutEffect(() => {
    aim(viewpoint, view, size);
    invalidate();
  });
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    function draw(): void {
      invalidate();
      onContext('drawn');
    }
    canvas.addEventListener('webglcontextlost', () => onContext('lost'), { signal });
    canvas.addEventListener('webglcontextrestored', draw, { signal });
    draw();
    return () => listening.abort();
  }, [canvas, invalidate, onContext]);
  return null;
}

export default function Scene({
  contents: { ground, scenery, cameras, points, surface },
  view,
  onContext,
}: Props) {
  const [viewpoint] = useState(() =>
    Object.assign(new PerspectiveCamera(30, 1, NEAR, FAR), { manual: true }),
  );
  return (
    <Canvas
      camera={viewpoint}
      frameloop="demand"
      dpr={useDensity() ?? [1, 2]}
      // Exports and films copy the canvas after it was drawn.
      gl={{ preserveDrawingBuffer: true }}
      resize={{ scroll: false }}
      flat
      style={{ position: 'absolute', pointerEvents: 'none' }}
    >
      <Ground layers={ground} />
      <Solids stacks={scenery} />
      <Points {...points} />
      {surface?.map((mesh, index) => (
        <Surface key={index} {...mesh} />
      ))}
      {cameras.map((camera, index) => (
        <group key={index}>
          <Solids stacks={camera.body} />
          <Sheet corners={camera.corners} texture={rasterOf(camera)} />
        </group>
      ))}
      <Frames view={view} viewpoint={viewpoint} onContext={onContext} />
    </Canvas>
  );
}
