import { useCallback, useEffect, useMemo, useState } from 'react';
import { counted } from '../../../src/format-number.ts';
import { apply, norm, scale, subtract, transpose } from '../../../src/math/matrix3.ts';
import { clamp, evenSample, median } from '../../../src/math/statistics.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import type { Camera, Pose, ScenePoint, Vector3 } from '../../../src/types.ts';
import type { Eye } from '../../charts/painter.ts';
import type { Picture } from '../../charts/pictures.ts';
import { useLab } from '../../state/lab.ts';
import type { Orbit } from '../../state/setup.ts';
import type { Paint } from '../../ui/Painted.tsx';
import { useSize, type Size } from '../../ui/useSize.ts';
import { coloursOf, smallCopyOf, type Pictured } from '../../workers/photos/pictures.ts';
import type { SceneContents } from './contents.ts';
import { penOf } from './pen.ts';
import { boundsOfPoints } from './SceneLabels.tsx';
import { BODY_SHARE, cameraBody, frustumEdges, imageCorners } from './shapes.ts';
import { SolidScene } from './SolidScene.tsx';
import { stageReconstruction } from './stage-reconstruction.ts';
import { DISTANCE, HOME, projectorOf, viewFrom } from './viewpoint.ts';
import './scene.css';

/** Each list has an entry for each view, which is null where it could not be placed. One at least is placed. */
export type Reconstructed = {
  views: readonly Pictured[];
  cameras: readonly (Camera | null)[];
  poses: readonly (Pose | null)[];
  points: readonly ScenePoint[];
};

const MAX_POINTS = 20_000;
/** Degrees from the usual viewpoint towards that of the cameras, from where a sparse cloud is easier to recognise, and up. */
const TURN = { azimuth: 12, elevation: 8 };
/** Pixels kept clear round the scene. */
const MARGIN = 14;
const NO_COPIES: Awaited<ReturnType<typeof smallCopyOf>>[] = [];
const NO_VIEWS: readonly number[] = [];

const blank: Picture = (context) => {
  context.resetTransform();
  context.fillStyle = '#a9b4c2';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
};

function useSmallCopies(views: readonly Pictured[]) {
  const [loaded, setLoaded] = useState({ views, copies: NO_COPIES });
  useEffect(() => {
    let isCurrent = true;
    void Promise.all(views.map(smallCopyOf)).then((copies) => isCurrent && setLoaded({ views, copies }));
    return () => void (isCurrent = false);
  }, [views]);
  return loaded.views.length === views.length ? loaded.copies : NO_COPIES;
}

/** Cameras that stand close together are drawn smaller, so that they stay apart. */
function pictureSizeOf(centres: Vector3[]): number {
  const gaps = centres.map((centre) =>
    Math.min(...centres.map((other) => norm(subtract(centre, other)) || Infinity)),
  );
  return clamp(0.7 * median(gaps) || 0, 200, 420);
}

function useContents({ views, cameras, poses, points: all }: Reconstructed, side: number) {
  const copies = useSmallCopies(views);
  return useMemo(() => {
    // The painter has no depth test, so the far points come first.
    const points = evenSample(all, MAX_POINTS).toSorted((a, b) => b.position[2] - a.position[2]);
    const staged = stageReconstruction(
      poses,
      points.map(({ position }) => position),
    );
    const size = pictureSizeOf(
      staged.placements.flatMap((placement) => (placement ? [placement.centre] : [])),
    );
    const held = staged.placements.flatMap((placement, view) => {
      const [camera, image, copy] = [cameras[view], views[view], copies.at(view)];
      if (!placement || !camera) return [];
      const picture: Picture = copy
        ? (context) => context.drawImage(copy.canvas, 0, 0, image.width, image.height)
        : blank;
      const corners = imageCorners(camera, placement, image, size);
      return [
        {
          view,
          centre: placement.centre,
          body: cameraBody(placement, BODY_SHARE * size),
          corners,
          image,
          picture,
        },
      ];
    });
    const colours = coloursOf(points, views, copies);
    const contents: SceneContents = {
      ground: [],
      scenery: [],
      cameras: held,
      points: {
        positions: Float32Array.from(staged.points.flat()),
        colours: colours ? Uint8Array.from(colours.flat()) : '#4f8fc4',
        size: clamp((0.55 * side) / Math.sqrt(points.length), 2.5, 7),
      },
    };
    return {
      contents,
      held,
      framed: [
        ...staged.near,
        ...held.flatMap(({ body, corners }) => [
          ...corners,
          ...body[0][0].facets.flatMap(({ outline }) => outline),
        ]),
      ],
    };
  }, [views, cameras, poses, all, copies, side]);
}

