import { useEffect, useMemo, useState } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import { placeWorld } from '../../../../src/inspect/place-world.ts';
import type { World } from '../../../../src/inspect/worlds.ts';
import { norm, subtract } from '../../../../src/math/matrix3.ts';
import { clamp, evenSample, median } from '../../../../src/math/statistics.ts';
import type { Camera, Pose, ScenePoint, Vector3 } from '../../../../src/types.ts';
import type { Picture } from '../../../charts/pictures.ts';
import {
  coloursOf,
  copyOf,
  smallCopies,
  type Copy,
  type Pictured,
} from '../../../workers/photos/pictures.ts';
import type { SceneContents } from '../contents.ts';
import { BODY_SHARE, cameraBody, imageCorners } from '../shapes.ts';
import { stageReconstruction } from './stage-reconstruction.ts';
import { buildSurface, centralView } from './surface.ts';

/** Each list has an entry for each view, which is null where it could not be placed. One at least is placed. */
export type Reconstructed = {
  views: readonly Pictured[];
  cameras: readonly (Camera | null)[];
  poses: readonly (Pose | null)[];
  points: readonly ScenePoint[];
};

const MAX_POINTS = 20_000;
const TEXTURE_PIXELS = 700_000;

const blank: Picture = (context) => {
  context.resetTransform();
  context.fillStyle = '#a9b4c2';
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
};

/** A copy of each photo: a larger one of those that are `textures`. */
function useCopies(views: readonly Pictured[], textures: string) {
  const [loaded, setLoaded] = useState<{ picture?: string; copy: Copy | null }[]>([]);
  useEffect(() => {
    let isCurrent = true;
    const isTexture = (view: number) => textures.split(',').includes(String(view));
    const copies = smallCopies(views).map(async (small, view) => ({
      picture: views[view].picture,
      copy: await (isTexture(view) ? copyOf(views[view], TEXTURE_PIXELS) : small),
    }));
    void Promise.all(copies).then((all) => isCurrent && setLoaded(all));
    return () => void (isCurrent = false);
  }, [views, textures]);
  return useMemo(
    () => views.map(({ picture }) => loaded.find((each) => each.picture === picture)?.copy ?? null),
    [views, loaded],
  );
}

/** Cameras that stand close together are drawn smaller, so that they stay apart. */
function pictureSizeOf(centres: Vector3[]): number {
  const gaps = centres.map((centre) =>
    Math.min(...centres.map((other) => norm(subtract(centre, other)) || Infinity)),
  );
  return clamp(0.7 * median(gaps) || 0, 55, 100);
}

function stage({ views, cameras, poses, points: all }: Reconstructed) {
  const points = evenSample(all, MAX_POINTS);
  const placed = views.flatMap(({ width, height, picture }, view) => {
    const [camera, pose] = [cameras[view], poses[view]];
    return camera && pose ? { view, width, height, camera, pose, picture } : [];
  });
  const staged = stageReconstruction(
    placed.map(({ pose }) => pose),
    centralView(placed, points).pose,
    points.map(({ position }) => position),
  );
  const size = pictureSizeOf(staged.placements.map(({ centre }) => centre));
  const framed = [
    ...staged.near,
    ...placed.flatMap((view, k) => [
      ...imageCorners(view.camera, staged.placements[k], view, size),
      ...cameraBody(staged.placements[k], BODY_SHARE * size)[0][0].facets.flatMap(({ outline }) => outline),
    ]),
  ];
  const patches = buildSurface(
    placed.filter(({ picture }) => picture),
    points,
  );
  return { points, placed, staged, size, framed, patches };
}

/** What the 3D pane draws of a person's own scene. A pair's can be bent into another `world`, of the same points. */
export function useOwnScene(scene: Reconstructed, world: World | null, asPoints: boolean, side: number) {
  const { points, placed, staged, size, framed, patches } = useMemo(() => stage(scene), [scene]);
  const copies = useCopies(scene.views, patches.map(({ view }) => view).join());
  const colours = useMemo(() => coloursOf(points, scene.views, copies), [points, scene.views, copies]);
  const pictures = useMemo(
    () =>
      placed.map(({ view, width, height }): Picture => {
        const copy = copies[view];
        return copy ? (context) => context.drawImage(copy.canvas, 0, 0, width, height) : blank;
      }),
    [placed, copies],
  );

  return useMemo(() => {
    const rig = { cameras: placed.map(({ camera }) => camera), placements: staged.placements };
    const bent = world && placeWorld(rig as Rig, staged.points, world);
    const { cameras, placements } = bent ?? rig;
    const positions = bent ? staged.points.map(bent.bend) : staged.points;
    const held = placed.map((image, k) => ({
      view: image.view,
      camera: cameras[k],
      placement: placements[k],
      body: cameraBody(placements[k], BODY_SHARE * size),
      corners: imageCorners(cameras[k], placements[k], image, size),
      image,
      picture: pictures[k],
    }));
    const surface = (asPoints ? [] : patches).flatMap(({ view, corners }) => {
      const [copy, { width, height }] = [copies[view], scene.views[view]];
      if (!copy || !colours) return [];
      return {
        texture: copy.canvas,
        positions: Float32Array.from(corners.flatMap(({ point }) => positions[point])),
        places: Float32Array.from(corners.flatMap(({ x, y }) => [x / width, y / height])),
        colours: Uint8Array.from(corners.flatMap(({ point }) => colours[point])),
      };
    });
    const isSurface = !asPoints && patches.length > 0;
    // The painter has no depth test, so the far points come first.
    const order = isSurface ? [] : [...positions.keys()].sort((a, b) => positions[b][2] - positions[a][2]);
    const contents: SceneContents = {
      ground: [],
      scenery: [],
      cameras: held,
      surface,
      points: {
        positions: Float32Array.from(order.flatMap((point) => positions[point])),
        colours: colours ? Uint8Array.from(order.flatMap((point) => colours[point])) : '#4f8fc4',
        size: clamp((0.55 * side) / Math.sqrt(points.length), 2.5, 7),
      },
    };
    return { contents, held, framed, hasSurface: patches.length > 0, isLost: world !== null && !bent };
  }, [
    scene,
    world,
    asPoints,
    side,
    points,
    placed,
    staged,
    size,
    framed,
    patches,
    copies,
    colours,
    pictures,
  ]);
}
