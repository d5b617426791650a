import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import { counted } from '../../../../src/format-number.ts';
import type { World } from '../../../../src/inspect/worlds.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { useLab } from '../../../state/lab.ts';
import { usePointed } from '../../../state/pointing.ts';
import { Button } from '../../../ui/Button.tsx';
import type { Paint } from '../../../ui/canvas.ts';
import { everyFrame, prefersReducedMotion } from '../../../ui/motion.ts';
import { useDensity } from '../../../ui/Painted.tsx';
import { useSize, type Size } from '../../../ui/useSize.ts';
import { paintAxes, paintMatch } from '../paint-rays.ts';
import { createPen, type Pen } from '../pen.ts';
import { axisEnds, pages } from '../rig-lines.ts';
import { alongAxis, frustumEdges } from '../shapes.ts';
import { hasWebGL, SolidScene } from '../SolidScene.tsx';
import { projectorOf } from '../viewpoint.ts';
import { DEPTH, eyeOf, NEAR_PHOTO } from './stage-reconstruction.ts';
import { useOwnScene, type OwnCamera, type Reconstructed } from './useOwnScene.ts';
import '../scene.css';

/** Degrees to either side, and the time there and back. */
const SWAY = { degrees: 3.5, periodMs: 9000, frameMs: 40 };
const NO_VIEWS: readonly number[] = [];

/** Motion shows the depth that a still picture of a photo cannot. */
function useSway(isOn: boolean): number {
  const [degrees, setDegrees] = useState(0);
  useEffect(() => {
    if (!isOn || prefersReducedMotion() || !hasWebGL()) return;
    const stop = everyFrame((time) => {
      const stepped = SWAY.frameMs * Math.floor(time / SWAY.frameMs);
      setDegrees(SWAY.degrees * Math.sin((2 * Math.PI * stepped) / SWAY.periodMs));
      return true;
    });
    return stop;
  }, [isOn]);
  return degrees;
}

/** Each camera's frustum and axis. Two alone, or two that are highlighted, also get their planes, and are returned. */
function paintOwnCameras(pen: Pen, held: OwnCamera[], highlighted: readonly number[]): Rig | null {
  const pair = held.length === 2 ? held : held.filter(({ view }) => highlighted.includes(view));
  for (const camera of held) {
    const { view, placement, corners } = camera;
    const [colour, width] = highlighted.includes(view) ? ['var(--accent)', 2.5] : ['var(--muted)', 0.75];
    pen.line(frustumEdges(placement.centre, corners), colour, width);
    if (!pair.includes(camera))
      pen.line([[placement.centre, alongAxis(placement, DEPTH / 3)]], 'var(--ink)', 1, { opacity: 0.5 });
  }
  if (pair.length !== 2) return null;
  const rig = {
    cameras: pair.map(({ camera }) => camera),
    placements: pair.map(({ placement }) => placement),
  } as Rig;
  const axes = axisEnds(rig, 1.5 * DEPTH, DEPTH);
  for (const page of pages(rig, axes.ends)) pen.sheet(page, 'var(--plane)', 0.13, 1);
  paintAxes(pen, rig, axes, 'var(--ink)');
  return rig;
}

type Props = { scene: Reconstructed; highlighted?: readonly number[]; world?: World | null };

function Drawing({ scene, highlighted = NO_VIEWS, world = null, pane }: Props & { pane: Size }) {
  const [asPoints, setAsPoints] = useState(false);
  const [isPaused, setPaused] = useState(false);
  const moved = useLab((lab) => lab.orbit);
  const isExported = useDensity() !== null;
  const sway = useSway(!moved && !isPaused && !isExported);
  const home = useMemo(() => ({ ...NEAR_PHOTO, azimuth: NEAR_PHOTO.azimuth + sway }), [sway]);
  const side = Math.min(pane.width, pane.height);
  const { contents, held, framed, hasSurface, isLost } = useOwnScene(scene, world, asPoints, side);
  const view = useMemo(() => eyeOf(moved ?? home, framed, pane), [moved, home, framed, pane]);
  const toScreen = useMemo(() => projectorOf(view), [view]);
  const pointed = usePointed();
  const zoom = useTextScale();

  const overlay = useCallback<Paint>(
    (context) => {
      const pen = createPen(context, toScreen);
      const pair = paintOwnCameras(pen, held, highlighted);
      if (pair && pointed && scene.views.length === 2) paintMatch(pen, pair, pointed);
    },
    [held, highlighted, toScreen, pointed, scene],
  );
  const shown = hasSurface && !asPoints ? 'a surface through ' : '';
  return (
    <>
      <SolidScene
        contents={contents}
        view={view}
        size={pane}
        overlay={overlay}
        home={home}
        description={`${counted(held.length, 'camera')} and ${shown}${counted(scene.points.length, 'point')}`}
      />
      <svg className="scene-diagram" style={{ fontSize: 11 * zoom }} aria-hidden>
        {held.map(({ view: index, placement }) => {
          const { x, y } = toScreen(placement.centre);
          return (
            <text key={index} className="scene-label name halo" x={x - 14} y={y + 20}>
              {index + 1}
            </text>
          );
        })}
      </svg>
      <div className="scene-choices row" data-screen-only>
        {hasSurface && (
          <Button aria-pressed={asPoints} onClick={() => setAsPoints(!asPoints)}>
            Points
          </Button>
        )}
        {!moved && hasWebGL() && !prefersReducedMotion() && (
          <Button
            className="icon-only"
            icon={isPaused ? 'play' : 'pause'}
            aria-label={isPaused ? 'Sway' : 'Stop swaying'}
            onClick={() => setPaused(!isPaused)}
          />
        )}
      </div>
      {isLost && (
        <p className="callout warning scene-lost">
          With this lens, part of the scene would lie behind the cameras.
        </p>
      )}
    </>
  );
}

/** Any number of calibrated cameras, each holding its photo, and what they saw, as a surface in the photos' own texture. */
export function ReconstructionScene(props: Props) {
  const [box, pane] = useSize<HTMLDivElement>();
  return (
    <div className="scene" ref={box}>
      {pane && <Drawing {...props} pane={pane} />}
    </div>
  );
}