/** Orbits the origin, at the scale at which the first viewpoint shows all of `framed`. */
function viewOf(orbit: Orbit, framed: Vector3[], pane: Size): Eye {
  function placementAt({ azimuth, elevation, zoom }: Orbit, across: number, down: number): Placement {
    const { camFromWorld } = viewFrom(
      { azimuth: azimuth + TURN.azimuth, elevation: Math.min(89, elevation + TURN.elevation), zoom },
      pane,
    ).placement;
    return { camFromWorld, centre: scale(apply(transpose(camFromWorld), [across, down, -1]), DISTANCE) };
  }
  const boundsFrom = (placement: Placement) =>
    boundsOfPoints(framed.map(projectorOf({ camera: { f: 1, cx: 0, cy: 0 }, placement })));
  const offCentre = boundsFrom(placementAt(HOME, 0, 0));
  const shift = [(offCentre.left + offCentre.right) / 2, (offCentre.top + offCentre.bottom) / 2] as const;
  const { left, right, top, bottom } = boundsFrom(placementAt(HOME, ...shift));
  const [cx, cy] = [pane.width / 2, pane.height / 2];
  const room = Math.min((cx - MARGIN) / Math.max(right, -left), (cy - MARGIN) / Math.max(bottom, -top));
  return { camera: { f: orbit.zoom * Math.max(room, 1), cx, cy }, placement: placementAt(orbit, ...shift) };
}

type Props = { scene: Reconstructed; highlighted?: readonly number[] };

function Drawing({ scene, highlighted = NO_VIEWS, pane }: Props & { pane: Size }) {
  const orbit = useLab((lab) => lab.orbit) ?? HOME;
  const { contents, held, framed } = useContents(scene, Math.min(pane.width, pane.height));
  const view = useMemo(() => viewOf(orbit, framed, pane), [orbit, framed, pane]);
  const toScreen = useMemo(() => projectorOf(view), [view]);
  const overlay = useCallback<Paint>(
    (context) => {
      const pen = penOf(context, toScreen);
      for (const { view: index, centre, corners } of held) {
        const isLit = highlighted.includes(index);
        pen.stroke(
          pen.path(...frustumEdges(centre, corners)),
          isLit ? 'var(--accent)' : 'var(--muted)',
          isLit ? 2.5 : 0.75,
        );
      }
    },
    [held, highlighted, toScreen],
  );
  return (
    <>
      <SolidScene
        contents={contents}
        view={view}
        size={pane}
        overlay={overlay}
        description={`${counted(held.length, 'camera')} and ${counted(scene.points.length, 'point')}`}
      />
      <svg className="scene-diagram" aria-hidden>
        {held.map(({ view: index, centre }) => {
          const { x, y } = toScreen(centre);
          return (
            <text key={index} className="scene-label name halo" x={x - 14} y={y + 22}>
              {index + 1}
            </text>
          );
        })}
      </svg>
    </>
  );
}

/** Any number of calibrated cameras, each holding its photo, and the points in the photos' colours. */
export function ReconstructionScene(props: Props) {
  const [box, pane] = useSize<HTMLDivElement>();
  return (
    <div className="scene" ref={box}>
      {pane && <Drawing {...props} pane={pane} />}
    </div>
  );
}
