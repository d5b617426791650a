import { useCallback, useEffect, useMemo, useState } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import { counted } from '../../../../src/format-number.ts';
import type { World } from '../../../../src/inspect/worlds.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { useLab } from '../../../state/lab.ts';
import { usePointed } from '../../../state/pointing.ts';
import { Button } from '../../../ui/Button.tsx';
import { useDensity, type Paint } from '../../../ui/Painted.tsx';
import { prefersReducedMotion } from '../../../ui/theme.ts';
import { useSize, type Size } from '../../../ui/useSize.ts';
import { penOf } from '../pen.ts';
import { paintMatch } from '../pointed.ts';
import { axisEnds, pages } from '../rig-lines.ts';
import { alongAxis, frustumEdges } from '../shapes.ts';
import { hasWebGL, SolidScene } from '../SolidScene.tsx';
import { projectorOf } from '../viewpoint.ts';
import { DEPTH, eyeOf, NEAR_PHOTO } from './stage-reconstruction.ts';
import { useOwnScene, type Reconstructed } from './useOwnScene.ts';
import '../scene.css';

/** Degrees to either side, and the time there and back. */
const SWAY = { degrees: 3.5, periodMs: 9000, frameMs: 40 };
const NO_VIEWS: readonly number[] = [];

/** Motion shows the depth that a still picture of a photo cannot. */
function useSway(isOn: boolean): number {
  const [degrees, setDegrees] = useState(0);
  useEffect(() => {
    if (!isOn || prefersReducedMotion() || !hasWebGL()) return;
    const start = performance.now();
    let last = start;
    let frame = requestAnimationFrame(function sway(now) {
      if (now - last >= SWAY.frameMs)
        setDegrees(SWAY.degrees * Math.sin((2 * Math.PI * ((last = now) - start)) / SWAY.periodMs));
      frame = requestAnimationFrame(sway);
    });
    return () => cancelAnimationFrame(frame);
  }, [isOn]);
  return degrees;
}

type Props = { scene: Reconstructed; highlighted?: readonly number[]; world?: World | null };

function Drawing({ scene, highlighted = NO_VIEWS, world = null, pane }: Props & { pane: Size }) {
  const [asPoints, setAsPoints] = useState(false);
  const [isPaused, setPaused] = useState(false);
  const moved = useLab((lab) => lab.orbit);
  const isExported = useDensity() !== null;
  const sway = useSway(!moved && !isPaused && !isExported);
  const home = useMemo(() => ({ ...NEAR_PHOTO, azimuth: NEAR_PHOTO.azimuth + sway }), [sway]);
  const { contents, held, framed, hasSurface, isLost } = useOwnScene(
    scene,
    world,
    asPoints,
    Math.min(pane.width, pane.height),
  );
  const view = useMemo(() => eyeOf(moved ?? home, framed, pane), [moved, home, framed, pane]);
  const toScreen = useMemo(() => projectorOf(view), [view]);
  const pointed = usePointed();
  const zoom = useTextScale();

  const overlay = useCallback<Paint>(
    (context) => {
      const pen = penOf(context, toScreen);
      const pair = held.length === 2 ? held : held.filter((camera) => highlighted.includes(camera.view));
      for (const camera of held) {
        const isLit = highlighted.includes(camera.view);
        pen.stroke(
          pen.path(...frustumEdges(camera.placement.centre, camera.corners)),
          isLit ? 'var(--accent)' : 'var(--muted)',
          isLit ? 2.5 : 0.75,
        );
        if (!pair.includes(camera))
          pen.stroke(
            pen.path([camera.placement.centre, alongAxis(camera.placement, DEPTH / 3)]),
            'var(--ink)',
            1,
            { opacity: 0.5 },
          );
      }
      if (pair.length !== 2) return;
      const rig = {
        cameras: pair.map(({ camera }) => camera),
        placements: pair.map(({ placement }) => placement),
      } as Rig;
      const { ends, atGap } = axisEnds(rig, 1.5 * DEPTH, DEPTH);
      for (const page of pages(rig, ends).map((corners) => pen.path([...corners, corners[0]]))) {
        pen.fill(page, 'var(--plane)', 0.13);
        pen.stroke(page, 'var(--plane)', 1);
      }
      const axes = pen.path(...rig.placements.map(({ centre }, k) => [centre, ends[k]]));
      pen.stroke(axes, 'var(--surface)', 4, { opacity: 0.85 });
      pen.stroke(axes, 'var(--ink)', 1.5);
      if (atGap) pen.stroke(pen.path(ends), 'var(--ink)', 1.5, { dash: [2, 2.5] });
      if (pointed && scene.views.length === 2) paintMatch(pen, toScreen, rig, pointed);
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
