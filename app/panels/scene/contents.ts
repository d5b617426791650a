import type { Stack } from '../../../src/synthetic/garden.ts';
import type { ImageSize, Vector3 } from '../../../src/types.ts';
import type { GroundLayer } from '../../charts/lighting.ts';
import type { Eye } from '../../charts/painter.ts';
import type { Picture } from '../../charts/pictures.ts';
import { paintCanvas } from '../../ui/canvas.ts';
import { BODY_SHARE, cameraBody, imageCorners } from './shapes.ts';

type Holder = Eye & { image: ImageSize; picture: Picture };

/** The `corners` are those of its picture, clockwise from the top left. */
export type HeldCamera = Holder & { body: Stack[]; corners: Vector3[] };

/** A camera that holds its picture, `size` across, as far out as its lens is long. */
export const holdCamera = (holder: Holder, size: number, buildBody = cameraBody): HeldCamera => ({
  ...holder,
  body: buildBody(holder.placement, BODY_SHARE * size),
  corners: imageCorners(holder.camera, holder.placement, holder.image, size),
});

export type PointCloud = {
  /** x, y, z of each point. */
  positions: Float32Array;
  /** One CSS colour for all, or red, green and blue from 0 to 255 for each. */
  colours: string | Uint8Array;
  /** Pixels across. */
  size?: number;
};

/** Three corners for each triangle. */
export type TexturedMesh = {
  positions: Float32Array;
  texture: OffscreenCanvas | HTMLCanvasElement;
  /** Across and down the texture, from 0 to 1. */
  places: Float32Array;
  /** Red, green and blue, for the painter, which has no textures. */
  colours: Uint8Array;
};

/** The solid part of a scene, for any number of cameras. WebGL draws it, or else the painter does. */
export type SceneContents = {
  ground: GroundLayer[];
  scenery: Stack[];
  cameras: HeldCamera[];
  points: PointCloud;
  surface?: TexturedMesh[];
};

/** Pixels. A held picture is seldom drawn larger. */
const HELD_SIZE = 192;

const rasters = new WeakMap<Picture, HTMLCanvasElement>();

/** The picture, small and stretched to a square, as a camera holds it. */
export function rasterOf({ picture, image: { width, height } }: HeldCamera): HTMLCanvasElement {
  const known = rasters.get(picture);
  if (known) return known;
  const canvas = paintCanvas(HELD_SIZE, HELD_SIZE, (context) => {
    context.scale(HELD_SIZE / width, HELD_SIZE / height);
    picture(context);
  });
  rasters.set(picture, canvas);
  return canvas;
}
