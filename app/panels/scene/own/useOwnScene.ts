import { useMemo } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import { placeWorld } from '../../../../src/inspect/place-world.ts';
import type { World } from '../../../../src/inspect/worlds.ts';
import { norm, subtract } from '../../../../src/math/matrix3.ts';
import { clamp, evenSample, median } from '../../../../src/math/statistics.ts';
import type { Camera, Pose, ScenePoint, Vector3 } from '../../../../src/types.ts';
import type { Picture } from '../../../charts/pictures.ts';
import { createComputation, useComputed } from '../../../state/computed.ts';
import {
  coloursOf,
  copyOf,
  smallCopies,
  type Copy,
  type Pictured,
} from '../../../workers/photos/pictures.ts';
import { holdCamera, type HeldCamera, type SceneContents } from '../contents.ts';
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

export type OwnCamera = HeldCamera & { view: number };
type Staging = ReturnType<typeof stage>;

/** A copy of each photo, by its picture: a larger one of those that are textures. */
const photoCopies = createComputation(
  async ({ views, patches }: Staging) => {
    const isTexture = (index: number) => patches.some(({ view }) => view === index);
    const copies = await Promise.all(
      smallCopies(views).map((small, k) => (isTexture(k) ? copyOf(views[k], TEXTURE_PIXELS) : small)),
    );
    return new Map(views.map(({ picture }, index) => [picture, copies[index]]));
  },
  { keep: 0 },
);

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
  const outlines = placed.flatMap((image, k) => {
    const { corners, body } = holdCamera(
      { ...image, image, placement: staged.placements[k], picture: blank },
      size,
    );
    return [...corners, ...body[0][0].facets.flatMap(({ outline }) => outline)];
  });
  const framed = [...staged.near, ...outlines];
  const patches = buildSurface(
    placed.filter(({ picture }) => picture),
    points,
  );
  return { views, points, placed, staged, size, framed, patches };
}

/** What the photos give the scene, as far as they have been copied. */
function dress({ views, points, placed }: Staging, byPicture: Map<string | undefined, Copy | null> | null) {
  const copies = views.map(({ picture }) => byPicture?.get(picture) ?? null);
  const pictures = placed.map(({ view, width, height }): Picture => {
    const copy = copies[view];
    return copy ? (context) => context.drawImage(copy.canvas, 0, 0, width, height) : blank;
  });
  return { copies, pictures, colours: coloursOf(points, views, copies) };
}

/** What the 3D pane draws of a person's own scene. A pair's can be bent into another `world`, of the same points. */
export function useOwnScene(scene: Reconstructed, world: World | null, asPoints: boolean, side: number) {
  const staging = useMemo(() => stage(scene), [scene]);
  const { value } = useComputed(photoCopies, staging);
  const dressed = useMemo(() => dress(staging, value), [staging, value]);
  return useMemo(() => {
    const { views, points, placed, staged, size, framed, patches } = staging;
    const { copies, pictures, colours } = dressed;
    const rig = { cameras: placed.map(({ camera }) => camera), placements: staged.placements };
    const bent = world && placeWorld(rig as Rig, staged.points, world);
    const { cameras, placements } = bent ?? rig;
    const positions = bent ? staged.points.map(bent.bend) : staged.points;
    const held = placed.map((image, k) => ({
      view: image.view,
      ...holdCamera({ camera: cameras[k], placement: placements[k], image, picture: pictures[k] }, size),
    }));
    const surface = (asPoints ? [] : patches).flatMap(({ view, corners }) => {
      const [copy, { width, height }] = [copies[view], views[view]];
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
  }, [staging, dressed, world, asPoints, side]);
}
