import { OrbitControls } from '@react-three/drei';
import { Canvas, useThree } from '@react-three/fiber';
import { useCallback, useEffect, useReducer, useState, type KeyboardEvent } from 'react';
import { PerspectiveCamera, Spherical, Vector3 as ThreeVector } from 'three';
import { clamp } from '../../../src/math/statistics.ts';
import type { Vector3 } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { useShow } from '../../state/show.ts';
import { fixed } from '../../../src/format-number.ts';
import { ARROW_KEYS, type Point } from '../../ui/useDrag.ts';
import { useSize } from '../../ui/useSize.ts';
import { gripsOf, settingsOf } from './dragging.ts';
import { Drawing } from './Drawing.tsx';
import { GripHandle } from './GripHandle.tsx';

const TARGET = new ThreeVector(300, -130, 880);
/** Degrees, across the shorter side of a pane that is a little wider than tall. */
const FIELD_OF_VIEW = 27;
const DISTANCES = { least: 1200, most: 20_000 };

function createViewpoint(): PerspectiveCamera & { manual: boolean } {
  const viewpoint = new PerspectiveCamera(FIELD_OF_VIEW, 1, 50, 60_000);
  viewpoint.position.set(-1500, 2500, -2450);
  viewpoint.lookAt(TARGET);
  return Object.assign(viewpoint, { manual: true });
}

function fit(viewpoint: PerspectiveCamera, aspect: number): void {
  Object.assign(viewpoint, { aspect, zoom: Math.min(1, aspect / 1.22) });
  viewpoint.updateProjectionMatrix();
  viewpoint.updateMatrixWorld();
}

/** Arrows orbit, and plus and minus move in and out. False for any other key. */
function orbitByKey(viewpoint: PerspectiveCamera, key: string): boolean {
  const arrow = ARROW_KEYS[key];
  if (!arrow && !['+', '=', '-'].includes(key)) return false;
  const orbit = new Spherical().setFromVector3(viewpoint.position.clone().sub(TARGET));
  if (arrow)
    orbit.set(orbit.radius, clamp(orbit.phi + 0.1 * arrow.y, 0.05, 3.09), orbit.theta + 0.1 * arrow.x);
  else orbit.radius = clamp(orbit.radius * (key === '-' ? 1.2 : 1 / 1.2), DISTANCES.least, DISTANCES.most);
  viewpoint.position.setFromSpherical(orbit).add(TARGET);
  viewpoint.lookAt(TARGET);
  return true;
}

/** Frames are drawn on demand: after each render of the scene, and at no other time. */
function Redraw() {
  const invalidate = useThree((three) => three.invalidate);
  useEffect(() => {
    invalidate();
  });
  return null;
}

export default function Scene() {
  const analysis = useLab((lab) => lab.analysis);
  const grips = useLab((lab) => gripsOf(lab.settings));
  const playback = usePlayback();
  const { embedded, controls } = useShow();
  const [pane, size] = useSize<HTMLDivElement>();
  const [viewpoint] = useState(createViewpoint);
  const [, viewpointMoved] = useReducer((count: number) => count + 1, 0);
  const onOrbit = useCallback(() => viewpointMoved(), []);
  const world = analysis?.world;
  if (size) fit(viewpoint, size.width / size.height);

  function toScreen(point: Vector3): Point {
    const { x, y, z } = new ThreeVector(...point).project(viewpoint);
    if (!size || Math.abs(z) > 1) return { x: -1000, y: -1000 };
    return { x: ((1 + x) * size.width) / 2, y: ((1 - y) * size.height) / 2 };
  }

  function label(text: string, point: Vector3, className: string) {
    const { x, y } = toScreen(point);
    return (
      <span key={text} className={`scene-label ${className}`} style={{ left: x, top: y }}>
        {text}
      </span>
    );
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!orbitByKey(viewpoint, event.key)) return;
    event.preventDefault();
    viewpointMoved();
  }

  // Labels point away from each other, so that they stay apart however close the cameras are.
  const heights = world?.placements.map(({ centre }) => toScreen(centre).y) ?? [];
  const lower = heights[0] >= heights[1] ? 0 : 1;
  const gap = analysis?.synthetic ? `axis gap ${fixed(analysis.criticality?.axisGap, 0)} units` : 'axis gap';
  return (
    <div className="scene" ref={pane}>
      {world && size && (
        <>
          <div
            className="scene-canvas"
            role="application"
            tabIndex={0}
            aria-label={`Both cameras, their optical axes, ${world.points.length / 3} points and a ghost frustum for each estimate. Arrow keys orbit; plus and minus zoom.`}
            onKeyDown={onKeyDown}
          >
            <Canvas camera={viewpoint} frameloop="demand" dpr={[1, 2]} flat>
              <Drawing world={world} images={analysis.images} playback={playback} />
              <OrbitControls
                target={TARGET}
                enableDamping={false}
                enablePan={false}
                minDistance={DISTANCES.least}
                maxDistance={DISTANCES.most}
                onChange={onOrbit}
              />
              <Redraw />
            </Canvas>
          </div>
          {world.placements.map(({ centre }, index) =>
            label(`Camera ${index + 1}`, centre, index === lower ? 'below' : 'above'),
          )}
          {world.axisGap &&
            (analysis.synthetic || analysis.criticality?.nearest === 'coplanar-axes') &&
            label(gap, world.axisGap[world.axisGap[0][1] > world.axisGap[1][1] ? 0 : 1], 'gap')}
          {analysis.synthetic &&
            grips
              .filter(
                (grip) => !embedded || !controls || settingsOf(grip).some((name) => controls.includes(name)),
              )
              .map((grip) => <GripHandle key={grip.action + grip.camera} grip={grip} toScreen={toScreen} />)}
        </>
      )}
    </div>
  );
}
